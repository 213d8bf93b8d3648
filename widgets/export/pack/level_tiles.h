#pragma once

#include "widgets/export/pack/pack_check.h"

#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace sokosmith::ui {

/// A document's levels, in the order of one of their measures.
class SortedLevels : public QSortFilterProxyModel {
public:
    enum class Measure : std::uint8_t { Place, Pieces, Pushes, Moves, Difficulty };

    SortedLevels(const PackCheck& check, QObject* parent)
        : QSortFilterProxyModel(parent), check_(check) {}

    /// Levels whose measure is not known come last.
    void sortBy(Measure measure);
    LevelId idAt(int row) const { return index(row, 0).data(Document::IdRole).toULongLong(); }
    std::vector<LevelId> ids() const;

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    double valueAt(int sourceRow) const;

    const PackCheck& check_;
    Measure measure_ = Measure::Place;
};

/// Paints a level in the overview's grid: thumbnail, title and measures.
class LevelTile : public QStyledItemDelegate {
    Q_OBJECT

public:
    LevelTile(const PackCheck& check, QObject* parent)
        : QStyledItemDelegate(parent), check_(check) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    QStringList measureLines(LevelId id) const;

    const PackCheck& check_;
};

} // namespace sokosmith::ui
