#include "widgets/common/options_form.h"

#include "core/batch/external/heuristic_program.h"
#include "core/solve/option_ranges.h"
#include "core/solve/registry.h"
#include "widgets/common/formula_edit.h"
#include "widgets/common/job.h"
#include "widgets/common/message_text.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

#include <climits>
#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr int noOptionChosen = -1;

QString registryName(std::string_view name) {
    return QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size()));
}

void addRegistryItem(QComboBox& box, std::string_view name) {
    box.addItem(registryName(name), registryName(name));
}

void chooseItem(QComboBox& box, const QVariant& value) {
    box.setCurrentIndex(std::max(0, box.findData(value)));
}

template <class Value>
int itemFor(std::optional<Value> value) {
    return value ? static_cast<int>(*value) : noOptionChosen;
}

template <class Value>
std::optional<Value> chosenItem(const QComboBox& box) {
    const int item = box.currentData().toInt();
    return item == noOptionChosen ? std::nullopt : std::optional(static_cast<Value>(item));
}

void setRange(QSpinBox& box, Range<long long> range) {
    box.setRange(static_cast<int>(range.min),
                 static_cast<int>(std::min<long long>(range.max, INT_MAX)));
}

/// Rounds the minimum up, where the box has too few decimals to show it.
void setRange(QDoubleSpinBox& box, Range<double> range) {
    const double scale = std::pow(10, box.decimals());
    box.setRange(std::ceil(range.min * scale) / scale, range.max);
}

} // namespace

template <class Field>
Field* OptionsForm::addField(const QString& name, const Text& label, const Text& toolTip) {
    auto* field = new Field;
    field->setObjectName(name);
    keepText(field, "toolTip", toolTip);
    field->setMinimumWidth(110);
    const auto onEdit = [this] {
        if (filling_)
            return;
        showRows();
        emit edited();
    };
    if constexpr (std::is_same_v<Field, QCheckBox>) {
        keepText(field, "text", label);
        form_->addRow(field);
        connect(field, &Field::toggled, this, onEdit);
    } else {
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        form_->addRow(captionFor(field, label), field);
        if constexpr (std::is_same_v<Field, QComboBox>)
            connect(field, &Field::currentIndexChanged, this, onEdit);
        else if constexpr (std::is_same_v<Field, FormulaEdit>)
            connect(field, &Field::checked, this, onEdit);
        else if constexpr (std::is_same_v<Field, QLineEdit>)
            connect(field, &Field::editingFinished, this, [this, field, onEdit] {
                command_ = field->text().trimmed();
                onEdit();
            });
        else
            connect(field, &Field::valueChanged, this, onEdit);
    }
    return field;
}

OptionsForm::OptionsForm(Use use, QWidget* parent)
    : QWidget(parent), use_(use), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(4);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    addSearchRows();
    addLimitRows();
    listChoices();
    setOptions({});
    onLanguageChange(this, [this] { wordChoices(); });
}

