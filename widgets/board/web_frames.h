#pragma once

#include "widgets/board/overlay.h"
#include "widgets/board/web_tiles.h"

namespace sokosmith::ui {

/// Positions of one level, for a web page that steps through them with the scripts in
/// resources/steps.
class WebFrames {
public:
    explicit WebFrames(const Board& level);

    /// Returns the frame's number. Of the overlay it draws paths, labels and frames round cells.
    int add(const Board& position, const Overlay& overlay = {});

    /// The slider and its buttons.
    static std::string controls(int lastStep);
    /// What must stand in the page's body, with `data` for its script.
    std::string markup(io::Json data) const;
    static std::string script(const QString& name);

private:
    std::string spriteMarkup(const Sprite& drawn);

    WebTiles tiles_{nullptr};
    std::string ground_;
    QSize size_;
    std::map<std::string, int> numbers_;
};

} // namespace sokosmith::ui
