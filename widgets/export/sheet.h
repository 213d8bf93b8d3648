#pragma once

#include "core/batch/pack.h"
#include "widgets/export/picture.h"

#include <QImage>
#include <QPageSize>

#include <stop_token>

namespace sokosmith::ui {

inline constexpr int maxSheetColumns = 6;

/// Levels laid out on pages for printing, each with its number and title.
struct Sheet {
    QString heading;
    std::vector<Level> levels;
    PictureStyle style;
    int columns = 3;
    QPageSize::PageSizeId paper = QPageSize::A4;

    static Sheet of(const io::Pack& pack);

    int pageCount() const;
    /// Empty once stopped.
    QByteArray toPdf(const std::stop_token& stop = {}) const;
    QImage firstPage(int height) const;
};

} // namespace sokosmith::ui
