#include "widgets/design/generator_panel.h"

#include "widgets/board/appearance.h"
#include "widgets/design/gallery.h"
#include "widgets/design/lock_tool.h"
#include "widgets/design/recipe_form.h"
#include "widgets/design/task_bar.h"
#include "widgets/document/level_actions.h"
#include "widgets/document/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace sokosmith::ui {

GeneratorPanel::GeneratorPanel(Workspace& workspace)
    : workspace_(workspace), form_(new RecipeForm), gallery_(new Gallery), task_(new TaskBar),
      status_(new QLabel) {
    QAction* open =
        workspace.addAction(Menu::Design, {"showGenerator", tr("&Generate Levels…"),
                                           tr("Make new levels, each with its solution"),
                                           "generate", QKeySequence("Ctrl+G")});
    locks_ = new LockTool(workspace, this);
    layOut();
    workspace.addDock("generatorDock", tr("Generator"), this, DockPlace::Bottom);
    const auto reveal = [this] { Workspace::revealDock(*this); };
    connect(open, &QAction::triggered, this, reveal);
    connect(locks_->action(), &QAction::triggered, this, [this, reveal](bool locking) {
        if (!locking)
            return;
        form_->setFillsRoom(true);
        followLevel();
        reveal();
    });
    connect(&workspace, &Workspace::currentLevelChanged, this, &GeneratorPanel::followLevel);
    connect(&task_->job(), &Job::failed, status_, &QLabel::setText);
    connect(gallery_, &Gallery::activated, this, &GeneratorPanel::addSelected);
    followLevel();
}

void GeneratorPanel::layOut() {
    auto* start = new QPushButton(icon("generate"), tr("Generate"));
    start->setObjectName("generate");
    start->setToolTip(tr("Make new levels, each with its solution"));
    connect(start, &QPushButton::clicked, this, &GeneratorPanel::generate);
    auto* lock = new QToolButton;
    lock->setDefaultAction(locks_->action());
    lock->setToolButtonStyle(Qt::ToolButtonTextOnly);
    auto* add = new QPushButton(icon("add"), tr("Add to collection"));
    add->setObjectName("addGenerated");
    add->setToolTip(tr("Add the selected levels to the current collection"));
    add->setEnabled(false);
    connect(add, &QPushButton::clicked, this, &GeneratorPanel::addSelected);
    connect(gallery_, &Gallery::itemSelectionChanged, add,
            [this, add] { add->setEnabled(!gallery_->selectedItems().isEmpty()); });
    status_->setObjectName("generatorStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);

    auto* controls = new QHBoxLayout;
    controls->addWidget(start);
    controls->addWidget(lock);
    controls->addWidget(status_, 1);
    controls->addWidget(task_, 1);
    controls->addWidget(add);
    auto* results = new QVBoxLayout;
    results->addLayout(controls);
    results->addWidget(gallery_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(form_, 0, Qt::AlignTop);
    layout->addLayout(results, 1);
}

void GeneratorPanel::followLevel() {
    const Level* level = workspace_.level();
    locks_->action()->setEnabled(level != nullptr);
    if (level)
        form_->setGame(gameOf(level->board));
}

void GeneratorPanel::generate() {
    const Level* level = workspace_.level();
    if (form_->fillsRoom())
        followLevel();
    std::optional<design::Recipe> recipe = form_->recipe();
    if (!recipe) {
        status_->setText(tr("Name the atoms as H, O, N, C or He, with spaces between them."));
        return;
    }
    if (form_->fillsRoom()) {
        recipe->room = level ? level->board : Board{};
        recipe->game = gameOf(*recipe->room);
        recipe->locked = locks_->cells();
    }
    if (const std::optional<design::RecipeFault> fault = design::checkRecipe(*recipe)) {
        status_->setText(RecipeForm::faultText(*fault));
        return;
    }
    gallery_->clearSelection();
    gallery_->removeAll();
    status_->clear();
    form_->advanceSeed();
    task_->start([this, recipe = *recipe](const design::Effort& effort, const JobContext& context) {
        const auto show = [&](const design::Generated& made) {
            context.post([this, made] { gallery_->add(made); });
        };
        design::generate(recipe, effort, show);
        context.post([this, count = recipe.count, seed = recipe.seed] {
            status_->setText(
                tr("Made %1 of %2, from seed %3.").arg(gallery_->count()).arg(count).arg(seed));
        });
    });
}

void GeneratorPanel::addSelected() {
    std::vector<Level> levels = gallery_->selectedLevels();
    if (levels.empty())
        return;
    addLevels(workspace_, std::move(levels), tr("Add generated levels"), LevelPlace::Last);
}

} // namespace sokosmith::ui
