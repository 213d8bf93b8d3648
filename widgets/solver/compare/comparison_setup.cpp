#include "widgets/solver/compare/comparison_setup.h"

#include "core/batch/level_ranges.h"
#include "widgets/common/message_text.h"
#include "widgets/common/question.h"
#include "widgets/common/save_prompt.h"
#include "widgets/shell/workspace.h"
#include "widgets/solver/compare/run_list.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

enum ComparedScope { CurrentLevelScope, AllLevelsScope, RangeScope, ExperimentScope };

constexpr auto keptExperimentKey = "compare/experiment";
constexpr auto keptScopeKey = "compare/scope";
constexpr auto keptFirstKey = "compare/first";
constexpr auto keptLastKey = "compare/last";

} // namespace

ComparisonSetup::ComparisonSetup(Workspace& workspace)
    : workspace_(workspace), runs_(new RunList), scope_(new QComboBox), first_(new QSpinBox),
      last_(new QSpinBox) {
    scope_->setObjectName("scope");
    for (const Text& scope : {TR("The current level"), TR("All levels"), TR("A range of levels"),
                              TR("The experiment's levels")})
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
    auto* top = new QHBoxLayout;
    top->addWidget(captionFor(scope_, TR("&Levels")), 1);
    top->addWidget(makeExperimentButton());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(scope_);
    column->addWidget(range);
    column->addWidget(runs_, 1);

    connect(scope_, &QComboBox::currentIndexChanged, range,
            [range](int scope) { range->setVisible(scope == RangeScope); });
    restore();
    connect(&workspace, &Workspace::currentLevelChanged, this, &ComparisonSetup::followLevels);
    connect(scope_, &QComboBox::currentIndexChanged, this, &ComparisonSetup::followLevels);
    connect(scope_, &QComboBox::currentIndexChanged, this, &ComparisonSetup::keep);
    for (const QSpinBox* end : {first_, last_})
        connect(end, &QSpinBox::valueChanged, this, &ComparisonSetup::keep);
    connect(runs_, &RunList::edited, this, [this] {
        opened_.heading = {}; // It spoke of other runs.
        keep();
    });
    connect(runs_, &RunList::refused, this,
            [this](const QString& why) { emit told(why, Tone::Danger); });
}

QWidget* ComparisonSetup::makeExperimentButton() {
    auto* button = withText(new QPushButton, TR("E&xperiment"));
    button->setObjectName("experiment");
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    withText(menu->addAction(QString(), this,
                             [this] {
                                 auto* dialog =
                                     new QFileDialog(this, tr("Open Experiment"), {},
                                                     tr("Experiments (*.json);;All files (*)"));
                                 dialog->setAttribute(Qt::WA_DeleteOnClose);
                                 dialog->setFileMode(QFileDialog::ExistingFile);
                                 connect(dialog, &QFileDialog::fileSelected, this,
                                         &ComparisonSetup::open);
                                 dialog->open();
                             }),
             TR("&Open…"));
    withText(menu->addAction(QString(), this,
                             [this] {
                                 askWhereToExport(this, tr("experiment"), "json",
                                                  [this](const QString& path) { save(path); });
                             }),
             TR("&Save…"));
    menu->addSeparator();
    for (const QString& path : sampleExperiments())
        menu->addAction(QString::fromStdString(io::loadExperiment(path).experiment.heading.title),
                        this, [this, path] { open(path); });
    return button;
}

void ComparisonSetup::restore() {
    const QSettings settings;
    const io::ReadExperiment kept = io::readExperiment(
        settings.value(keptExperimentKey).toString().toStdString(), QDir::rootPath());
    if (kept.error.empty())
        take(kept.experiment);
    const int scope = settings.value(keptScopeKey).toInt();
    scope_->setCurrentIndex(
        std::clamp<int>(scope, 0, opened_.files.empty() ? RangeScope : ExperimentScope));
    followLevels();
    first_->setValue(settings.value(keptFirstKey, 1).toInt());
    last_->setValue(settings.value(keptLastKey, 10).toInt());
}

