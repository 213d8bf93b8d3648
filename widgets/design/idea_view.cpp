#include "widgets/design/idea_view.h"

#include "widgets/board/board_view.h"
#include "widgets/board/parting_window.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/status_label.h"
#include "widgets/design/advice_text.h"
#include "widgets/design/must_tool.h"
#include "widgets/shell/playback.h"
#include "widgets/shell/workspace.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

/// As high as its content needs, up to a limit.
class FittedScrollArea : public QScrollArea {
public:
    FittedScrollArea() {
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        const int needed = widget() ? widget()->heightForWidth(width()) : 0;
        return {0, std::clamp(needed, 0, window()->height() / 3)};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QScrollArea::resizeEvent(event);
        updateGeometry();
    }
};

Tone toneOf(const design::MustVerdict& verdict) {
    if (!verdict.holds)
        return verdict.misfit.empty() ? Tone::Neutral : Tone::Warning;
    return !*verdict.holds ? Tone::Danger : verdict.contested ? Tone::Warning : Tone::Good;
}

QToolButton* rowButton(const QString& name, const QString& text, const QString& toolTip,
                       QObject* owner, std::function<void()> act) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, owner, std::move(act));
    return button;
}

} // namespace

IdeaView::IdeaView(Workspace& workspace)
    : workspace_(workspace), check_(new IdeaCheck(workspace, this)),
      tool_(new MustTool(workspace, this)), words_(new QLineEdit), rows_(new FittedScrollArea) {
    words_->setObjectName("idea");
    keepText(words_, "placeholderText", TR("This level's idea, in your words"));
    keepText(words_, "accessibleName", TR("Idea"));
    addMenu();
    auto* add = withText(new QToolButton, TR("Add a must"));
    add->setObjectName("addMust");
    keepText(add, "toolTip",
             TR("Say what every solution must do, and have each way round it found"));
    add->setIcon(icon("add"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(menu_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(words_);
    column->addWidget(rows_);
    column->addWidget(add);

    connect(words_, &QLineEdit::textEdited, this, [this](const QString& text) {
        Notes notes = workspace_.level()->notes;
        notes.setValue(ideaKey, text.trimmed().toStdString());
        workspace_.document()->setLevelNotes(workspace_.levelId(), std::move(notes), gesture_);
    });
    connect(words_, &QLineEdit::editingFinished, this, [this] { gesture_ = newGesture(); });
    connect(words_, &QLineEdit::returnPressed, this, [this] { workspace_.boardView().setFocus(); });
    const auto followLevel = [this, add] {
        showWords();
        add->setEnabled(workspace_.isEditable());
    };
    for (const auto signal : {&Workspace::currentLevelChanged, &Workspace::detailsChanged,
                              &Workspace::documentStateChanged})
        connect(&workspace, signal, this, followLevel);
    connect(&workspace, &Workspace::currentLevelChanged, this, [this] { gesture_ = newGesture(); });
    connect(check_, &IdeaCheck::changed, this, &IdeaView::refresh);
    connect(&workspace.boardView(), &BoardView::shownBoardChanged, this, &IdeaView::drawMusts);
    gesture_ = newGesture();
    followLevel();
    inEachLanguage(this, [this] { refresh(); });
}

void IdeaView::addMenu() {
    menu_ = workspace_.addSubmenu(Menu::Design, TR("&Add a Must"));
    std::map<Must::Kind, QAction*> actions;
    for (const Game game : allGames)
        for (const Must::Kind kind : mustKindsOf(game))
            actions[kind] = nullptr;
    for (auto& [kind, action] : actions) {
        action = withText(menu_->addAction(QString()), AdviceText::nameOf(kind));
        action->setObjectName(QStringLiteral("addMust%1").arg(static_cast<int>(kind)));
        keepText(action, "toolTip",
                 TR("Say what every solution must do, and have each way round it found"));
        connect(action, &QAction::triggered, this, [this, kind = kind] {
            Workspace::revealDock(*this);
            tool_->begin(kind);
        });
    }
    const auto offer = [this, actions] {
        const Level* level = workspace_.level();
        for (const auto& [kind, action] : actions) {
            action->setVisible(
                std::ranges::count(mustKindsOf(level ? gameOf(level->board) : defaultGame), kind) >
                0);
            action->setEnabled(workspace_.isEditable());
        }
    };
    connect(&workspace_, &Workspace::currentLevelChanged, this, offer);
    connect(&workspace_, &Workspace::documentStateChanged, this, offer);
    offer();

    drawn_ = workspace_.addSwitch(
        Menu::Overlays, {"mustMarks", TR("Musts"), TR("Numbered rings on what each must names")},
        "overlays/mustMarks", true);
    connect(drawn_, &QAction::toggled, this, &IdeaView::drawMusts);
}

void IdeaView::showWords() {
    const Level* level = workspace_.level();
    const QString text = level ? QString::fromStdString(level->notes.value(ideaKey)) : QString();
    words_->setEnabled(level != nullptr);
    words_->setReadOnly(!workspace_.isEditable());
    // A space that has just been typed is not stored yet.
    if (words_->text().trimmed() != text) {
        words_->setText(text);
        words_->setCursorPosition(0);
    }
}

void IdeaView::refresh() {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    for (std::size_t number = 0; number < check_->rows().size(); ++number)
        column->addWidget(rowFor(number));
    if (QWidget* rival = rivalRow())
        column->addWidget(rival);
    // A button of the old rows may be the one that asked for this.
    if (QWidget* old = rows_->takeWidget())
        old->deleteLater();
    rows_->setWidget(content);
    rows_->setVisible(column->count() > 0);
    rows_->updateGeometry();
    drawMusts();
}

QWidget* IdeaView::rowFor(std::size_t number) {
    const IdeaCheck::Row& row = check_->rows()[number];
    const std::optional<Must> must = readMust(row.text);
    auto* label = new StatusLabel("mustRow");
    label->report(QStringLiteral("%1. %2\n%3")
                      .arg(QString::number(number + 1),
                           must ? itemText(describe(*must)) : QString::fromStdString(row.text),
                           AdviceText::ofMustVerdict(row.verdict, row.isPending)),
                  toneOf(row.verdict));
    QToolButton* remove =
        rowButton("removeMust", tr("Remove"), tr("Remove this must"), this, [this, number] {
            const Notes& notes = workspace_.level()->notes;
            std::vector<std::string> texts = mustTexts(notes);
            texts.erase(texts.begin() + static_cast<std::ptrdiff_t>(number));
            workspace_.document()->setLevelNotes(workspace_.levelId(), withMustTexts(notes, texts));
        });
    remove->setIcon(icon("close"));
    remove->setAutoRaise(true);
    auto* widget = new QWidget;
    auto* grid = new QGridLayout(widget);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(label, 0, 0, 1, 3);
    grid->addWidget(remove, 0, 3, Qt::AlignTop);
    grid->setColumnStretch(2, 1);
    if (!row.verdict.cook || !must)
        return widget;
    grid->addWidget(rowButton("watchCook", tr("Watch the cook"),
                              tr("Replay the solution that avoids this must"), this,
                              [this, cook = *row.verdict.cook] {
                                  if (Playback* playback = workspace_.playback())
                                      playback->watch(cook);
                              }),
                    1, 0);
    grid->addWidget(rowButton("fixCook", tr("Fix it…"),
                              tr("List the single edits that make this must hold"), this,
                              [this, must = *must] { emit fixesWanted(must); }),
                    1, 1);
    return widget;
}

QWidget* IdeaView::rivalRow() {
    const std::optional<design::Deeds>& intended = check_->intended();
    const std::optional<design::Deeds>& rival = check_->rival();
    if (!rival && !check_->isIntendedBroken())
        return nullptr;
    auto* label = new StatusLabel("rivalRow");
    if (!rival || !intended) {
        label->report(tr("The intended solution no longer works."), Tone::Warning);
        return label;
    }
    const Game game = gameOf(workspace_.level()->board);
    const QString length = AdviceText::ofLength(rival->length(game), game);
    if (rival->length(game) < intended->length(game))
        label->report(tr("A solution with %1 beats the intended %2.")
                          .arg(length, QString::number(intended->length(game))),
                      Tone::Warning);
    else
        label->report(tr("A different solution is as short as the intended one."));
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    row->addWidget(label, 1);
    const std::array<PartingWindow::Side, 2> sides{
        {{TR("Intended"), *intended}, {TR("The other"), *rival}}};
    row->addWidget(rowButton(
        "showRival", tr("Show"), tr("Replay both from where they part"), this, [this, sides] {
            (new PartingWindow(workspace_.level()->board, sides, &workspace_.window()))->show();
        }));
    return widget;
}

void IdeaView::drawMusts() {
    BoardView& view = workspace_.boardView();
    // In play they would give the idea away, and name cells that their pieces have left.
    if (!drawn_->isChecked() || view.showsPosition())
        return view.removeOverlay("musts");
    Overlay overlay;
    for (std::size_t number = 0; const IdeaCheck::Row& row : check_->rows()) {
        const QString label = QString::number(++number);
        const std::optional<Must> must = readMust(row.text);
        if (!must || !row.verdict.misfit.empty())
            continue;
        // Green would not show on goals and placed boxes.
        const Tone tone = toneOf(row.verdict);
        Overlay own = AdviceText::previewOf(*must, tone == Tone::Good ? Tone::Special : tone);
        for (Mark& mark : own.marks)
            mark.reason = itemText(describe(*must)) + '\n' +
                          AdviceText::ofMustVerdict(row.verdict, row.isPending);
        if (!own.marks.empty()) {
            // Musts on one cell share its label.
            const auto earlier = std::ranges::find_if(overlay.marks, [&](const Mark& mark) {
                return mark.cell == own.marks[0].cell && mark.onCorner == own.marks[0].onCorner &&
                       !mark.label.isEmpty();
            });
            own.marks[0].label = earlier == overlay.marks.end()
                                     ? label
                                     : std::exchange(earlier->label, {}) + ',' + label;
        }
        std::ranges::move(own.marks, std::back_inserter(overlay.marks));
        std::ranges::move(own.paths, std::back_inserter(overlay.paths));
    }
    view.setOverlay("musts", std::move(overlay));
}

} // namespace sokosmith::ui
