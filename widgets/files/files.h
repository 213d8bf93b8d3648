#pragma once

#include "core/import/read.h"
#include "widgets/document/document.h"

#include <QHash>
#include <QObject>

namespace sokosmith::ui {

class NoticeBar;
class Workspace;

/// Opens, saves and closes the workspace's documents, and asks before anything could be lost.
class Files : public QObject {
    Q_OBJECT

public:
    explicit Files(Workspace& workspace);

    Workspace& workspace() const { return workspace_; }

    Document& newDocument(Game game);
    /// Goes to the file if it is open already. Null where it cannot be read, or the importer has
    /// it.
    Document* open(const QString& path);
    /// Opens a copy that belongs to no file.
    Document* openCopy(const QString& path);
    /// `name` is one of samplePaths(), or that of a classic set. Null where there is no such thing.
    Document* openSample(const QString& name);
    void askToOpen();
    /// Takes in what the file now holds, as an edit that can be undone.
    void reload(Document& document, const QString& encoding = {});

    /// Each returns false where the user cancelled or was told of a failure.
    bool save(Document& document);
    bool saveAs(Document& document, const QString& path);
    bool askToSaveAs(Document& document);
    bool close(Document& document);
    /// Offers to save each document that is modified or has games in progress.
    bool mayCloseAll();
    /// Stops at the first that the user keeps open.
    void closeAll();

    /// It is read-only or bundled, or its file or folder may not be written.
    static bool needsCopy(const Document& document);
    /// The collections that are built into the program.
    static QStringList samplePaths();
    /// The name and the title of each of those, and of each classic set that is installed.
    static QList<std::pair<QString, QString>> samples();
    static QStringList recentPaths();
    static void forgetRecentPaths();

private:
    static void rememberPath(const QString& path);
    static QString lastFolder();
    /// False, after a message, where it has an error.
    bool wasRead(const QString& path, const io::ReadResult& read);
    Document* load(const QString& path, bool asCopy);
    bool mayClose(Document& document);
    bool write(Document& document, const QString& path, const io::Format& format);
    bool writeOrThrow(Document& document, const QString& path, const io::Format& format);
    bool saveAsUnder(Document& document, const QString& suffix);
    bool refuseSave(const QString& reason);
    void noteWarnings(const Document& document, const std::vector<Message>& warnings);
    void showWarnings();

    Workspace& workspace_;
    NoticeBar* notice_;
    /// What was guessed in reading each file.
    QHash<const Document*, std::vector<Message>> warnings_;
};

/// Adds the File menu, a tab for each document, opening by drag and drop, and the watch on files.
Files& installFiles(Workspace& workspace);

} // namespace sokosmith::ui
