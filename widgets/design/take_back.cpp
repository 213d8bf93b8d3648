#include "widgets/design/take_back.h"

#include "widgets/common/appearance.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>
#include <QPushButton>

namespace sokosmith::ui {
namespace {

class TakeBackButton : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(TakeBackButton)

public:
    explicit TakeBackButton(Workspace& workspace) : workspace_(workspace) {
        setObjectName("takeBack");
        setIcon(ui::icon("undo"));
        setFocusPolicy(Qt::TabFocus);
        keepText(this, "text", TR("Take it back"));
        keepText(this, "toolTip", TR("Undo the edits since the level could last be solved"));
        workspace.addStatusWidget(this);
        hide();
        connect(&workspace, &Workspace::currentLevelChanged, this, [this] {
            solvableAt_ = -1;
            follow();
        });
        connect(&workspace, &Workspace::verdictChanged, this, &TakeBackButton::follow);
        connect(&workspace, &Workspace::boardChanged, this, &TakeBackButton::follow);
        connect(this, &QPushButton::clicked, this, [this] {
            // The level may have been solvable half way through the very stroke that broke it.
            QUndoStack& edits = workspace_.document()->undoStack();
            edits.setIndex(std::min(solvableAt_, edits.index() - 1));
        });
    }

private:
    void follow() {
        Document* document = workspace_.document();
        if (!workspace_.level())
            return hide();
        const Verdict::Kind kind = document->verdict(workspace_.levelId()).kind;
        const int index = document->undoStack().index();
        if (kind == Verdict::Kind::Solvable)
            solvableAt_ = index;
        else if (index < solvableAt_)
            solvableAt_ = -1;
        setVisible(kind == Verdict::Kind::Unsolvable && solvableAt_ >= 0 && index > 0);
    }

    Workspace& workspace_;
    int solvableAt_ = -1; ///< An index in the undo stack.
};

} // namespace

void offerTakingBack(Workspace& workspace) {
    new TakeBackButton(workspace);
}

} // namespace sokosmith::ui
