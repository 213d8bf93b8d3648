#pragma once

#include "core/batch/report/html_report.h"
#include "core/batch/save.h"
#include "widgets/solver/compare/result_files.h"

#include <QDialog>

class QMenu;
class QProgressBar;
class QSortFilterProxyModel;
class QTabWidget;
class QTableView;

namespace sokosmith::ui {

class Comparison;
class ComparisonSetup;
class MeasureView;
class StatusLabel;
class Workspace;

/// Races runs against each other, beside the main window.
class CompareWindow : public QDialog {
    Q_OBJECT

public:
    explicit CompareWindow(Workspace& workspace);

    void run();
    /// Shows the command line's result files as one table.
    void openResults(const QStringList& paths);
    void askForResults();
    /// The finished rows, in the order shown.
    QByteArray tableBytes(TableFormat format) const;
    QByteArray reportBytes() const;
    /// The gradebook and each submission's page.
    void saveMarksTo(const QString& folder);
    /// Closing cancels the searches.
    void done(int result) override;

private:
    QWidget* makeTable();
    void sizeColumns();
    QWidget* makeTabs();
    QLayout* makeButtons();
    QMenu* makeExportMenu();
    std::vector<io::ResultRow> finishedRows() const;
    /// Asks where they took long to get and are not exported.
    bool mayDiscardResults();
    void addTableExports(QMenu& menu);
    void addMeasureExports(QMenu& menu);
    void addChartExports(QMenu& menu);
    void offerResults(const QString& suffix, const QByteArray& bytes, io::Content content);
    void offerFile(const QString& suffix, const QByteArray& bytes,
                   io::Content content = io::Content::Other,
                   const std::function<void()>& onSaved = {});
    void showProgress();

    Workspace& workspace_;
    Comparison* comparison_;
    QSortFilterProxyModel* sorted_;
    ComparisonSetup* setup_;
    QTableView* table_;
    QTabWidget* tabs_;
    MeasureView* measures_ = nullptr;
    io::ReportHeading heading_; ///< Of the experiment that gave the results.
    StatusLabel* conditions_;
    StatusLabel* note_;
    QProgressBar* progress_;
    QPushButton* run_ = nullptr;
    QPushButton* cancel_ = nullptr;
    QPushButton* export_ = nullptr;
};

/// Adds Compare and Open Results to the Solve menu.
void installCompare(Workspace& workspace);

} // namespace sokosmith::ui
