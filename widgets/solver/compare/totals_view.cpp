#include "widgets/solver/compare/totals_view.h"

#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/tables.h"
#include "widgets/solver/compare/comparison.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTableView>

namespace sokosmith::ui {
namespace {

template <class Row, class Count>
TextTable::Column countColumn(const Text& heading, const std::vector<Row>& rows,
                              Count Row::*count) {
    return {heading,
            [&rows, count](int row) { return TextTable::Cell{countText(rows[row].*count)}; }, true};
}

} // namespace

TotalsView::TotalsView(const Comparison& comparison)
    : comparison_(comparison), totalsModel_(makeTotals()), marksModel_(makeMarks()),
      table_(new QTableView), caption_(new StatusLabel("totalsCaption")) {
    table_->setObjectName("totals");
    styleAsList(*table_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->addWidget(table_, 1);
    column->addWidget(caption_);
    connect(&comparison, &Comparison::changed, this, &TotalsView::refresh);
}

TextTable* TotalsView::makeTotals() {
    using Totals = io::Standings::Totals;
    const auto overCommon = [this](const Text& heading, QString (*text)(const Totals&)) {
        return TextTable::Column{
            heading,
            [this, text](int row) {
                const QString value = common_ > 0 ? text(totals_[row]) : QString();
                return TextTable::Cell{value.isEmpty() ? QChar(0x2013) : value};
            },
            true};
    };
    return new TextTable(
        {{TR("Rank"), [](int row) { return TextTable::Cell{countText(row + 1)}; }, true},
         {TR("Run"), [this](int row) { return TextTable::Cell{names_[row]}; }},
         countColumn(TR("Decided"), totals_, &Totals::decided),
         countColumn(TR("At a limit"), totals_, &Totals::atLimit),
         countColumn(TR("Too long"), totals_, &Totals::longer),
         overCommon(
             TR("Nodes"),
             [](const Totals& run) { return run.nodes ? countText(*run.nodes) : QString(); }),
         overCommon(TR("Time"), [](const Totals& run) { return secondsText(run.seconds); })},
        this);
}

TextTable* TotalsView::makeMarks() {
    return new TextTable(
        {countColumn(TR("Rank"), grades_, &io::Grade::rank),
         {TR("Submission"), [this](int row) { return TextTable::Cell{names_[row]}; }},
         countColumn(TR("Right answers"), grades_, &io::Grade::right),
         countColumn(TR("Shortest"), grades_, &io::Grade::shortest),
         countColumn(TR("Excess"), grades_, &io::Grade::excess),
         countColumn(TR("Wrong"), grades_, &io::Grade::wrong),
         countColumn(TR("At a limit"), grades_, &io::Grade::atLimit),
         countColumn(TR("Failed"), grades_, &io::Grade::failed)},
        this);
}

void TotalsView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void TotalsView::refresh() {
    if (!isVisible())
        return;
    const io::Standings& standings = comparison_.standings();
    const bool marks = comparison_.isMarking();
    totals_ = marks ? std::vector<io::Standings::Totals>() : standings.ranking();
    grades_ = marks ? io::gradesOf(standings) : std::vector<io::Grade>();
    names_.clear();
    for (std::size_t row = 0; row < standings.runs().size(); ++row)
        names_ << QString::fromStdString(
            standings.runs()[marks ? grades_[row].run : totals_[row].run]);
    common_ = std::ranges::count_if(standings.lines(), [&](const io::Standings::Line& line) {
        return standings.isDecidedByAll(line);
    });
    totalsModel_->refresh(static_cast<int>(totals_.size()));
    marksModel_->refresh(static_cast<int>(grades_.size()));
    table_->setModel(marks ? marksModel_ : totalsModel_);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    caption_->report([marks, common = common_, all = standings.lines().size()] {
        return marks ? tr("Levels: %1. Excess is the length beyond the proved shortest.").arg(all)
                     : tr("Nodes and time are over the levels that every run decided: %1 of %2.")
                           .arg(common)
                           .arg(all);
    });
}

} // namespace sokosmith::ui
