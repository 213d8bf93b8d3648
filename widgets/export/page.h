#pragma once

#include "core/batch/pack.h"

#include <QByteArray>
#include <QString>

#include <memory>

namespace sokosmith::ui {

class Skin;

/// One HTML file that plays levels in a browser and needs nothing else. Its parts are in
/// resources/page.
struct Page {
    QString heading;
    std::string comment;
    std::vector<Level> levels; ///< All valid.
    bool hasSolutions = true;
    std::shared_ptr<const Skin> skin;

    /// Leaves out the levels that cannot be played.
    static Page of(const io::Pack& pack);

    /// Empty where it has no level.
    QByteArray toHtml() const;
};

} // namespace sokosmith::ui