void OptionsForm::addSearchRows() {
    algorithm_ = addField<QComboBox>("algorithm", TR("Algorithm:"), TR("How to search"));
    addHeuristicRows();
    optimal_ = addField<QComboBox>("optimal", TR("Find:"),
                                   TR("Any solution, or one that is proved the shortest"));
    step_ = addField<QComboBox>("step", TR("Step:"), TR("What one step of the search is"));
    addChoice(step_, TR("Automatic"), noOptionChosen);
    addChoice(step_, TR("One push"), static_cast<int>(Step::Push));
    addChoice(step_, TR("One move"), static_cast<int>(Step::Move));
    pruning_ =
        addField<QComboBox>("pruning", TR("Pruning:"), TR("Which dead positions to throw away"));
    for (const Text& choice : {TR("None"), TR("Taboo cells"), TR("All")})
        addChoice(pruning_, choice, {});
    placedBonus_ = addField<QDoubleSpinBox>("placedBonus", TR("Placed bonus:"),
                                            TR("Taken off the cost for each box on a goal"));
    setRange(*placedBonus_, range::placedBonus);
    recheck_ = addField<QSpinBox>("recheck", TR("Recheck:"),
                                  TR("How often a repeated state is checked for a cheaper path"));
    setRange(*recheck_, range::recheck);
    recheck_->setSuffix(" %");
    tableSize_ =
        addField<QSpinBox>("tableSize", TR("Table:"),
                           TR("How many positions it remembers. With 0 it keeps only its path"));
    setRange(*tableSize_, {SolveOptions().tableSize, range::tableSize.max});
    keepText(tableSize_, "specialValueText", TR("All"));
    seed_ = addField<QSpinBox>("seed", TR("Seed:"), TR("Decides the search's random choices"));
    setRange(*seed_, range::seed);
    avoidContested_ = addField<QCheckBox>("avoidContested", TR("Avoid contested bonds"),
                                          TR("Make no move in which the order of bonding matters"));
}

void OptionsForm::addHeuristicRows() {
    heuristic_ = addField<QComboBox>("heuristic", TR("Heuristic:"),
                                     TR("How to estimate the distance to the solution"));
    formula_ = addField<FormulaEdit>(
        "formula", TR("Formula:"),
        TR("Such as 2 * manhattan + open_goals. Names are offered as you type"));
    program_ = addField<QLineEdit>(
        "heuristicProgram", TR("Command:"),
        TR("It reads boards, each ended by an empty line, and prints a number for each"));
    program_->setPlaceholderText("python3 heuristic.py");
    complaint_ = new StatusLabel("formulaComplaint");
    form_->addRow(complaint_);
    weight_ = addField<QDoubleSpinBox>("weight", TR("Weight:"),
                                       TR("What the heuristic is multiplied by"));
    setRange(*weight_, range::weight);
    weight_->setSingleStep(0.5);
    beamWidth_ = addField<QSpinBox>("beamWidth", TR("Width:"),
                                    TR("How many positions of each layer are kept"));
    setRange(*beamWidth_, range::beamWidth);
}

void OptionsForm::addLimitRows() {
    timeLimit_ =
        addField<QDoubleSpinBox>("timeLimit", TR("Time limit:"), TR("The most for one level"));
    timeLimit_->setDecimals(1);
    setRange(*timeLimit_, range::timeLimit);
    keepText(timeLimit_, "suffix", TR(" s"));
    memoryLimit_ = addField<QSpinBox>(
        "memoryLimit", TR("Memory limit:"),
        TR("The most for one search. Automatic: half the memory, shared among a batch"));
    setRange(*memoryLimit_, {0, range::memoryLimit.max});
    memoryLimit_->setSingleStep(256);
    keepText(memoryLimit_, "suffix", TR(" MiB"));
    keepText(memoryLimit_, "specialValueText", TR("Automatic"));
    threads_ = addField<QSpinBox>("threads", TR("Threads:"), TR("How many cores to search on"));
    threads_->setMaximum(Job::cores());
    keepText(threads_, "specialValueText", TR("All cores"));
}

void OptionsForm::listChoices() {
    filling_ = true;
    algorithm_->clear();
    for (const Algorithm& algorithm : algorithms())
        if (algorithm.plays(game_) && (use_ != Use::Lab || algorithm.isTextbookSearch()))
            addRegistryItem(*algorithm_, algorithm.name);
    heuristic_->clear();
    for (const Heuristic& heuristic : heuristics())
        if (heuristic.plays(game_))
            addRegistryItem(*heuristic_, heuristic.name);
    heuristic_->addItem(QString()); // The formula's, which has no data.
    if (use_ != Use::OneSearch)
        addRegistryItem(*heuristic_, GivenHeuristic::name);
    formula_->setGame(game_);
    optimal_->clear();
    optimal_->addItem(QString(), noOptionChosen);
    for (const Metric metric : searchMetrics)
        if (metric == Metric::Cost ? traitsOf(game_).hasWeights
                                   : traitsOf(game_).hasPushes || metric == Metric::Moves)
            optimal_->addItem(QString(), static_cast<int>(metric));
    wordChoices();
}

