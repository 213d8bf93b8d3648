#pragma once

#include "widgets/library/library_search.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace sokosmith::ui {

class Workspace;

/// What to look for in the library.
class SearchForm : public QWidget {
    Q_OBJECT

public:
    explicit SearchForm(Workspace& workspace);

    LibraryQuery query() const;
    /// Looks for the level or the screenshot on the clipboard.
    void paste();

signals:
    void edited();
    void refused(const QString& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setBoard(std::optional<Board> board);

    Workspace& workspace_;
    QLineEdit* words_;
    QPushButton* paste_;
    QComboBox* solved_;
    std::array<QSpinBox*, 4> limits_{}; ///< The fewest and most pieces, the width and the height.
    std::optional<Board> board_;
};

} // namespace sokosmith::ui
