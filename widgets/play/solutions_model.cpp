#include "widgets/play/solutions_model.h"

#include "core/game/solutions.h"
#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/shell/workspace.h"

#include <QElapsedTimer>

namespace sokosmith::ui {

SolutionsModel::SolutionsModel(Workspace& workspace, QObject* parent)
    : QAbstractListModel(parent), workspace_(workspace) {
    connect(&workspace, &Workspace::currentLevelChanged, this, [this] { reload(true); });
    for (const auto changed : {&Workspace::boardChanged, &Workspace::solutionsChanged})
        connect(&workspace, changed, this, [this] { reload(false); });
    onLanguageChange(this, [this] { reload(false); });
    reload(true);
}

void SolutionsModel::reload(bool otherLevel) {
    const Level* level = workspace_.level();
    std::vector<Solution> solutions = level ? level->solutions : std::vector<Solution>{};
    const bool sameRows = !otherLevel && solutions.size() == solutions_.size();
    if (!sameRows)
        beginResetModel();
    solutions_ = std::move(solutions);
    checks_.assign(solutions_.size(), std::nullopt);
    nanosecondsChecking_ = 0;
    if (!sameRows)
        endResetModel();
    else if (!solutions_.empty())
        emit dataChanged(index(0), index(rowCount() - 1));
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
        return {played.contested ? tr("%1, with a contested bond").arg(length) : length, true};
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

QVariant SolutionsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    const QString title = QString::fromStdString(solutions_[row].title);
    switch (role) {
    case Qt::EditRole:
        return title;
    case Qt::DisplayRole:
        return (title.isEmpty() ? tr("Solution %1").arg(row + 1) : title) +
               (isIntended(solutions_[row]) ? " · " + tr("intended") : QString()) + '\n' +
               checkAt(row).text;
    case Qt::ToolTipRole:
        return plainToolTip(data(index, Qt::DisplayRole).toString());
    case Qt::DecorationRole:
        return icon(checkAt(row).broken ? "warning" : checkAt(row).solves ? "check" : "pause");
    case Qt::ForegroundRole:
        return checkAt(row).broken ? QVariant(currentTheme().color(Tone::Danger)) : QVariant();
    case BrokenRole:
        return checkAt(row).broken;
    default:
        return {};
    }
}

bool SolutionsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    std::vector<Solution> renamed = solutions_;
    renamed[index.row()].title = value.toString().simplified().toStdString();
    if (renamed != solutions_)
        workspace_.document()->setSolutions(workspace_.levelId(), renamed, tr("Rename solution"));
    return true;
}

bool SolutionsModel::removeRows(int row, int count, const QModelIndex& parent) {
    if (row < 0 || count < 1 || row + count > rowCount(parent))
        return false;
    std::vector<Solution> kept = solutions_;
    kept.erase(kept.begin() + row, kept.begin() + row + count);
    workspace_.document()->setSolutions(workspace_.levelId(), kept, tr("Delete solution"));
    return true;
}

Qt::ItemFlags SolutionsModel::flags(const QModelIndex& index) const {
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

} // namespace sokosmith::ui
