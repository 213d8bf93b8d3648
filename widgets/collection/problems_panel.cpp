#include "core/game/problem.h"
#include "widgets/board/board_view.h"
#include "widgets/collection/panels.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QCoreApplication>
#include <QDockWidget>
#include <QListWidget>

namespace sokosmith::ui {
namespace {

class ProblemsPanel : public QListWidget {
    Q_DECLARE_TR_FUNCTIONS(ProblemsPanel)

public:
    explicit ProblemsPanel(Workspace& workspace) : workspace_(workspace) {
        setObjectName("problemList");
        keepText(this, "accessibleName", TR("Problems"));
        setFrameShape(QFrame::NoFrame);
        setWordWrap(true);
        setTextElideMode(Qt::ElideNone);
        setSpacing(3);
        setIconSize({16, 16});
        setResizeMode(QListView::Adjust);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        dock_ = &workspace.addDock("problemsDock", TR("Problems"), this, DockPlace::LowerLeft);
        dock_->toggleViewAction()->setVisible(false);
        connect(&workspace, &Workspace::boardChanged, this, &ProblemsPanel::refresh);
        connect(this, &QListWidget::itemSelectionChanged, this, &ProblemsPanel::point);
        inEachLanguage(this, [this] {
            const int chosen = selectedItems().isEmpty() ? -1 : currentRow();
            refresh();
            setCurrentRow(chosen);
        });
    }

    QSize sizeHint() const override { return {200, 90}; }

private:
    void refresh() {
        list();
        dock_->setVisible(count() > 0);
    }

    void list() {
        constexpr std::size_t maxListed = 50;
        clear();
        const Level* level = workspace_.level();
        problems_.clear();
        if (!level)
            return;
        if (level->unreadable && rowsOf(level->board) == 0) {
            addItem(new QListWidgetItem(errorIcon_, messageText(level->unreadable->message)));
            return;
        }
        problems_ = findProblems(level->board);
        for (std::size_t i = 0; i < std::min(problems_.size(), maxListed); ++i)
            addItem(new QListWidgetItem(problems_[i].invalid() ? errorIcon_ : warningIcon_,
                                        sentenceText(problems_[i].message)));
        if (problems_.size() > maxListed)
            addItem(tr("And %1 more.").arg(problems_.size() - maxListed));
    }

    void point() {
        BoardView& view = workspace_.boardView();
        const auto chosen = static_cast<std::size_t>(currentRow());
        if (selectedItems().isEmpty() || chosen >= problems_.size()) {
            view.removeOverlay("problem");
            return;
        }
        Overlay overlay;
        for (const Cell cell : problems_[chosen].cells) {
            overlay.marks.push_back(
                {cell, Pattern::Ring, Tone::Warning, sentenceText(problems_[chosen].message)});
            view.ensureVisible(cell);
        }
        view.setOverlay("problem", std::move(overlay));
    }

    Workspace& workspace_;
    QDockWidget* dock_ = nullptr;
    std::vector<Problem> problems_;
    QIcon errorIcon_ = icon("error", Tone::Danger);
    QIcon warningIcon_ = icon("warning", Tone::Warning);
};

} // namespace

void installProblemsPanel(Workspace& workspace) {
    new ProblemsPanel(workspace);
}

} // namespace sokosmith::ui