void OptionsForm::wordChoices() {
    for (int item = 0; item < algorithm_->count(); ++item)
        algorithm_->setItemData(
            item, messageText(findAlgorithm(algorithm_->itemText(item).toStdString())->help()),
            Qt::ToolTipRole);
    for (int item = 0; item < heuristic_->count(); ++item) {
        const QString name = heuristic_->itemData(item).toString();
        if (!findHeuristic(name.toStdString())) {
            heuristic_->setItemText(item, name.isEmpty() ? tr("A formula") : tr("A program"));
            continue;
        }
        const Heuristic& heuristic = *findHeuristic(name.toStdString());
        const QString remark = heuristic.admissible ? QString() : '\n' + tr("It can overestimate.");
        heuristic_->setItemData(item, messageText(heuristic.help()) + remark, Qt::ToolTipRole);
    }
    optimal_->setItemText(0, tr("Any solution"));
    for (int item = 1; item < optimal_->count(); ++item)
        optimal_->setItemText(item,
                              metricText(static_cast<Metric>(optimal_->itemData(item).toInt())));
}

void OptionsForm::setGame(Game game) {
    if (game == game_)
        return;
    const SolveOptions kept = options();
    game_ = game;
    listChoices();
    setOptions(kept);
}

void OptionsForm::setForProgram(bool forProgram) {
    forProgram_ = forProgram;
    showRows();
}

void OptionsForm::setForAudit(bool forAudit) {
    forAudit_ = forAudit;
    showRows();
}

void OptionsForm::showRows() {
    const Algorithm* algorithm =
        forProgram_ ? nullptr : findAlgorithm(algorithm_->currentText().toStdString());
    const Uses uses = algorithm ? algorithm->usesIn(game_) : Uses{};
    const bool isWritten = uses.heuristic && heuristic_->currentData().isNull();
    form_->setRowVisible(algorithm_, !forProgram_);
    form_->setRowVisible(heuristic_, uses.heuristic);
    form_->setRowVisible(formula_, isWritten);
    const bool isProgram =
        uses.heuristic && heuristic_->currentData() == registryName(GivenHeuristic::name);
    form_->setRowVisible(program_, isProgram);
    if (isProgram)
        complaint_->report(TR("Type its command, and press Enter."));
    else
        complaint_->report([this] { return formula_->complaint(); }, Tone::Danger);
    // A form with hidden rows gets the height of wrapped text wrong, and would cut off its last
    // rows.
    complaint_->setMinimumHeight(0);
    complaint_->setMinimumHeight(std::max(0, complaint_->heightForWidth(width())));
    form_->setRowVisible(complaint_, isProgram ? command_.isEmpty()
                                               : isWritten && !formula_->complaint().isEmpty());
    form_->setRowVisible(weight_, uses.weight);
    form_->setRowVisible(beamWidth_, uses.beamWidth);
    form_->setRowVisible(optimal_, !algorithm || algorithm->exact);
    form_->setRowVisible(step_, uses.step);
    form_->setRowVisible(pruning_, uses.pruning && algorithm->isTextbookSearch());
    form_->setRowVisible(placedBonus_, uses.placedBonus);
    form_->setRowVisible(recheck_, uses.tradeOffs);
    form_->setRowVisible(tableSize_, uses.tradeOffs);
    form_->setRowVisible(seed_, uses.seed);
    form_->setRowVisible(avoidContested_, uses.avoidContested);
    form_->setRowVisible(timeLimit_, use_ != Use::Lab);
    form_->setRowVisible(memoryLimit_, use_ != Use::Lab);
    form_->setRowVisible(threads_, uses.threads && use_ == Use::OneSearch);
    hiddenForAudit_.clear();
    for (QWidget* field : std::initializer_list<QWidget*>{beamWidth_, pruning_, placedBonus_,
                                                          recheck_, tableSize_, seed_})
        if (forAudit_ && form_->isRowVisible(field)) {
            form_->setRowVisible(field, false);
            hiddenForAudit_ << field;
        }
}

