#include "widgets/play/solutions_model.h"

#include "core/game/solutions.h"
#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/document/player_progress.h"
#include "widgets/document/records.h"
#include "widgets/shell/workspace.h"

#include <QElapsedTimer>
#include <QFont>

namespace sokosmith::ui {

SolutionsModel::SolutionsModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
    connect(&workspace, &Workspace::currentLevelChanged, this, [this] { reload(true); });
    for (const auto changed : {&Workspace::boardChanged, &Workspace::solutionsChanged})
        connect(&workspace, changed, this, [this] { reload(false); });
    connect(&workspace.records(), &Records::changed, this, [this] { reload(false); });
    onLanguageChange(this, [this] { reload(false); });
    reload(true);
}

void SolutionsModel::reload(bool otherLevel) {
    const Level* level = workspace_.level();
    std::vector<Solution> solutions = level ? level->solutions : std::vector<Solution>{};
    storedCount_ = static_cast<int>(solutions.size());
    if (level)
        addRecords(*level, solutions);
    const bool sameRows = !otherLevel && solutions.size() == solutions_.size();
    if (!sameRows)
        beginResetModel();
    solutions_ = std::move(solutions);
    checks_.assign(solutions_.size(), std::nullopt);
    bestRows_.clear();
    nanosecondsChecking_ = 0;
    if (!sameRows)
        endResetModel();
    else if (!solutions_.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void SolutionsModel::addRecords(const Level& level, std::vector<Solution>& solutions) const {
    PlayerProgress* progress = workspace_.progress();
    if (!progress)
        return;
    std::vector<Solution> records = progress->bestSolutions(level.board);
    std::ranges::move(workspace_.records().solutions(LevelKey(level.board)),
                      std::back_inserter(records));
    if (records.empty())
        return;
    const Enough enough = enoughAfter(0.05);
    std::vector<Counts> shown;
    for (const Solution& stored : level.solutions)
        if (const auto played = replayUntil(enough, level.board, stored.moves);
            played && played->solved)
            shown.push_back(countsOf(played->lurd));
    for (Solution& record : records) {
        const Counts counts = countsOf(record.moves);
        const auto isBestIn = [&](Metric metric) {
            return std::ranges::all_of(shown, [&](const Counts& other) {
                return rankIn(metric, counts) < rankIn(metric, other);
            });
        };
        if (std::ranges::any_of(
                std::array{Metric::Moves, Metric::Pushes, Metric::BoxLines, Metric::BoxChanges},
                isBestIn)) {
            shown.push_back(counts);
            solutions.push_back(std::move(record));
        }
    }
}

SolutionsModel::Check SolutionsModel::check(const Board& board, const Solution& solution,
                                            const std::function<bool()>& enough) {
    const std::optional<Replay> replayed = replayUntil(enough, board, solution.moves);
    if (!replayed)
        return {tr("Not checked: replaying takes too long")};
    const Replay& played = *replayed;
    const bool pulled = played.reverse;
    if (played.error && played.error->fault == ReplayFault::InvalidLevel)
        return {tr("Broken: the level is not valid"), false, true};
    if (played.error)
        return {played.error->step > 0 ? tr("Broken: step %1 is not legal").arg(played.error->step)
                                       : tr("Broken: the moves cannot be read"),
                false, true};
    const QString length = pulled ? tr("%n pull(s) in reverse", nullptr, played.pushes)
                                  : lengthText(gameOf(board), played.moves, played.pushes);
    if (played.solved)
        return {played.contested ? tr("%1, with a contested bond").arg(length) : length, true,
                false, !played.contested && !pulled, played.counts()};
    if (played.mark || pulled || solution.isSavedGame())
        return {tr("Unfinished: %1").arg(length)};
    return {tr("Broken: it does not solve the level"), false, true};
}

const SolutionsModel::Check& SolutionsModel::checkAt(int row) const {
    std::optional<Check>& known = checks_[row];
    if (known)
        return *known;
    // This is the GUI thread, so all of a level's solutions share half a second.
    constexpr qint64 maxNanoseconds = 500'000'000;
    QElapsedTimer timer;
    timer.start();
    const auto enough = [&] {
        return nanosecondsChecking_ + timer.nsecsElapsed() > maxNanoseconds;
    };
    const Board board = workspace_.level() ? workspace_.level()->board : Board{};
    known = check(board, solutions_[row], enough);
    nanosecondsChecking_ += timer.nsecsElapsed();
    return *known;
}

int SolutionsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(solutions_.size());
}

int SolutionsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 1 + static_cast<int>(playersCounts.size());
}

