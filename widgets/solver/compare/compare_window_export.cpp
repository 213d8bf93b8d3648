// What the Export button of Compare offers.
#include "core/batch/report/result_tables.h"
#include "widgets/common/message_text.h"
#include "widgets/common/result_charts.h"
#include "widgets/common/save_prompt.h"
#include "widgets/common/status_label.h"
#include "widgets/solver/compare/compare_window.h"
#include "widgets/solver/compare/comparison.h"
#include "widgets/solver/compare/comparison_chart.h"
#include "widgets/solver/compare/mark_pages.h"
#include "widgets/solver/compare/measure_view.h"

#include <QFileDialog>
#include <QMenu>
#include <QSortFilterProxyModel>
#include <QTabWidget>

namespace sokosmith::ui {

QMenu* CompareWindow::makeExportMenu() {
    auto* menu = new QMenu(this);
    withText(menu->addAction(QString(), this,
                             [this] { offerResults("html", reportBytes(), io::Content::Other); }),
             TR("Report as HTML…"));
    QAction* marks = menu->addAction(QString(), this, [this] {
        auto* dialog = new QFileDialog(this, tr("A Folder for the Marks"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, this, &CompareWindow::saveMarksTo);
        dialog->open();
    });
    keepText(marks, "text", TR("Gradebook and Pages…"));
    connect(menu, &QMenu::aboutToShow, marks, [this, marks] {
        marks->setVisible(comparison_->isMarking());
        marks->setEnabled(!comparison_->isRunning());
    });
    menu->addSeparator();
    addTableExports(*menu);
    menu->addSeparator();
    addMeasureExports(*menu);
    menu->addSeparator();
    addChartExports(*menu);
    return menu;
}

void CompareWindow::addTableExports(QMenu& menu) {
    const auto add = [&](TableFormat format, const QString& name, const QString& suffix) {
        QAction* action = menu.addAction(QString(), this, [this, format, suffix] {
            offerResults(suffix, tableBytes(format),
                         format == TableFormat::JsonLines ? io::Content::Results
                                                          : io::Content::Other);
        });
        keepText(action, "text", [name] { return tr("Table as %1…").arg(name); });
    };
    add(TableFormat::Csv, "CSV", "csv");
    add(TableFormat::Json, "JSON", "json");
    add(TableFormat::JsonLines, "JSON Lines", "jsonl");
    add(TableFormat::Markdown, "Markdown", "md");
}

void CompareWindow::addMeasureExports(QMenu& menu) {
    const auto add = [&](std::string (*write)(const io::Table&), const QString& name,
                         const QString& suffix) {
        QAction* action = menu.addAction(QString(), this, [this, write, suffix] {
            const std::vector<io::ResultRow> rows = finishedRows();
            const io::Standings standings(rows);
            io::Table table = io::measureTable(standings, measures_->measure());
            table.caption += ' ' + standings.conditions().english();
            offerFile(suffix, QByteArray::fromStdString(write(table)));
        });
        keepText(action, "text", [name] { return tr("The Measure by Level as %1…").arg(name); });
    };
    add(io::toCsv, "CSV", "csv");
    add(io::toMarkdown, "Markdown", "md");
    add(io::toLatex, "LaTeX", "tex");
}

void CompareWindow::addChartExports(QMenu& menu) {
    const auto shownChart = [this] {
        return tabs_->currentWidget()->findChild<ComparisonChart*>();
    };
    for (const PictureFormat format : {PictureFormat::Png, PictureFormat::Svg}) {
        QAction* action = menu.addAction(QString(), this, [this, format, shownChart] {
            Chart chart = shownChart()->chart();
            chart.caption = messageText(comparison_->standings().conditions());
            offerFile(suffixOf(format), chart.toFile(format, chart.up.title));
        });
        keepText(action, "text",
                 [format] { return tr("Chart as %1…").arg(suffixOf(format).toUpper()); });
        connect(tabs_, &QTabWidget::currentChanged, action,
                [action, shownChart] { action->setEnabled(shownChart()); });
    }
}

QByteArray CompareWindow::tableBytes(TableFormat format) const {
    return ui::tableBytes(finishedRows(), format);
}

std::vector<io::ResultRow> CompareWindow::finishedRows() const {
    std::vector<io::ResultRow> rows;
    for (int row = 0; row < sorted_->rowCount(); ++row) {
        const Trial& trial =
            comparison_->trials()[sorted_->mapToSource(sorted_->index(row, 0)).row()];
        if (trial.state == Trial::State::Done)
            rows.push_back(trial.row);
    }
    return rows;
}

QByteArray CompareWindow::reportBytes() const {
    const std::vector<io::ResultRow> rows = finishedRows();
    return QByteArray::fromStdString(reportWithCharts(io::Standings(rows), heading_));
}

void CompareWindow::saveMarksTo(const QString& folder) {
    std::map<const io::ResultRow*, const Board*> boards;
    for (const Trial& trial : comparison_->trials())
        boards[&trial.row] = comparison_->boardOf(trial);
    if (const std::optional<Message> fault =
            saveMarks(folder, comparison_->standings(),
                      [&](const io::ResultRow& row) { return boards[&row]; }))
        return note_->report(messageText(*fault), Tone::Danger);
    note_->report([folder] { return tr("Exported to %1").arg(folder); });
    comparison_->setUnsaved(false);
}

void CompareWindow::offerResults(const QString& suffix, const QByteArray& bytes,
                                 io::Content content) {
    offerFile(suffix, bytes, content, [this, rows = comparison_->doneCount()] {
        comparison_->setUnsaved(comparison_->doneCount() != rows);
    });
}

void CompareWindow::offerFile(const QString& suffix, const QByteArray& bytes, io::Content content,
                              const std::function<void()>& onSaved) {
    askWhereToExport(this, tr("comparison"), suffix, [=, this](const QString& path) {
        if (const QString error = exportBytes(path, bytes, content); !error.isEmpty())
            return note_->report(error, Tone::Danger);
        note_->report([path] { return tr("Exported to %1").arg(path); });
        if (onSaved)
            onSaved();
    });
}

} // namespace sokosmith::ui
