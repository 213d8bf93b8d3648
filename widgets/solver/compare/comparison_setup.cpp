#include "widgets/solver/compare/comparison_setup.h"

#include "core/solve/registry.h"
#include "widgets/common/appearance.h"
#include "widgets/common/options_form.h"
#include "widgets/common/status_label.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

enum ComparedScope { CurrentLevelScope, AllLevelsScope, RangeScope };

std::vector<Configuration> starterConfigurations(Game game) {
    std::vector<Configuration> all;
    for (const char* algorithm : {"auto", "bfs", "greedy", "astar"}) {
        SolveOptions& options = all.emplace_back().options;
        options.algorithm = algorithm;
        options.timeLimitSeconds = 10;
        if (findAlgorithm(algorithm)->uses.heuristic)
            options.heuristic = defaultHeuristic(game).name;
    }
    return all;
}

} // namespace

ComparisonSetup::ComparisonSetup(Workspace& workspace)
    : workspace_(workspace), list_(new QListWidget),
      form_(new OptionsForm(OptionsForm::Use::Batch)), scope_(new QComboBox), first_(new QSpinBox),
      last_(new QSpinBox) {
    scope_->setObjectName("scope");
    for (const Text& scope : {TR("The current level"), TR("All levels"), TR("A range of levels")})
        addChoice(scope_, scope, {});
    first_->setObjectName("firstLevel");
    keepText(first_, "toolTip", TR("The first level"));
    last_->setObjectName("lastLevel");
    keepText(last_, "toolTip", TR("The last level"));
    auto* range = new QWidget;
    auto* ends = new QHBoxLayout(range);
    ends->setContentsMargins({});
    ends->addWidget(first_, 1);
    ends->addWidget(new QLabel(QChar(0x2013)));
    ends->addWidget(last_, 1);
    range->hide();
    list_->setObjectName("configurations");
    list_->setMinimumHeight(90);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(captionFor(scope_, TR("&Levels")));
    column->addWidget(scope_);
    column->addWidget(range);
    column->addSpacing(6);
    column->addWidget(captionFor(list_, TR("Confi&gurations")));
    column->addWidget(list_, 1);
    column->addLayout(makeListButtons());
    column->addWidget(makeProgramForm());
    column->addWidget(form_);

    connect(scope_, &QComboBox::currentIndexChanged, range,
            [range](int scope) { range->setVisible(scope == RangeScope); });
    connect(list_, &QListWidget::currentRowChanged, this, &ComparisonSetup::showChosen);
    connect(form_, &OptionsForm::edited, this, &ComparisonSetup::takeEdit);
    connect(&workspace, &Workspace::currentLevelChanged, this, &ComparisonSetup::followWorkspace);
    followWorkspace();
    last_->setValue(10);
}

QLayout* ComparisonSetup::makeListButtons() {
    auto* add = withText(new QPushButton(icon("add"), {}), TR("&Add"));
    add->setObjectName("addConfiguration");
    keepText(add, "toolTip", TR("Add a copy of the chosen configuration, to change below"));
    auto* remove = withText(new QPushButton(icon("delete"), {}), TR("Re&move"));
    remove->setObjectName("removeConfiguration");
    keepText(remove, "toolTip", TR("Remove the chosen configuration"));
    connect(add, &QPushButton::clicked, this, [this] {
        configurations_.push_back(Configuration(configurations_[list_->currentRow()]));
        list(list_->count());
    });
    auto* addProgram = withText(new QPushButton, TR("Add Your Own &Program"));
    addProgram->setObjectName("addProgram");
    keepText(addProgram, "toolTip", TR("Race a solver that you have written"));
    connect(addProgram, &QPushButton::clicked, this, [this] {
        const SolveOptions shared = form_->options();
        configurations_.push_back(
            {{.timeLimitSeconds = shared.timeLimitSeconds, .memoryLimitMib = shared.memoryLimitMib},
             io::ExternalSolver{tr("mine").toStdString()}});
        list(list_->count());
        command_->setFocus();
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        configurations_.erase(configurations_.begin() + list_->currentRow());
        list(std::max(0, list_->currentRow() - 1));
    });
    connect(list_, &QListWidget::currentRowChanged, remove,
            [this, remove](int row) { remove->setEnabled(row >= 0 && list_->count() > 1); });
    auto* grid = new QGridLayout;
    grid->addWidget(add, 0, 0);
    grid->addWidget(remove, 0, 1);
    grid->addWidget(addProgram, 1, 0, 1, 2);
    for (QPushButton* button : {add, remove, addProgram})
        button->setAutoDefault(false);
    return grid;
}

