#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/solver/compare/comparison.h"

#include <QFileInfo>

#include <limits>

namespace sokosmith::ui {
namespace {

std::optional<double> trialNumber(const Trial& trial, int column) {
    const SolveResult& result = trial.row.result;
    const auto given = [](bool known, auto number) {
        return known ? std::optional(static_cast<double>(number)) : std::nullopt;
    };
    const bool ran = !trial.history.isEmpty() && result.isCounted;
    const bool solved = trial.is(Status::Solved);
    switch (column) {
    case Comparison::LevelColumn:
        return trial.row.level;
    case Comparison::TimeColumn:
        return given(trial.isDecided(), result.seconds);
    case Comparison::PushesColumn:
        return given(solved && traitsOf(trial.row.game).hasPushes, result.pushes);
    case Comparison::MovesColumn:
        return given(solved, result.moves);
    case Comparison::CostColumn:
        return given(solved && result.cost >= result.moves, result.cost);
    case Comparison::ExpandedColumn:
        return given(ran, result.counters.expanded);
    case Comparison::GeneratedColumn:
        return given(ran, result.counters.generated);
    default:
        return given(ran, result.peakMib);
    }
}

QString trialOutcome(const Trial& trial) {
    const SolveResult& result = trial.row.result;
    if (trial.state == Trial::State::Waiting)
        return Comparison::tr("Waiting");
    if (trial.state == Trial::State::Running)
        return result.isCounted ? Comparison::tr("Running: %1").arg(secondsText(result.seconds))
                                : Comparison::tr("Running");
    const QString outcome =
        result.optimal ? metricText(*result.optimal) : statusText(result.status);
    return result.contested ? Comparison::tr("%1 (contested)").arg(outcome) : outcome;
}

QString trialText(const Trial& trial, int column) {
    if (column == Comparison::TitleColumn)
        return QString::fromStdString(trial.row.title).simplified();
    if (column == Comparison::RunColumn)
        return QString::fromStdString(trial.row.run());
    if (column == Comparison::ResultColumn)
        return trialOutcome(trial);
    const std::optional<double> number = trialNumber(trial, column);
    if (!number)
        return QChar(0x2013);
    if (column == Comparison::TimeColumn)
        return secondsText(*number);
    if (column == Comparison::MemoryColumn)
        return memoryText(*number);
    return countText(static_cast<std::uint64_t>(*number));
}

QString trialToolTip(const Trial& trial, int column) {
    if (column == Comparison::LevelColumn)
        return QString::fromStdString(trial.row.file);
    if (column == Comparison::ResultColumn && trial.state == Trial::State::Done)
        return resultText(trial.row.result, trial.row.game, trial.row.boundMetric);
    return trialText(trial, column);
}

bool isNumberColumn(int column) {
    return column == Comparison::LevelColumn || column >= Comparison::ExpandedColumn;
}

} // namespace

int Comparison::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(trials_.size());
}

int Comparison::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

int Comparison::excessOf(const Trial& trial) const {
    return standings().excessOf(standings().lineOf(trial.row), trial.row).value_or(0);
}

QVariant Comparison::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Trial& trial = trials_[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        if (column == ResultColumn && excessOf(trial) > 0)
            return tr("Too long by %1").arg(excessOf(trial));
        if (column == TitleColumn && trial.row.title.empty() && trial.row.level == 1)
            return QFileInfo(QString::fromStdString(trial.row.file)).completeBaseName();
        return trialText(trial, column);
    case SortRole:
        if (column == LevelColumn)
            return trial.level;
        if (isNumberColumn(column))
            return trialNumber(trial, column).value_or(std::numeric_limits<double>::max());
        return trialText(trial, column);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (isNumberColumn(column) ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::ForegroundRole:
        if (column != ResultColumn || trial.state != Trial::State::Done)
            return {};
        return currentTheme().color(excessOf(trial) > 0 ? Tone::Warning
                                                        : statusTone(trial.row.result.status));
    case Qt::ToolTipRole:
        return plainToolTip(trialToolTip(trial, column));
    default:
        return {};
    }
}

QVariant Comparison::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Level"),    tr("Title"),     tr("Run"),    tr("Result"),
                       tr("Expanded"), tr("Generated"), tr("Pushes"), tr("Moves"),
                       tr("Cost"),     tr("Time"),      tr("Memory")}
        .value(section);
}

} // namespace sokosmith::ui
