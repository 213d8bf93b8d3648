#include "widgets/solver/compare/comparison.h"

#include "core/batch/json.h"
#include "widgets/document/searches.h"

#include <map>

namespace sokosmith::ui {
namespace {

constexpr qsizetype maxHistoryPoints = 200;

} // namespace

Comparison::Comparison(QObject* parent) : QAbstractTableModel(parent) {
    connect(&job_, &Job::finished, this, &Comparison::concludeRest);
    connect(&job_, &Job::failed, this, [this](const QString& reason, int row) {
        if (row >= 0)
            conclude(row,
                     {.status = Status::GaveUp, .message = Message::literal(reason.toStdString())});
    });
    connect(&job_, &Job::runningChanged, this, &Comparison::progressed);
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &Comparison::changed);
    connect(this, &Comparison::modelReset, this, &Comparison::changed);
    connect(this, &Comparison::dataChanged, this, [this] {
        if (!pause_.isActive())
            pause_.start();
    });
}

const io::Standings& Comparison::standings() const {
    if (standings_)
        return *standings_;
    std::vector<const io::ResultRow*> rows(trials_.size());
    std::ranges::transform(trials_, rows.begin(), [](const Trial& trial) { return &trial.row; });
    return standings_.emplace(std::move(rows));
}

const Board* Comparison::boardOf(const Trial& trial) const {
    return levels_[trial.level].hasBoard ? &levels_[trial.level].level.board : nullptr;
}

void Comparison::clear() {
    levels_.clear();
    runs_.clear();
    trials_.clear();
    standings_.reset();
    done_ = 0;
    hasCosts_ = isUnsaved_ = isMarking_ = false;
}

void Comparison::run(std::vector<ComparedLevel> levels, std::vector<io::Run> runs) {
    job_.abandon();
    beginResetModel();
    clear();
    levels_ = std::move(levels);
    for (const io::Run& run : runs)
        runs_ << QString::fromStdString(run.name);
    auto tasks = std::make_shared<std::vector<Level>>();
    for (const ComparedLevel& each : levels_) {
        const int place = static_cast<int>(tasks->size());
        const Level& level = tasks->emplace_back(each.level);
        io::ResultRow row{each.file, each.number, level.title, gameOf(level.board)};
        row.provenance.boardHash = io::boardHash(level);
        for (const Message& guess : each.guesses)
            row.provenance.guesses.push_back(guess.english());
        row.stamp();
        for (int number = 0; const io::Run& run : runs) {
            row.algorithm = run.name;
            row.boundMetric = boundMetric(run.options, row.game);
            row.result.isCounted = !run.isProgram;
            row.provenance.settings = io::withLimits(run.settings(level), run.options);
            trials_.push_back({place, number++, Trial::State::Waiting, row});
            isMarking_ = isMarking_ || io::isSubmission(row);
        }
    }
    endResetModel();

    const auto shared = std::make_shared<const std::vector<io::Run>>(std::move(runs));
    job_.startBatch(rowCount(), [this, tasks, shared](int row, const JobContext& context) {
        context.post([this, row] { advance(row, 0, {}, 0); });
        const io::Run& run = (*shared)[row % shared->size()];
        const auto observe = [&](const Progress& now) {
            context.post([this, row, seconds = now.seconds, counters = now.counters,
                          memory = now.memoryMib] { advance(row, seconds, counters, memory); });
        };
        const SolveResult result = run.search((*tasks)[row / shared->size()],
                                              batchOptions(run.options), context.stop, observe);
        context.post([this, row, result] { conclude(row, result); });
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
        levels_.push_back({std::get<0>(entry.first), std::get<1>(entry.first), {}, {}, false});
    }
    for (const io::ResultRow& row : rows) {
        const int place = places[{row.file, row.level, row.provenance.boardHash}];
        ComparedLevel& level = levels_[place];
        level.level.title = row.title;
        if (const std::optional<Board> board = level.hasBoard ? std::nullopt : findBoard(row)) {
            level.level.board = *board;
            level.hasBoard = true;
        }
        const QString name = QString::fromStdString(row.run());
        if (!runs_.contains(name))
            runs_ << name;
        isMarking_ = isMarking_ || io::isSubmission(row);
        const QPointF end(row.result.seconds, static_cast<double>(row.result.counters.expanded));
        trials_.push_back({place,
                           static_cast<int>(runs_.indexOf(name)),
                           Trial::State::Done,
                           row,
                           {QPointF(), end}});
    }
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

void Comparison::conclude(int row, const SolveResult& result) {
    isUnsaved_ = true;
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
    hasCosts_ = hasCosts_ || trial.row.result.cost > trial.row.result.moves;
}

void Comparison::announce(int row) {
    emit dataChanged(index(row, ResultColumn), index(row, ColumnCount - 1));
}

} // namespace sokosmith::ui
