#include "widgets/solver/compare/comparison.h"

#include "core/batch/json.h"
#include "widgets/common/options_form.h"
#include "widgets/common/result_text.h"
#include "widgets/document/searches.h"

#include <map>

namespace sokosmith::ui {
namespace {

constexpr qsizetype maxHistoryPoints = 200;

QStringList distinctNames(const std::vector<Configuration>& configurations) {
    QStringList names;
    for (const Configuration& configuration : configurations) {
        QString name = configuration.name();
        for (int copy = 2; names.contains(name); ++copy)
            name = configuration.name() + QString(" (%1)").arg(copy);
        names << name;
    }
    return names;
}

/// If one of our searches minimizes the cost, the outside programs are given the weights too.
void shareWeights(std::vector<Configuration>& configurations) {
    const bool countsCost = std::ranges::any_of(configurations, [](const Configuration& each) {
        return !each.program && each.options.optimal == Metric::Cost;
    });
    for (Configuration& each : configurations)
        if (each.program)
            each.options.optimal = countsCost ? std::optional(Metric::Cost) : std::nullopt;
}

} // namespace

QString Configuration::name() const {
    return program ? QString::fromStdString(program->name) : configurationName(options);
}

Comparison::Comparison(QObject* parent) : QAbstractTableModel(parent) {
    connect(&job_, &Job::finished, this, &Comparison::concludeRest);
    connect(&job_, &Job::failed, this, [this](const QString& reason, int row) {
        if (row >= 0)
            conclude(row,
                     {.status = Status::GaveUp, .message = Message::literal(reason.toStdString())});
    });
    connect(&job_, &Job::runningChanged, this, &Comparison::progressed);
}

void Comparison::clear() {
    levels_.clear();
    configurations_.clear();
    trials_.clear();
    totals_.clear();
    done_ = 0;
    hasCosts_ = isUnsaved_ = false;
}

void Comparison::run(std::vector<ComparedLevel> levels, std::vector<Configuration> configurations) {
    shareWeights(configurations);
    job_.abandon();
    beginResetModel();
    clear();
    levels_ = std::move(levels);
    configurations_ = distinctNames(configurations);
    totals_.resize(configurations.size());
    auto tasks = std::make_shared<std::vector<Level>>();
    for (const ComparedLevel& level : levels_) {
        const int place = static_cast<int>(tasks->size());
        const Game game = gameOf(
            tasks->emplace_back(Level{{}, level.board.value_or(Board{}), level.notes}).board);
        for (int configuration = 0; configuration < configurations_.size(); ++configuration)
            trials_.push_back({place,
                               configuration,
                               Trial::State::Waiting,
                               {level.file,
                                level.number,
                                level.title,
                                game,
                                configurations_[configuration].toStdString(),
                                {},
                                {},
                                boundMetric(configurations[configuration].options, game)}});
    }
    for (Trial& trial : trials_)
        trial.row.result.isCounted = !configurations[trial.configuration].program;
    endResetModel();

    job_.startBatch(rowCount(), [this, tasks, configurations](int row, const JobContext& context) {
        context.post([this, row] { advance(row, 0, {}, 0); });
        const Level& level = (*tasks)[row / configurations.size()];
        const auto& [options, program] = configurations[row % configurations.size()];
        const auto observe = [&](const Progress& now) {
            context.post([this, row, seconds = now.seconds, counters = now.counters,
                          memory = now.memoryMib] { advance(row, seconds, counters, memory); });
        };
        SolveOptions own = batchOptions(options);
        own.usesStoredSolutions = false;
        const SolveResult result = program
                                       ? io::solveExternally(*program, level, options, context.stop)
                                       : solve(level, own, context.stop, observe);
        const io::Json settings =
            program ? io::programSettings(*program, options) : io::searchSettings(options, level);
        context.post(
            [this, row, result,
             found = io::Provenance{io::boardHash(level), io::withLimits(settings, options)}] {
                conclude(row, result, found);
            });
    });
}

void Comparison::load(const std::vector<io::ResultRow>& rows,
                      const std::function<std::optional<Board>(const io::ResultRow&)>& findBoard) {
    job_.abandon();
    beginResetModel();
    clear();
    std::map<std::tuple<std::string, int, std::string>, int> places;
    for (const io::ResultRow& row : rows)
        places[{row.file, row.level, row.provenance.boardHash}] = 0;
    for (auto& entry : places) {
        entry.second = static_cast<int>(levels_.size());
        levels_.push_back({std::get<0>(entry.first), std::get<1>(entry.first)});
    }
    for (const io::ResultRow& row : rows) {
        const int place = places[{row.file, row.level, row.provenance.boardHash}];
        levels_[place].title = row.title;
        if (!levels_[place].board)
            levels_[place].board = findBoard(row);
        const QString name = QString::fromStdString(row.algorithm);
        if (!configurations_.contains(name))
            configurations_ << name;
        const QPointF end(row.result.seconds, static_cast<double>(row.result.counters.expanded));
        trials_.push_back({place,
                           static_cast<int>(configurations_.indexOf(name)),
                           Trial::State::Done,
                           row,
                           {QPointF(), end}});
    }
    totals_.resize(configurations_.size());
    for (const Trial& trial : trials_)
        tally(trial);
    endResetModel();
    emit progressed();
}

void Comparison::advance(int row, double seconds, const search::Counters& counters,
                         double memoryMib) {
    Trial& trial = trials_[row];
    trial.state = Trial::State::Running;
    trial.row.result.seconds = seconds;
    trial.row.result.counters = counters;
    trial.row.result.peakMib = memoryMib;
    if (trial.history.size() >= maxHistoryPoints) {
        for (qsizetype kept = 1; kept < maxHistoryPoints / 2; ++kept)
            trial.history[kept] = trial.history[2 * kept];
        trial.history.resize(maxHistoryPoints / 2);
    }
    trial.history.append({seconds, static_cast<double>(counters.expanded)});
    announce(row);
}

void Comparison::conclude(int row, const SolveResult& result, io::Provenance provenance) {
    for (const Message& guess : levels_[trials_[row].level].guesses)
        provenance.guesses.push_back(guess.english());
    isUnsaved_ = true;
    trials_[row].row.provenance = std::move(provenance);
    trials_[row].row.result = result;
    trials_[row].state = Trial::State::Done;
    tally(trials_[row]);
    announce(row);
    emit progressed();
}

void Comparison::concludeRest() {
    if (done_ == rowCount())
        return;
    for (Trial& trial : trials_) {
        if (trial.state == Trial::State::Done)
            continue;
        // A search that started and could not even report a failure has run out of memory.
        trial.row.result.status =
            trial.state == Trial::State::Running ? Status::Memory : Status::Cancelled;
        trial.state = Trial::State::Done;
        tally(trial);
    }
    emit dataChanged(index(0, ResultColumn), index(rowCount() - 1, ColumnCount - 1));
    emit progressed();
}

void Comparison::tally(const Trial& trial) {
    ++done_;
    totals_[trial.configuration].add(trial.row.result);
    hasCosts_ = hasCosts_ || trial.row.result.cost > trial.row.result.moves;
}

void Comparison::announce(int row) {
    emit dataChanged(index(row, ResultColumn), index(row, ColumnCount - 1));
}

} // namespace sokosmith::ui
