#pragma once

#include "core/batch/results.h"

#include <QList>
#include <QPointF>

namespace sokosmith::ui {

/// One run on one level.
struct Trial {
    enum class State : std::uint8_t { Waiting, Running, Done };

    int level = 0; ///< Into Comparison::levels().
    int run = 0;   ///< Into Comparison::runs().
    State state = State::Waiting;
    io::ResultRow row;
    QList<QPointF> history; ///< Nodes expanded against seconds.

    bool is(Status status) const { return state == State::Done && row.result.status == status; }
    bool isDecided() const { return state == State::Done && row.result.isDecided(); }
};

} // namespace sokosmith::ui
