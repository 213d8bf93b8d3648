#pragma once

#include "core/design/musts/intent.h"
#include "widgets/common/job.h"
#include "widgets/document/document.h"

namespace sokosmith::ui {

class Workspace;

/// Checks the current level's musts and its intended solution, whenever the level is known to be
/// solvable. An edit drops what was found, so nothing is ever stale.
class IdeaCheck : public QObject {
    Q_OBJECT

public:
    struct Row {
        std::string text;
        design::MustVerdict verdict;
        bool isPending = false;
    };

    IdeaCheck(Workspace& workspace, QObject* parent);

    /// One for each note of a must.
    const std::vector<Row>& rows() const { return rows_; }
    /// Empty unless a solution is marked as intended, and works.
    const std::optional<design::Deeds>& intended() const { return intended_; }
    const std::optional<design::Deeds>& rival() const { return rival_; }
    bool isIntendedBroken() const { return isIntendedBroken_; }

signals:
    void changed();

private:
    /// All that the findings depend on.
    struct Subject {
        LevelId id = noLevel;
        Board board;
        std::vector<std::string> musts;
        std::optional<std::string> intended;
        std::vector<std::string> solutions; ///< Any of them may be a cook or a rival.
        bool isSolvable = false;

        friend bool operator==(const Subject&, const Subject&) = default;
    };

    Subject subjectNow() const;
    void follow();
    void search();
    void announce();

    Workspace& workspace_;
    Job job_;
    Subject subject_;
    std::vector<Row> rows_;
    std::optional<design::Deeds> intended_;
    std::optional<design::Deeds> rival_;
    bool isIntendedBroken_ = false;
};

} // namespace sokosmith::ui
