#pragma once

#include <QWidget>

#include <vector>

namespace sokosmith::ui {

class Playhead;
class Scrubber;

/// The buttons, scrubber and speed control of a Playhead.
class Transport : public QWidget {
    Q_OBJECT

public:
    /// What the playhead counts: a game's moves, or a search's steps.
    enum class Unit : std::uint8_t { Move, Step };

    explicit Transport(Playhead& playhead, Unit unit = Unit::Move);

    /// Flags these steps on the scrubber.
    void setMarks(const std::vector<int>& steps);

private:
    Scrubber* scrubber_;
};

} // namespace sokosmith::ui
