#pragma once

#include "core/design/analysis/harder.h"
#include "core/design/analysis/what_if.h"
#include "core/design/idle.h"
#include "core/design/musts/discovery.h"
#include "widgets/common/job.h"
#include "widgets/common/text.h"

class QAction;

namespace sokosmith::ui {

class AnswerView;
class DesignPanel;
class Workspace;

/// The four questions about the current level. An edit drops their answers, so none is ever stale,
/// and draws the what-if map anew while that is on.
class LevelAnalysis : public QObject {
    Q_OBJECT

public:
    LevelAnalysis(Workspace& workspace, DesignPanel& panel);

signals:
    void evolvingWanted();

private:
    using Task = std::function<void(const Level&, const design::Effort&, const JobContext&)>;

    QAction* addQuestion(const char* name, const Text& text, const Text& shortText,
                         const Text& toolTip, void (LevelAnalysis::*answer)());
    void addEffortMenu();
    void onBoardChanged();
    void wordReport();
    Game game() const;
    bool isUnsolvable() const;
    /// Runs the task on a copy of the level, with the user's effort and within their selection.
    void ask(const QObject* asker, Task task);
    void setSummary(const Text& text, int unknown = 0);

    void findMusts();
    void whatIf();
    void findHarder();
    void report();
    void explain();
    void fixCook(const Must& must);
    void tighten(const design::TightenOptions& options);

    void showMusts(const design::FoundMusts& found, bool isWhole);
    void showIdlePieces(const design::Idle& idle);
    void showHarder(const design::Harder& harder, bool isWhole);
    void showFixes(design::Fixes fixes, const Text& heading, const Text& ifNone);
    void applyTightened(const design::Tightened& tightened, const design::TightenOptions& options);
    void offer(const design::Fix& fix);
    /// An entry for each line that `lines` gives, which must be as many in every language.
    void list(const std::function<QStringList()>& lines);
    /// False, with a message, where the collection is read-only.
    bool mayEdit();

    Workspace& workspace_;
    DesignPanel& panel_;
    AnswerView& answer_;
    std::vector<QAction*> questions_;
    QAction* musts_;
    QAction* whatIf_;
    QAction* harder_;
    QAction* report_;
    double secondsPerSearch_ = 0;
    bool isConfined_ = false; ///< The present answer is only about the selected cells.
};

} // namespace sokosmith::ui
