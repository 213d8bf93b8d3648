#pragma once

#include "widgets/library/library.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QTableView;

namespace sokosmith::ui {

class SearchForm;
class StatusLabel;
class TextTable;

/// Finds a level in the library, shows it, and opens it.
class LibraryWindow : public QDialog {
    Q_OBJECT

public:
    explicit LibraryWindow(Workspace& workspace);

    const LibraryMatches& matches() const { return matches_; }

signals:
    void searched();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeSide();
    void addTable();
    void addRoots(const QStringList& paths);
    void listRoots();
    void search();
    void showMatches(LibraryMatches matches, const LibraryQuery& query);
    const LibraryLevel* chosen() const;
    void preview();
    void openChosen();

    Workspace& workspace_;
    Library& library_;
    SearchForm* form_;
    QTableView* table_;
    TextTable* model_ = nullptr;
    QListWidget* roots_;
    QLabel* picture_;
    StatusLabel* summary_;
    StatusLabel* indexing_;
    LibraryMatches matches_;
    bool isStale_ = false; ///< Something has changed since the running search began.
    Job search_;
    Job preview_;
};

} // namespace sokosmith::ui
