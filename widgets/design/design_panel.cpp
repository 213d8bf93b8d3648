#include "widgets/design/design_panel.h"

#include "widgets/common/action_button.h"
#include "widgets/design/idea_view.h"
#include "widgets/shell/answer_view.h"
#include "widgets/shell/workspace.h"

#include <QFrame>
#include <QGridLayout>

namespace sokosmith::ui {

DesignPanel::DesignPanel(Workspace& workspace)
    : idea_(new IdeaView(workspace)), buttons_(new QGridLayout),
      answer_(new AnswerView(workspace, "design")) {
    auto* line = new QFrame;
    line->setFrameShape(QFrame::HLine);
    line->setFrameShadow(QFrame::Sunken);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(idea_);
    layout->addWidget(line);
    layout->addLayout(buttons_);
    layout->addWidget(answer_, 100);
    layout->addStretch(1);
    workspace.addDock("designDock", TR("Design"), this, DockPlace::Right);
}

void DesignPanel::addButton(QAction* action) {
    QToolButton* button = actionButton(action, QSizePolicy::Ignored);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    const int place = buttons_->count();
    buttons_->addWidget(button, place / 2, place % 2);
    buttons_->setColumnStretch(place % 2, 1);
}

} // namespace sokosmith::ui
