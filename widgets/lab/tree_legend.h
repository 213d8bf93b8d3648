#pragma once

#include <QLabel>

namespace sokosmith::ui {

/// Says what the colours of a search's tree mean.
class TreeLegend : public QLabel {
    Q_OBJECT

public:
    TreeLegend();

protected:
    void changeEvent(QEvent* event) override;

private:
    void write();
};

} // namespace sokosmith::ui
