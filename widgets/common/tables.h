#pragma once

#include "widgets/common/text.h"

#include <QAbstractTableModel>
#include <QColor>

class QTableView;

namespace sokosmith::ui {

/// Compact rows, of which one at a time is chosen.
void styleAsList(QTableView& table);

/// A table that is only read, and whose cells are made when they are shown.
class TextTable : public QAbstractTableModel {
public:
    struct Cell {
        QString text;
        QColor color; ///< Invalid for the usual one.
    };
    struct Column {
        Text heading;
        std::function<Cell(int row)> cell;
        bool isNumber = false;
    };

    TextTable(std::vector<Column> columns, QObject* parent);

    /// Every cell may have changed.
    void refresh(int rows);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : rows_;
    }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Column> columns_;
    int rows_ = 0;
};

} // namespace sokosmith::ui