QWidget* ComparisonSetup::makeProgramForm() {
    programForm_ = new QWidget;
    auto* rows = new QFormLayout(programForm_);
    rows->setContentsMargins({});
    const auto addLine = [&](const QString& name, const Text& label) {
        auto* line = new QLineEdit;
        line->setObjectName(name);
        connect(line, &QLineEdit::textEdited, this, &ComparisonSetup::takeEdit);
        rows->addRow(captionFor(line, label), line);
        return line;
    };
    programName_ = addLine("programName", TR("Name:"));
    command_ = addLine("command", TR("Command:"));
    command_->setPlaceholderText("python3 solver.py {}");
    auto* help = new StatusLabel("programHelp");
    help->report(TR("The shell runs it with the level on standard input, and in the file that {} "
                    "stands for. The moves that it prints are replayed."));
    rows->addRow(help);
    return programForm_;
}

void ComparisonSetup::showChosen(int row) {
    if (row < 0)
        return;
    const auto& [options, program] = configurations_[row];
    form_->setForProgram(program.has_value());
    form_->setOptions(options);
    programForm_->setVisible(program.has_value());
    programName_->setText(program ? QString::fromStdString(program->name) : QString());
    command_->setText(program ? QString::fromStdString(program->command) : QString());
}

void ComparisonSetup::setConfigurations(std::vector<Configuration> configurations) {
    configurations_ = std::move(configurations);
    list(0);
}

std::vector<ComparedLevel> ComparisonSetup::levels() const {
    const Document* document = workspace_.document();
    std::vector<ComparedLevel> chosen;
    const int scope = scope_->currentIndex();
    const int first = std::min(first_->value(), last_->value());
    const int last = std::max(first_->value(), last_->value());
    for (int row = 0; document && row < document->levelCount(); ++row) {
        if ((scope == CurrentLevelScope && document->idAt(row) != workspace_.levelId()) ||
            (scope == RangeScope && (row + 1 < first || row + 1 > last)))
            continue;
        const Level& level = document->levelAt(row);
        chosen.push_back({document->displayName().toStdString(), row + 1, level.title, level.board,
                          level.notes, document->fileState().guesses});
    }
    return chosen;
}

void ComparisonSetup::followWorkspace() {
    const Level* level = workspace_.level();
    for (QSpinBox* end : {first_, last_})
        end->setRange(1, level ? workspace_.document()->levelCount() : 1);
    const Game game = level ? gameOf(level->board) : game_.value_or(defaultGame);
    if (game == game_)
        return;
    // The form turns each configuration into the nearest that the other game has.
    form_->setGame(game);
    for (Configuration& each : configurations_) {
        form_->setForProgram(each.program.has_value());
        form_->setOptions(each.options);
        each.options = form_->options();
    }
    setConfigurations(game_ ? configurations_ : starterConfigurations(game));
    game_ = game;
}

void ComparisonSetup::list(int chosen) {
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
    }
    for (const Configuration& each : configurations_)
        list_->addItem(each.name());
    list_->setCurrentRow(chosen);
}

void ComparisonSetup::takeEdit() {
    if (!list_->currentItem())
        return;
    const SolveOptions edited = form_->options();
    Configuration& chosen = configurations_[list_->currentRow()];
    chosen.options = edited;
    if (chosen.program)
        chosen.program = {programName_->text().trimmed().toStdString(),
                          command_->text().trimmed().toStdString()};
    list_->currentItem()->setText(chosen.name());
    for (Configuration& each : configurations_) {
        each.options.timeLimitSeconds = edited.timeLimitSeconds;
        each.options.memoryLimitMib = edited.memoryLimitMib;
    }
}

} // namespace sokosmith::ui
