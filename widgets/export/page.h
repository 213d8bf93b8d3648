#pragma once

#include "core/game/level.h"

#include <QByteArray>
#include <QString>

#include <memory>

namespace sokosmith::ui {

class Skin;

/// One HTML file that plays levels in a browser and needs nothing else. Its parts are in
/// resources/page.
struct Page {
    QString heading;
    std::vector<Level> levels; ///< All valid.
    std::vector<int> leftOut;  ///< The rows of those that cannot be played.
    bool hasSolutions = true;
    std::shared_ptr<const Skin> skin;

    /// Takes the levels on these rows of the collection, numbered as they are there.
    static Page of(const Collection& collection, const std::vector<int>& rows);

    /// Its buttons are in the current language. Empty where it has no level.
    QByteArray toHtml() const;
};

} // namespace sokosmith::ui
