#pragma once

#include "core/design/deeds.h"
#include "widgets/common/text.h"

#include <QDialog>

namespace sokosmith::ui {

/// Replays two solutions of one level side by side, from the push where they part. It deletes
/// itself when it is closed.
class PartingWindow : public QDialog {
    Q_OBJECT

public:
    struct Side {
        Text name;
        design::Deeds deeds;
    };

    PartingWindow(const Board& level, const std::array<Side, 2>& sides, QWidget* parent);
};

} // namespace sokosmith::ui
