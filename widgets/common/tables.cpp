#include "widgets/common/tables.h"

#include "widgets/common/appearance.h"

#include <QHeaderView>
#include <QTableView>

namespace sokosmith::ui {

void styleAsList(QTableView& table) {
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setAlternatingRowColors(true);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 8);
    table.horizontalHeader()->setHighlightSections(false);
}

TextTable::TextTable(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {
    onLanguageChange(this, [this] { refresh(rows_); });
}

void TextTable::refresh(int rows) {
    beginResetModel();
    rows_ = rows;
    endResetModel();
}

int TextTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TextTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Column& column = columns_[index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return column.cell(index.row()).text;
    case Qt::ToolTipRole:
        return plainToolTip(column.cell(index.row()).text);
    case Qt::ForegroundRole: {
        const QColor color = column.cell(index.row()).color;
        return color.isValid() ? QVariant(color) : QVariant();
    }
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    default:
        return {};
    }
}

QVariant TextTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (columns_[section].isNumber ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    return role == Qt::DisplayRole ? columns_[section].heading() : QVariant();
}

} // namespace sokosmith::ui
