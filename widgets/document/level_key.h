#pragma once

#include "core/game/board.h"
#include "core/grid/symmetry.h"

#include <QString>

namespace sokosmith::ui {

/// What a level's records are stored under, however it is turned, mirrored or decorated. Moves are
/// stored as they go on its canonical form.
class LevelKey {
public:
    explicit LevelKey(const Board& board);

    /// An invalid level has no records.
    bool isValid() const { return !id_.isEmpty(); }
    /// The same for duplicates, whose players may start on different cells of one region.
    const QString& id() const { return id_; }
    /// The id and the player's cell, on which the counts of moves depend.
    const QString& text() const { return text_; }
    /// Equal for two boards of one key that face the same way.
    int orientation() const { return static_cast<int>(symmetry_); }

    QString stored(std::string_view moves) const;
    std::string asDrawn(const QString& stored) const;

private:
    QString id_;
    QString text_;
    Symmetry symmetry_ = Symmetry::Identity;
};

/// The same for every position of a valid level, however it is turned.
QString outlineId(const Board& board);

} // namespace sokosmith::ui
