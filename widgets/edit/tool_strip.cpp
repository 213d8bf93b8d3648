#include "core/base/messages/levels.h"
#include "core/game/rules.h"
#include "widgets/board/board_view.h"
#include "widgets/common/message_text.h"
#include "widgets/edit/brush_icon.h"
#include "widgets/edit/edit_menu.h"
#include "widgets/edit/editor.h"
#include "widgets/edit/element_dialog.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QMainWindow>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

/// The tools and the palette, above the board and in the Tools menu.
class ToolStrip : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ToolStrip)

public:
    explicit ToolStrip(Editor& editor)
        : QObject(&editor), editor_(editor), workspace_(editor.workspace()) {
        strip_->setObjectName("toolStrip");
        bars_->setContentsMargins({});
        bars_->setSpacing(0);
        addBar();
        addTools();
        addMirrors();
        addBar();
        addBrush({"wall", messages::wall(), {}, '1', {Kind::Wall}}, {});
        addBrush({"floor", messages::floor(), {}, '2', {Kind::Floor}}, {});
        for (const Game game : allGames)
            addPalette(game);
        workspace_.addBoardHeader(strip_);
        connect(&editor, &Editor::changed, this, &ToolStrip::refresh);
        connect(&workspace_, &Workspace::playbackChanged, this, &ToolStrip::refresh);
        refresh();
    }

