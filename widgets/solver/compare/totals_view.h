#pragma once

#include <QTableView>

namespace sokosmith::ui {

class Comparison;

/// A row for each configuration: what it has solved, and the time and nodes of what it has decided.
class TotalsView : public QTableView {
    Q_OBJECT

public:
    explicit TotalsView(const Comparison& comparison);
};

} // namespace sokosmith::ui