void ComparisonSetup::keep() const {
    io::Experiment kept = opened_;
    kept.entries = runs_->entries();
    // A run that is half written would spoil the others.
    std::erase_if(kept.entries, [](const io::Experiment::Entry& entry) {
        return !entry.program && !checkOptions(entry.options).empty();
    });
    QSettings settings;
    settings.setValue(keptExperimentKey, QString::fromStdString(kept.toJson(QDir::rootPath())));
    settings.setValue(keptScopeKey, scope_->currentIndex());
    settings.setValue(keptFirstKey, first_->value());
    settings.setValue(keptLastKey, last_->value());
}

void ComparisonSetup::take(const io::Experiment& experiment) {
    opened_ = experiment;
    runs_->setEntries(experiment.entries);
}

void ComparisonSetup::open(const QString& path) {
    const io::ReadExperiment read = io::loadExperiment(path);
    if (!read.error.empty())
        return emit told(QFileInfo(path).fileName() + ": " + messageText(read.error), Tone::Danger);
    QStringList commands;
    for (const std::string& command : read.experiment.commands())
        commands << QString::fromStdString(command);
    if (!commands.isEmpty() &&
        ask(*this,
            tr("This experiment runs these commands, which can do all that you can:") + "\n\n" +
                commands.join('\n'),
            {{tr("I Trust Them"), QMessageBox::DestructiveRole}}) == QMessageBox::RejectRole)
        return;
    take(read.experiment);
    if (!opened_.files.empty())
        scope_->setCurrentIndex(ExperimentScope);
    followLevels();
    keep();
    emit told(QString::fromStdString(opened_.heading.about), Tone::Neutral);
}

void ComparisonSetup::save(const QString& path) {
    QString error = runs_->fault();
    if (error.isEmpty())
        error = saveExperiment(path, experiment(), levels().levels);
    emit told(error.isEmpty() ? tr("Exported to %1").arg(path) : error,
              error.isEmpty() ? Tone::Neutral : Tone::Danger);
}

std::string ComparisonSetup::chosenRange() const {
    const auto [first, last] = std::minmax({first_->value(), last_->value()});
    if (scope_->currentIndex() == RangeScope)
        return std::to_string(first) + '-' + std::to_string(last);
    return scope_->currentIndex() == AllLevelsScope
               ? "1-"
               : std::to_string(workspace_.document()->rowOf(workspace_.levelId()) + 1);
}

io::Experiment ComparisonSetup::experiment() const {
    io::Experiment chosen = scope_->currentIndex() == ExperimentScope ? opened_ : io::Experiment();
    chosen.entries = runs_->entries();
    const Document* document = workspace_.document();
    if (scope_->currentIndex() != ExperimentScope && document && !document->path().isEmpty() &&
        !document->isModified()) {
        chosen.files = {document->path().toStdString()};
        chosen.levels = chosenRange();
    }
    return chosen;
}

ExperimentLevels ComparisonSetup::levels() const {
    const Document* document = workspace_.document();
    if (scope_->currentIndex() == ExperimentScope || !document)
        return readLevelsOf(experiment());
    ExperimentLevels chosen;
    const std::vector<io::LevelRange> ranges = io::readLevelRanges(chosenRange());
    for (int row = 0; row < document->levelCount(); ++row)
        if (io::contains(ranges, row + 1))
            chosen.levels.push_back({document->displayName().toStdString(), row + 1,
                                     document->levelAt(row), document->fileState().guesses});
    if (document->levelCount() == 1 && !document->isModified())
        chosen.key->addOriginal(document->path().toStdString(), document->collection());
    return chosen;
}

void ComparisonSetup::followLevels() {
    static_cast<QListView*>(scope_->view())->setRowHidden(ExperimentScope, opened_.files.empty());
    const Level* level = workspace_.level();
    for (QSpinBox* end : {first_, last_})
        end->setRange(1, level ? workspace_.document()->levelCount() : 1);
    if (scope_->currentIndex() != ExperimentScope)
        runs_->setGame(level ? std::optional(gameOf(level->board)) : std::nullopt);
    else if (const ExperimentLevels own = levels(); !own.levels.empty())
        runs_->setGame(gameOf(own.levels.front().level.board));
}

} // namespace sokosmith::ui