QVariant SolutionsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::ToolTipRole && section > 0)
        return countName(playersCounts[section - 1]);
    // JSoko's abbreviations, which players use in every language.
    constexpr std::array abbreviations{"mo", "pu", "bl", "bc", "ps", "pl"};
    if (role == Qt::DisplayRole)
        return section == 0 ? tr("Title") : QString(abbreviations[section - 1]);
    return {};
}

int SolutionsModel::bestRow(Metric metric) const {
    const auto [entry, isNew] = bestRows_.try_emplace(metric, -1);
    int& best = entry->second;
    for (int row = 0; isNew && row < rowCount(); ++row)
        if (checkAt(row).solves && (best < 0 || rankIn(metric, checkAt(row).counts) <
                                                    rankIn(metric, checkAt(best).counts)))
            best = row;
    return best;
}

QVariant SolutionsModel::countData(int row, Count count, int role) const {
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    const Check& checked = checkAt(row);
    if (role == SortRole)
        return qlonglong{checked.solves ? checked.counts[count] : INT64_MAX};
    if (!checked.solves)
        return {};
    if (role == Qt::DisplayRole)
        return qlonglong{checked.counts[count]};
    const bool isBest = count <= Count::Pushes &&
                        row == bestRow(count == Count::Moves ? Metric::Moves : Metric::Pushes);
    if (role == Qt::ToolTipRole)
        return !isBest                 ? countName(count)
               : count == Count::Moves ? tr("The best by moves")
                                       : tr("The best by pushes");
    if (role == Qt::ForegroundRole && isBest)
        return currentTheme().color(Tone::Good);
    if (role == Qt::FontRole && isBest) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant SolutionsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    const QString title = QString::fromStdString(solutions_[row].title);
    if (index.column() > 0)
        return countData(row, playersCounts[index.column() - 1], role);
    const QString name = (title.isEmpty() ? tr("Solution %1").arg(row + 1) : title) +
                         (isIntended(solutions_[row]) ? " · " + tr("intended") : QString());
    switch (role) {
    case Qt::EditRole:
        return title;
    case SortRole:
        return name;
    case Qt::DisplayRole:
        return checkAt(row).isPlain ? name : name + '\n' + checkAt(row).text;
    case Qt::ToolTipRole:
        return plainToolTip(name + '\n' + checkAt(row).text);
    case Qt::DecorationRole:
        return checkAt(row).solves ? QVariant() : icon(checkAt(row).broken ? "warning" : "pause");
    case Qt::ForegroundRole:
        return checkAt(row).broken ? QVariant(currentTheme().color(Tone::Danger)) : QVariant();
    case Qt::FontRole: {
        QFont slanted;
        slanted.setItalic(true);
        return isStored(row) ? QVariant() : slanted;
    }
    case BrokenRole:
        return checkAt(row).broken;
    default:
        return {};
    }
}

bool SolutionsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!isStored(index.row()) || role != Qt::EditRole)
        return false;
    std::vector<Solution> renamed = workspace_.level()->solutions;
    renamed[index.row()].title = value.toString().simplified().toStdString();
    if (renamed != workspace_.level()->solutions)
        workspace_.document()->setSolutions(workspace_.levelId(), renamed, tr("Rename solution"));
    return true;
}

bool SolutionsModel::removeRows(int row, int count, const QModelIndex& parent) {
    if (row < 0 || count < 1 || row + count > storedCount_ || parent.isValid())
        return false;
    std::vector<Solution> kept = workspace_.level()->solutions;
    kept.erase(kept.begin() + row, kept.begin() + row + count);
    workspace_.document()->setSolutions(workspace_.levelId(), kept, tr("Delete solution"));
    return true;
}

Qt::ItemFlags SolutionsModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     isStored(index.row()) && index.column() == 0);
}

} // namespace sokosmith::ui
