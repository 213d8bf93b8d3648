#pragma once

#include "core/game/level.h"
#include "widgets/document/store.h"

namespace sokosmith::ui {

/// A level as it once was.
struct Version {
    qint64 id = 0;
    qint64 time = 0; ///< In milliseconds since 1970.
    QString name;    ///< Empty for an automatic one.
    Level level;
    /// Both are empty until measured. The length is -1 if it is unsolvable, and 0 if it is unknown.
    std::optional<int> length;
    std::optional<double> difficulty;
    bool isShortest = false;
};

/// The versions of all levels, in history.sqlite. A level has no name that outlasts an edit, so its
/// versions share a *lineage*, which is found again by any of their boards.
class VersionStore : public Store {
public:
    static constexpr int maxAutomaticVersions = 40;    ///< In one lineage.
    static constexpr int maxAutomaticBytes = 32 << 20; ///< In all.

    struct Lineage {
        QString id;
        QString path; ///< Of the level's file.
    };

    explicit VersionStore(const QString& path);

    /// The latest with this board, preferring those of the same file.
    std::optional<Lineage> find(const Board& board, const QString& path);
    /// A new lineage that starts with copies of the versions of `from`, if any.
    QString branch(const QString& from, const QString& path);
    /// The latest first.
    std::vector<Version> versions(const QString& lineage);

    /// An automatic version replaces any other with the same board and musts. `isSaved` says that
    /// the level's file holds it, so that it must stay for find().
    void add(const Lineage& lineage, const Level& level, const QString& name, bool isSaved);
    void remove(qint64 id);
    void setMeasures(const Version& version);

private:
    void thinOut(const QString& lineage);

    int additions_ = 0;
};

} // namespace sokosmith::ui
