#pragma once

#include "core/search/hash_index.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace sokosmith::ui {

class LabSession;
class TextTable;

/// Some nodes under a caption. Choosing one selects it in the session.
class NodeTable : public QWidget {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t {
        OpenList, ///< In the order in which the search would take them.
        Children, ///< Of the selected node, with what became of each.
    };
    /// A longer open list is counted, but not listed.
    static constexpr std::size_t maxRows = 1000;

    NodeTable(LabSession& session, Kind kind);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitToFont();
    TextTable* makeModel();
    void listOpenNodes();
    void listChildren();
    void markSelected();

    LabSession& session_;
    Kind kind_;
    std::vector<search::StateId> nodes_;
    QLabel* caption_;
    QTableView* view_;
    TextTable* model_;
    bool choosing_ = false;
};

} // namespace sokosmith::ui
