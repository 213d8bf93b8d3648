#pragma once

#include "core/batch/report/gradebook.h"

#include <QWidget>

class QTableView;

namespace sokosmith::ui {

class Comparison;
class StatusLabel;
class TextTable;

/// The runs in the order of their ranks or, for a class, its marks.
class TotalsView : public QWidget {
    Q_OBJECT

public:
    explicit TotalsView(const Comparison& comparison);

protected:
    void showEvent(QShowEvent* event) override;

private:
    TextTable* makeTotals();
    TextTable* makeMarks();
    void refresh();

    const Comparison& comparison_;
    std::vector<io::Standings::Totals> totals_;
    std::vector<io::Grade> grades_;
    QStringList names_;
    qsizetype common_ = 0; ///< The levels that every run has decided.
    TextTable* totalsModel_;
    TextTable* marksModel_;
    QTableView* table_;
    StatusLabel* caption_;
};

} // namespace sokosmith::ui
