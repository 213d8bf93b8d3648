#include "widgets/solver/compare/totals_view.h"

#include "widgets/common/result_text.h"
#include "widgets/common/tables.h"
#include "widgets/solver/compare/comparison.h"

#include <QHeaderView>

namespace sokosmith::ui {

TotalsView::TotalsView(const Comparison& comparison) {
    const auto number = [&comparison](const Text& heading, QString (*text)(const io::RunTotals&)) {
        return TextTable::Column{heading,
                                 [&comparison, text](int row) {
                                     return TextTable::Cell{text(comparison.totals()[row])};
                                 },
                                 true};
    };
    auto* table = new TextTable(
        {{TR("Configuration"),
          [&comparison](int row) { return TextTable::Cell{comparison.configurations()[row]}; }},
         number(TR("Levels"), [](const io::RunTotals& run) { return countText(run.levels); }),
         number(TR("Solved"), [](const io::RunTotals& run) { return countText(run.solved); }),
         number(TR("Decided"), [](const io::RunTotals& run) { return countText(run.decided); }),
         number(TR("Time on those"),
                [](const io::RunTotals& run) { return secondsText(run.seconds); }),
         number(TR("Nodes on those"),
                [](const io::RunTotals& run) {
                    return run.expanded ? countText(*run.expanded) : QString(QChar(0x2013));
                })},
        this);
    setObjectName("totals");
    setModel(table);
    styleAsList(*this);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    const auto refresh = [table, &comparison] {
        table->refresh(static_cast<int>(comparison.totals().size()));
    };
    connect(&comparison, &Comparison::modelReset, this, refresh);
    connect(&comparison, &Comparison::progressed, this, refresh);
}

} // namespace sokosmith::ui