private:
    using Kind = Brush::Kind;

    struct BrushAction {
        QAction* action;
        Brush brush;
        std::optional<Game> game; ///< Empty for all.
    };

    void addBar() {
        bar_ = new QToolBar;
        bar_->setIconSize({22, 22});
        bars_->addWidget(bar_, bars_->count());
    }

    QAction* addChoice(const ActionSpec& spec) {
        QAction* action = workspace_.addAction(Menu::Tools, spec);
        action->setCheckable(true);
        bar_->addAction(action);
        return action;
    }

    void separate() {
        bar_->addSeparator();
        workspace_.addSeparator(Menu::Tools);
    }

    void addTools() {
        for (const Tool& tool : editingTools()) {
            QAction* action = addChoice({tool.name, tool.text, tool.toolTip, tool.name, tool.key});
            connect(action, &QAction::triggered, this,
                    [this, name = tool.name] { editor_.setTool(name); });
            tools_ << action;
        }
        separate();
    }

    void addMirrors() {
        const auto add = [this](const ActionSpec& spec, Qt::Orientation orientation) {
            mirrors_ << addChoice(spec);
            connect(mirrors_.last(), &QAction::toggled, this,
                    [this, orientation](bool on) { editor_.setMirror(orientation, on); });
        };
        add({"mirrorAcross", TR("Mirror Left and Right"),
             TR("Repeat each stroke on the other side"), "mirror-across", Qt::Key_M},
            Qt::Horizontal);
        add({"mirrorDown", TR("Mirror Top and Bottom"), TR("Repeat each stroke above or below"),
             "mirror-down", Qt::SHIFT | Qt::Key_M},
            Qt::Vertical);
        separate();
    }

    static Text textOf(const Message& message) {
        return [message] { return messageText(message); };
    }

    void addBrush(const Swatch& swatch, std::optional<Game> game) {
        // Qt's keys for digits and letters are their ASCII codes.
        adopt(addChoice({QString::fromStdString(swatch.name),
                         textOf(swatch.title),
                         textOf(swatch.help),
                         {},
                         static_cast<Qt::Key>(swatch.key)}),
              swatch.brush, game);
    }

    void adopt(QAction* action, const Brush& brush, std::optional<Game> game) {
        action->setIcon(brushIcon(brush));
        action->setPriority(QAction::NormalPriority);
        connect(action, &QAction::triggered, this, [this, brush] { editor_.setBrush(brush); });
        brushes_.push_back({action, brush, game});
    }

    void addPalette(Game game) {
        for (const Swatch& swatch : rulesOf(game).palette()) {
            if (swatch.brush.kind == Kind::Atom)
                elements_.push_back(swatch.brush.element);
            else if (!elements_.empty() && !others_)
                addOtherElements();
            addBrush(swatch, game);
        }
        standardElements_ = elements_;
    }

    void addOtherElements() {
        others_ = workspace_.addSubmenu(Menu::Tools, TR("Other Elements"));
        keepText(others_->menuAction(), "toolTip", TR("Elements of your own"));
        others_->menuAction()->setCheckable(true);
        keepText(others_->menuAction(), "iconText", TR("Other"));
        bar_->addAction(others_->menuAction());
        auto* button = static_cast<QToolButton*>(bar_->widgetForAction(others_->menuAction()));
        button->setPopupMode(QToolButton::InstantPopup);
        QAction* create = others_->addAction(QString(), this, [this] { askForElement(); });
        keepText(create, "text", TR("New Element…"));
        create->setObjectName("newElement");
        keepText(create, "toolTip", TR("Define an element by its symbol and electrons"));
        connect(others_, &QMenu::aboutToShow, this, [this] {
            offerBoardElements();
            refresh();
        });
    }

    void offer(const Element& element) {
        if (std::find(elements_.begin(), elements_.end(), element) != elements_.end())
            return;
        elements_.push_back(element);
        const Message symbol = Message::literal(
            QString::fromStdString(element.symbol).replace('&', "&&").toStdString());
        QAction* action = withText(others_->addAction(QString()),
                                   textOf(messages::elementHelp(symbol, element.electrons)));
        action->setCheckable(true);
        keepText(action, "toolTip", TR("Elements of your own"));
        adopt(action, {Kind::Atom, element}, currentGame());
    }

    void offerBoardElements() {
        for (const Sprite& each : sceneOf(workspace_.boardView().shownBoard()))
            if (const auto* atom = std::get_if<sprite::Atom>(&each))
                offer(atom->element);
    }

    void askForElement() {
        offerBoardElements();
        auto* dialog = new ElementDialog(elements_, &workspace_.window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::accepted, this, [this, dialog] {
            offer(dialog->element());
            editor_.setBrush({Kind::Atom, dialog->element()});
        });
        dialog->open();
    }

    Game currentGame() const {
        return workspace_.level() ? gameOf(workspace_.level()->board) : defaultGame;
    }

    void refresh() {
        const Game game = currentGame();
        const bool usable = workspace_.level() && !workspace_.boardView().isInputTaken();
        for (QAction* tool : std::as_const(tools_)) {
            tool->setChecked(tool->objectName() == editor_.tool().name);
            tool->setEnabled(usable);
        }
        for (QAction* mirror : std::as_const(mirrors_))
            mirror->setEnabled(editor_.canEdit());
        strip_->setVisible(workspace_.level() && !workspace_.boardView().showsPosition());
        // A large palette gets a row of its own, in which each name stands under its brush.
        constexpr std::size_t maxBrushesBesideTools = 3;
        const bool isLarge = rulesOf(game).palette().size() > maxBrushesBesideTools;
        bars_->setDirection(isLarge ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
        bar_->setToolButtonStyle(isLarge ? Qt::ToolButtonTextUnderIcon
                                         : Qt::ToolButtonTextBesideIcon);
        QFont small = strip_->font();
        small.setPointSizeF(small.pointSizeF() * (isLarge ? 0.8 : 1));
        for (QToolButton* button : bar_->findChildren<QToolButton*>())
            button->setFont(small);
        bool brushIsOffered = false;
        for (const auto& [action, brush, ownGame] : brushes_) {
            const bool offered = ownGame.value_or(game) == game;
            action->setVisible(offered);
            action->setEnabled(editor_.canEdit());
            action->setChecked(editor_.tool().draws && brush == editor_.brush());
            brushIsOffered |= offered && brush == editor_.brush();
        }
        refreshOtherElements(game);
        if (!brushIsOffered)
            editor_.setBrush({Kind::Wall});
    }

    void refreshOtherElements(Game game) {
        const Brush& brush = editor_.brush();
        const bool own =
            brush.kind == Kind::Atom && std::ranges::count(standardElements_, brush.element) == 0;
        const Brush shown = own ? brush : Brush{Kind::Atom, {"…"}};
        QAction* action = others_->menuAction();
        if (std::exchange(otherShown_, shown) != shown)
            action->setIcon(brushIcon(shown));
        action->setChecked(own && editor_.tool().draws);
        action->setVisible(traitsOf(game).hasElements);
        action->setEnabled(editor_.canEdit());
    }

    Editor& editor_;
    Workspace& workspace_;
    QWidget* strip_ = new QWidget;
    QBoxLayout* bars_ = new QHBoxLayout(strip_);
    QToolBar* bar_ = nullptr; ///< The last one added: in the end, that of the brushes.
    QMenu* others_ = nullptr;
    Brush otherShown_;
    QList<QAction*> tools_;
    QList<QAction*> mirrors_;
    std::vector<BrushAction> brushes_;
    std::vector<Element> standardElements_;
    std::vector<Element> elements_; ///< Those, and the ones in the menu of others.
};

} // namespace

Editor& installEditor(Workspace& workspace) {
    auto* editor = new Editor(workspace);
    addEditMenu(*editor);
    new ToolStrip(*editor);
    return *editor;
}

} // namespace sokosmith::ui
