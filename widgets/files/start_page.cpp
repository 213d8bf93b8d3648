#include "widgets/board/board_view.h"
#include "widgets/common/appearance.h"
#include "widgets/files/file_parts.h"
#include "widgets/files/files.h"
#include "widgets/shell/game_actions.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QCoreApplication>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

class StartPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StartPage)

public:
    explicit StartPage(Files& files)
        : QWidget(&files.workspace().boardView()), workspace_(files.workspace()) {
        setObjectName("startPage");
        setAutoFillBackground(true);
        auto* buttons = new QHBoxLayout;
        for (const Game game : allGames)
            buttons->addWidget(buttonFor(newCollectionSpec(game).name));
        buttons->addWidget(buttonFor("open"));
        buttons->addStretch();
        grid_->setContentsMargins(24, 24, 24, 24);
        grid_->setSpacing(12);
        grid_->addLayout(buttons, 0, 0, 1, 2);
        recent_ = addList("startRecent", 0, TR("Recent files"),
                          [&files](const QString& path) { files.open(path); });
        samples_ = addList("startSamples", 1, TR("Samples"),
                           [&files](const QString& name) { files.openSample(name); });

        auto* cover = new QGridLayout(parentWidget());
        cover->setContentsMargins({});
        cover->setSizeConstraint(QLayout::SetNoConstraint);
        cover->addWidget(this);
        connect(&workspace_, &Workspace::currentDocumentChanged, this,
                [this] { setVisible(workspace_.document() == nullptr); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        recent_->clear();
        for (const QString& path : Files::recentPaths())
            addItem(*recent_, path, QFileInfo(path).fileName()).setToolTip(plainToolTip(path));
        samples_->clear();
        for (const auto& [name, title] : Files::samples())
            addItem(*samples_, name, title);
    }

private:
    QToolButton* buttonFor(const QString& actionName) const {
        auto* button = new QToolButton;
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        QAction* action = workspace_.window().findChild<QAction*>(actionName);
        button->setIcon(action->icon());
        keepText(button, "text", [action] { return action->iconText(); });
        keepText(button, "toolTip", [action] { return action->toolTip(); });
        connect(button, &QToolButton::clicked, action, &QAction::trigger);
        return button;
    }

    QListWidget* addList(const QString& name, int column, const Text& title,
                         const std::function<void(const QString&)>& open) {
        auto* list = new QListWidget;
        list->setObjectName(name);
        list->setCursor(Qt::PointingHandCursor);
        keepText(list, "accessibleName", title);
        const auto choose = [this, open](const QListWidgetItem* item) {
            if (!workspace_.document())
                open(item->data(Qt::UserRole).toString());
        };
        connect(list, &QListWidget::itemClicked, this, choose);
        connect(list, &QListWidget::itemActivated, this, choose);
        grid_->addWidget(captionFor(list, title), 1, column);
        grid_->addWidget(list, 2, column);
        return list;
    }

    static QListWidgetItem& addItem(QListWidget& list, const QString& name, const QString& title) {
        auto* item = new QListWidgetItem(title, &list);
        item->setData(Qt::UserRole, name);
        item->setSizeHint({0, list.fontMetrics().height() + 10});
        return *item;
    }

    Workspace& workspace_;
    QGridLayout* grid_ = new QGridLayout(this);
    QListWidget* recent_ = nullptr;
    QListWidget* samples_ = nullptr;
};

} // namespace

void addStartPage(Files& files) {
    new StartPage(files);
}

} // namespace sokosmith::ui
