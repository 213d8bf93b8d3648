#pragma once

#include "widgets/board/board_view.h"
#include "widgets/shell/workspace.h"

#include <QMainWindow>

namespace sokosmith::ui {
class Files;
}

namespace sokosmith::test {

/// Rows joined by '|', in the usual marks.
sokoban::Board sokobanPicture(const QString& rows);

/// Works a window as its user would.
class Driver {
public:
    explicit Driver(ui::Workspace& shared) : workspace(shared) {}

    ui::Document& open(std::vector<Level> levels);
    ui::Document& open(const Board& board) { return open({Level{{}, board}}); }

    ui::BoardView& view() const { return workspace.boardView(); }
    ui::Document& document() const { return *workspace.document(); }
    const sokobond::Board& atoms() const {
        return std::get<sokobond::Board>(workspace.level()->board);
    }
    /// The current Sokoban board as sokobanPicture() reads it, blank margins included.
    QString picture() const;
    /// The document as it would be saved.
    QByteArray bytes() const;

    template <class T>
    T& find(const QString& name = {}) const {
        T* found = workspace.window().findChild<T*>(name);
        found = found ? found : workspace.findChild<T*>(name);
        if (!found)
            qFatal("The window has no %s", qPrintable(name));
        return *found;
    }
    QAction& action(const QString& name) const;
    QString label(const QString& name) const;
    void show(QSize size) const;
    void trigger(const QString& name) const;
    /// Presses on the first cell, moves through the others and lets go.
    void drag(const std::vector<Cell>& cells, Qt::MouseButton button = Qt::LeftButton) const;
    void click(Cell cell, Qt::MouseButton button = Qt::LeftButton) const { drag({cell}, button); }
    /// `point` is in cells: x to the right, y down.
    void clickAt(QPointF point, Qt::MouseButton button = Qt::LeftButton) const;
    void press(std::initializer_list<Qt::Key> keys, Qt::KeyboardModifiers modifiers = {}) const;

    /// Runs `act`, pressing the button with this text in the question that it asks. Returns the
    /// question; empty where none was asked.
    static QString answer(const QString& button, const std::function<void()>& act);
    /// Presses the button with this text in the bar of that name, which must show.
    void choose(const QString& bar, const QString& button) const;
    /// Closes the error message that is showing, and returns its text.
    QString takeError() const;

    ui::Workspace& workspace;

private:
    void dragThrough(const QList<QPointF>& positions, Qt::MouseButton button) const;
};

/// Forgets the games, the records and the tabs of the test before.
struct FreshStart {
    FreshStart();
};

/// Owns a window and its workspace, which a Driver needs before it is made.
struct BareWindow : FreshStart {
    QMainWindow window;
    ui::Workspace bare{window};
};

/// A shown window with the editor's own features, and no solver.
class EditorRig : public BareWindow, public Driver {
public:
    EditorRig();

    ui::Files& files;
};

} // namespace sokosmith::test
