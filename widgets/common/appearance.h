#pragma once

#include "widgets/common/theme.h"

#include <QIcon>

#include <functional>
#include <optional>

namespace sokosmith::ui {

/// The theme that goes with the application's palette. A widget gets QEvent::PaletteChange and a
/// repaint when it changes.
const Theme& currentTheme();

/// Gives the whole application the light or the dark look.
void applyTheme(const Theme& theme);

/// Paints all boards with this skin from now on; null for none.
void applySkin(const std::shared_ptr<const Skin>& skin);

/// resources/icons/NAME.svg, in the tone's colour or else that of the palette's text.
QIcon icon(const QString& name, std::optional<Tone> tone = {});

QIcon applicationIcon();

using IconPainter = std::function<void(QPainter& painter, int side, bool enabled)>;
/// An icon that is painted afresh for each size and theme.
QIcon paintedIcon(IconPainter paint);

/// Makes a tooltip that shows `text` as it is, however much it looks like HTML. (A label takes
/// setTextFormat(Qt::PlainText) instead.)
QString plainToolTip(const QString& text);

} // namespace sokosmith::ui
