#pragma once

#include "widgets/document/document.h"
#include "widgets/history/version_store.h"

#include <QTimer>

namespace sokosmith::ui {

class Workspace;

/// Gives each edited level a version from before its first edit, and one at each pause and each
/// save.
class HistoryKeeper : public QObject {
    Q_OBJECT

public:
    HistoryKeeper(Workspace& workspace, const QString& path);

    VersionStore& store() { return store_; }
    /// Of the current level, the latest first.
    std::vector<Version> versions();
    void keepNamed(const QString& name);
    /// Puts the version's board, musts and solutions into the current level, as one undo.
    void restore(const Version& version);

signals:
    void changed();

private:
    struct Tracked {
        Document* document = nullptr;
        QString lineage;
        std::optional<Level> original; ///< From before the first edit, until it is stored.
        bool isEdited = false;
    };

    void follow(Document* document);
    Tracked& track(Document& document, LevelId id);
    void noteEdit(Document& document, LevelId id);
    void flush();
    void keepSaved(Document& document);

    Workspace& workspace_;
    VersionStore store_;
    std::map<LevelId, Tracked> tracked_;
    QTimer pause_;
};

} // namespace sokosmith::ui
