#pragma once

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
class StatusLabel;
class Workspace;

/// Races configurations against each other, beside the main window.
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
    void offerTable(const QString& suffix, TableFormat format);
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
    StatusLabel* note_;
    QProgressBar* progress_;
    QPushButton* run_ = nullptr;
    QPushButton* cancel_ = nullptr;
    QPushButton* export_ = nullptr;
};

/// Adds Compare and Open Results to the Solve menu.
void installCompare(Workspace& workspace);

} // namespace sokosmith::ui
