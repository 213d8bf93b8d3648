#pragma once

#include "widgets/common/theme.h"
#include "widgets/export/pack/pack_check.h"

#include <QDialog>

class QComboBox;
class QListView;
class QPushButton;
class QTabWidget;

namespace sokosmith::ui {

class DifficultyCurve;
class FindingsList;
class SortedLevels;
class StatusLabel;
class Workspace;

/// The current collection as a pack: its levels in a grid, their curve of difficulty, what the
/// check finds, and how the testers fared. It works only while it shows.
class OverviewWindow : public QDialog {
    Q_OBJECT

public:
    explicit OverviewWindow(Workspace& workspace);

    void showTesters(const QString& news, Tone tone);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeTools();
    QWidget* makeGrid();
    QWidget* makeTabs();
    void follow(Document* document);
    void refresh();
    void showCurrent();
    void shareSelection();
    void pasteResults();

    Workspace& workspace_;
    PackCheck check_{this};
    SortedLevels* sorted_;
    QComboBox* measure_;
    QPushButton* keepOrder_ = nullptr;
    QPushButton* draft_ = nullptr;
    QListView* grid_;
    DifficultyCurve* curve_;
    QTabWidget* tabs_;
    FindingsList* flaws_;
    FindingsList* testers_;
    StatusLabel* pasted_;
    bool isSyncing_ = false; ///< The grid and the workspace are being made to match.
};

} // namespace sokosmith::ui
