#pragma once

#include "widgets/design/idea_check.h"

#include <QWidget>

class QAction;
class QLineEdit;
class QMenu;
class QScrollArea;

namespace sokosmith::ui {

class MustTool;

/// The current level's idea: the designer's words, each must with its verdict, and any rival to the
/// intended solution. It also draws the musts on the board.
class IdeaView : public QWidget {
    Q_OBJECT

public:
    explicit IdeaView(Workspace& workspace);

signals:
    void fixesWanted(sokosmith::Must must);

private:
    void addMenu();
    void refresh();
    void showWords();
    QWidget* rowFor(std::size_t number);
    QWidget* rivalRow();
    void drawMusts();

    Workspace& workspace_;
    IdeaCheck* check_;
    MustTool* tool_;
    QLineEdit* words_;
    QScrollArea* rows_;
    QMenu* menu_ = nullptr;
    QAction* drawn_ = nullptr;
    quint64 gesture_ = 0;
};

} // namespace sokosmith::ui
