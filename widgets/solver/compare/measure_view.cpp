#include "widgets/solver/compare/measure_view.h"

#include "widgets/common/result_charts.h"
#include "widgets/common/result_text.h"
#include "widgets/common/tables.h"
#include "widgets/solver/compare/comparison.h"
#include "widgets/solver/compare/comparison_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollArea>
#include <QTableView>

namespace sokosmith::ui {
namespace {

enum MeasureForm { BarsForm, MarkersForm, TableForm };

QComboBox* choiceOf(const char* name, const Text& purpose, std::initializer_list<Text> choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    keepText(box, "accessibleName", purpose);
    for (const Text& choice : choices)
        addChoice(box, choice, {});
    return box;
}

/// The chart scrolls, so that the legend of many runs is never cut off.
QBoxLayout* choicesOverChart(QWidget* owner, std::initializer_list<QWidget*> choices,
                             QWidget* chart) {
    auto* row = new QHBoxLayout;
    for (QWidget* choice : choices)
        row->addWidget(choice);
    row->addStretch();
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(chart);
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins(4, 4, 4, 4);
    column->addLayout(row);
    column->addWidget(area, 1);
    return column;
}

QString valueText(io::Measure measure, double value) {
    return measure == io::Measure::Time     ? secondsText(value)
           : measure == io::Measure::Memory ? memoryText(value)
                                            : countText(static_cast<std::uint64_t>(value));
}

} // namespace

MeasureView::MeasureView(const Comparison& comparison)
    : comparison_(comparison),
      measure_(choiceOf("measure", TR("Measure"),
                        {TR("Nodes"), TR("Length"), TR("Time"), TR("Memory")})),
      form_(choiceOf("measureForm", TR("Form"), {TR("Bars"), TR("Markers"), TR("Table")})),
      chart_(new ComparisonChart(
          comparison,
          [this] {
              const auto style = form_->currentIndex() == MarkersForm ? Series::Style::Markers
                                                                      : Series::Style::Bars;
              return chartByLevel(comparison_.standings(), measure(), style,
                                  {measureTitle(), tr("Level"), tr("Limit reached")});
          })),
      table_(new QTableView) {
    table_->setObjectName("measureTable");
    styleAsList(*table_);
    choicesOverChart(this, {measure_, form_}, chart_)->addWidget(table_, 1);
    for (const QComboBox* box : {measure_, form_})
        connect(box, &QComboBox::currentIndexChanged, this, &MeasureView::refresh);
    connect(&comparison, &Comparison::modelReset, this, &MeasureView::fillTable);
    connect(&comparison, &Comparison::changed, table_->viewport(), qOverload<>(&QWidget::update));
    refresh();
}

io::Measure MeasureView::measure() const {
    return io::allMeasures[measure_->currentIndex()];
}

QString MeasureView::measureTitle() const {
    return std::array{tr("Nodes expanded"),
                      countName(firstCountIn(comparison_.standings().sharedMetric())),
                      tr("Seconds"), tr("Memory in MiB")}[measure_->currentIndex()];
}

void MeasureView::refresh() {
    const bool isTable = form_->currentIndex() == TableForm;
    findChild<QScrollArea*>()->setVisible(!isTable);
    table_->setVisible(isTable);
    table_->viewport()->update();
    chart_->refresh();
}

void MeasureView::fillTable() {
    const auto lineAt = [this](int row) -> const auto& {
        return comparison_.standings().lines()[row];
    };
    std::vector<TextTable::Column> columns{{TR("Level"), [lineAt](int row) {
                                                return TextTable::Cell{
                                                    QString::fromStdString(lineAt(row).fullName())};
                                            }}};
    for (std::size_t run = 0; const std::string& name : comparison_.standings().runs()) {
        const auto cell = [this, lineAt, run = run++](int row) -> TextTable::Cell {
            const io::ResultRow* result = lineAt(row).cells[run];
            if (const auto value =
                    result ? comparison_.standings().valueOf(measure(), *result) : std::nullopt)
                return {valueText(measure(), *value)};
            return {result && io::metLimit(result->result) ? statusText(result->result.status)
                                                           : QChar(0x2013)};
        };
        columns.push_back({QString::fromStdString(name), cell, true});
    }
    auto* model = new TextTable(std::move(columns), this);
    model->refresh(static_cast<int>(comparison_.standings().lines().size()));
    const std::unique_ptr<QAbstractItemModel> old(table_->model());
    const std::unique_ptr<QItemSelectionModel> oldSelection(table_->selectionModel());
    table_->setModel(model);
    table_->horizontalHeader()->setResizeContentsPrecision(50);
    table_->resizeColumnsToContents();
}

ProgressView::ProgressView(const Comparison& comparison) {
    QComboBox* scope =
        choiceOf("progressScope", TR("Levels"), {TR("All levels"), TR("The chosen row's level")});
    chart_ = new ComparisonChart(comparison, [this, &comparison, scope] {
        return ComparisonChart::progress(
            comparison, scope->currentIndex() == 0 ? std::nullopt : std::optional(level_));
    });
    choicesOverChart(this, {scope}, chart_);
    connect(scope, &QComboBox::currentIndexChanged, chart_, &ComparisonChart::refresh);
}

void ProgressView::setLevel(int level) {
    level_ = level;
    chart_->refresh();
}

} // namespace sokosmith::ui