bool OptionsForm::showsMistake() const {
    return form_->isRowVisible(complaint_);
}

SolveOptions OptionsForm::options() const {
    const auto applies = [this](QWidget* field) {
        return form_->isRowVisible(field) || hiddenForAudit_.contains(field);
    };
    SolveOptions options;
    options.algorithm = algorithm_->currentText().toStdString();
    if (applies(heuristic_))
        options.heuristic = applies(formula_) ? formula_->formula()
                                              : heuristic_->currentData().toString().toStdString();
    if (applies(program_) && !command_.isEmpty())
        io::useHeuristicProgram(options, command_.toStdString());
    if (applies(weight_))
        options.weight = weight_->value();
    if (applies(beamWidth_))
        options.beamWidth = beamWidth_->value();
    if (applies(optimal_))
        options.optimal = chosenItem<Metric>(*optimal_);
    if (applies(step_))
        options.step = chosenItem<Step>(*step_);
    if (applies(pruning_))
        options.pruning = allPrunings[pruning_->currentIndex()];
    if (applies(placedBonus_))
        options.placedBonus = placedBonus_->value();
    if (applies(recheck_))
        options.recheckPercent = recheck_->value();
    if (applies(tableSize_))
        options.tableSize = tableSize_->value();
    if (applies(seed_))
        options.seed = seed_->value();
    options.avoidContested = applies(avoidContested_) && avoidContested_->isChecked();
    options.timeLimitSeconds = timeLimit_->value();
    options.memoryLimitMib = memoryLimit_->value();
    options.threads = applies(threads_) ? threads_->value() : 0;
    return options;
}

void OptionsForm::setOptions(const SolveOptions& options) {
    filling_ = true;
    chooseItem(*algorithm_, registryName(options.algorithm));
    const Heuristic* heuristic = findHeuristic(options.heuristic);
    if (!heuristic || !heuristic->plays(game_))
        heuristic = &defaultHeuristic(game_);
    chooseItem(*heuristic_, registryName(heuristic->name));
    // A formula that uses the other game's names is replaced by this game's default heuristic.
    if (isFormula(options.heuristic) &&
        (!findFault(options.heuristic, game_) || findFault(options.heuristic, {}))) {
        heuristic_->setCurrentIndex(heuristic_->count() - (use_ == Use::OneSearch ? 1 : 2));
        formula_->setFormula(options.heuristic);
    } else {
        formula_->setText(registryName(heuristic->name).replace('-', '_'));
    }
    command_ =
        usesGivenHeuristic(options) ? QString::fromStdString(options.givenHeuristic->command) : "";
    program_->setText(command_);
    if (!command_.isEmpty())
        chooseItem(*heuristic_, registryName(GivenHeuristic::name));
    tableSize_->setValue(options.tableSize);
    weight_->setValue(options.weight);
    beamWidth_->setValue(options.beamWidth);
    chooseItem(*optimal_, itemFor(options.optimal));
    chooseItem(*step_, itemFor(options.step));
    pruning_->setCurrentIndex(static_cast<int>(options.pruning));
    placedBonus_->setValue(options.placedBonus);
    recheck_->setValue(options.recheckPercent);
    seed_->setValue(static_cast<int>(options.seed));
    avoidContested_->setChecked(options.avoidContested);
    timeLimit_->setValue(options.timeLimitSeconds);
    memoryLimit_->setValue(static_cast<int>(options.memoryLimitMib));
    threads_->setValue(options.threads);
    filling_ = false;
    showRows();
}

} // namespace sokosmith::ui
