#include "widgets/design/generator_panel.h"

#include "core/design/generator/evolve.h"
#include "widgets/common/action_button.h"
#include "widgets/common/appearance.h"
#include "widgets/common/status_label.h"
#include "widgets/common/task_bar.h"
#include "widgets/design/advice_text.h"
#include "widgets/design/gallery.h"
#include "widgets/design/lock_tool.h"
#include "widgets/design/recipe_form.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QDockWidget>
#include <QPushButton>

namespace sokosmith::ui {

GeneratorPanel::GeneratorPanel(Workspace& workspace)
    : workspace_(workspace), form_(new RecipeForm), gallery_(new Gallery), task_(new TaskBar),
      status_(new StatusLabel("generatorStatus")) {
    QAction* open =
        workspace.addAction(Menu::Design, {"showGenerator", TR("&Generate Levels…"),
                                           TR("Make new levels, each with its solution"),
                                           "generate", QKeySequence("Ctrl+G")});
    locks_ = new LockTool(workspace, this);
    layOut();
    workspace.addDock("generator", TR("Generator"), this, DockPlace::Right).hide();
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
    connect(&task_->job(), &Job::failed, status_,
            [this](const QString& reason) { status_->report(reason, Tone::Danger); });
    connect(gallery_, &Gallery::activated, this, &GeneratorPanel::addSelected);
    followLevel();
}

void GeneratorPanel::layOut() {
    auto* start = withText(new QPushButton(icon("generate"), {}), TR("Generate"));
    start->setObjectName("generate");
    keepText(start, "toolTip", TR("Make new levels, each with its solution"));
    connect(start, &QPushButton::clicked, this, &GeneratorPanel::generate);
    auto* add = withText(new QPushButton(icon("add"), {}), TR("Add to collection"));
    add->setObjectName("addGenerated");
    keepText(add, "toolTip", TR("Add the selected levels to the current collection"));
    add->setEnabled(false);
    connect(add, &QPushButton::clicked, this, &GeneratorPanel::addSelected);
    connect(gallery_, &Gallery::itemSelectionChanged, add,
            [this, add] { add->setEnabled(!gallery_->selectedItems().isEmpty()); });
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* controls = new QHBoxLayout;
    controls->addWidget(start, 1);
    controls->addWidget(actionButton(locks_->action()));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(form_);
    layout->addLayout(controls);
    layout->addWidget(task_);
    layout->addWidget(gallery_, 1);
    layout->addWidget(status_);
    layout->addWidget(add);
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
        status_->report(TR("Name the atoms as H, O, N, C or He, with spaces between them."));
        return;
    }
    if (form_->fillsRoom()) {
        recipe->room = level ? level->board : Board{};
        recipe->game = gameOf(*recipe->room);
        recipe->locked = locks_->cells();
    }
    if (const std::optional<design::RecipeFault> fault = design::checkRecipe(*recipe)) {
        status_->report(RecipeForm::faultText(*fault));
        return;
    }
    startOver(recipe->seed);
    task_->start([this, recipe = *recipe](const design::Effort& effort, const JobContext& context) {
        design::generate(recipe, effort, [&](const design::Generated& made) {
            context.post([this, made] { gallery_->add(made); });
        });
        context.post([this, recipe] { reportCount(recipe.count, recipe.seed); });
    });
}

void GeneratorPanel::evolve() {
    Workspace::revealDock(*this);
    design::Recipe recipe = form_->countAndSeed();
    recipe.locked = locks_->cells();
    startOver(recipe.seed);
    task_->start(
        [this, recipe, level = credited(*workspace_.level(), workspace_.document()->notes())](
            const design::Effort& effort, const JobContext& context) {
            const Status status =
                design::evolve(level, recipe, effort, [&](const design::Generated& made) {
                    context.post([this, made] { gallery_->add(made); });
                }).status;
            context.post([this, recipe, status] {
                if (status == Status::Solved)
                    reportCount(recipe.count, recipe.seed);
                else
                    status_->report(AdviceText::ofFailure(status), Tone::Warning);
            });
        });
}

void GeneratorPanel::startOver(std::uint64_t seed) {
    gallery_->clearSelection();
    gallery_->removeAll();
    status_->report([seed] { return tr("Seed %1").arg(seed); });
}

void GeneratorPanel::reportCount(int wanted, std::uint64_t seed) {
    status_->report([made = gallery_->count(), wanted, seed] {
        return tr("Made %1 of %2, from seed %3.").arg(made).arg(wanted).arg(seed);
    });
}

void GeneratorPanel::addSelected() {
    std::vector<Level> levels = gallery_->selectedLevels();
    if (levels.empty())
        return;
    addLevels(workspace_, std::move(levels), tr("Add generated levels"), LevelPlace::Last);
}

} // namespace sokosmith::ui
