#include "widgets/export/gif_writer.h"

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <span>

namespace sokosmith::ui {
namespace {

constexpr int gifColours = 256;

std::span<const QRgb> pixelRow(const QImage& image, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)),
            static_cast<std::size_t>(image.width())};
}

int colourGap(QRgb a, QRgb b) {
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) +
           std::abs(qBlue(a) - qBlue(b));
}

/// The commonest colours, but no two that look alike. Flat artwork needs no more, and no dithering.
QList<QRgb> paletteFor(const QList<QImage>& samples) {
    QHash<QRgb, int> counts;
    for (const QImage& sample : samples)
        for (int y = 0; y < sample.height(); ++y)
            for (const QRgb pixel : pixelRow(sample, y))
                ++counts[pixel];
    QList<QRgb> colours = counts.keys();
    std::ranges::sort(colours, {}, [&](QRgb colour) { return std::pair(-counts[colour], colour); });
    QList<QRgb> palette;
    for (const QRgb colour : std::as_const(colours))
        if (palette.size() < gifColours &&
            std::ranges::none_of(palette, [&](QRgb kept) { return colourGap(kept, colour) < 12; }))
            palette << colour;
    return palette;
}

} // namespace

GifWriter::GifWriter(const QList<QImage>& samples) : palette_(paletteFor(samples)) {
    std::array<GifColorType, gifColours> colours{};
    std::ranges::transform(palette_, colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)),
                            static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{gifColours, 8, false, colours.data()};
    file_ = EGifOpen(this, append, nullptr);
    isWhole_ = file_ != nullptr;
    if (!isWhole_)
        return;
    EGifSetGifVersion(file_, true);
    constexpr std::array<GifByteType, 3> endless{1, 0, 0};
    isWhole_ =
        EGifPutScreenDesc(file_, samples[0].width(), samples[0].height(), 8, 0, &map) == GIF_OK &&
        EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
        EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0") == GIF_OK &&
        EGifPutExtensionBlock(file_, endless.size(), endless.data()) == GIF_OK &&
        EGifPutExtensionTrailer(file_) == GIF_OK;
}

GifWriter::~GifWriter() {
    finish();
}

void GifWriter::add(const QImage& frame, int centiseconds) {
    const QRect area = changedIn(frame);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> packed{};
    EGifGCBToExtension(&control, packed.data());
    isWhole_ =
        isWhole_ &&
        EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()) == GIF_OK &&
        EGifPutImageDesc(file_, area.x(), area.y(), area.width(), area.height(), false, nullptr) ==
            GIF_OK;
    std::vector<GifPixelType> line(area.width());
    for (int y = area.top(); y <= area.bottom() && isWhole_; ++y) {
        std::ranges::transform(pixelRow(frame, y).subspan(area.x(), area.width()), line.begin(),
                               [this](QRgb pixel) { return indexOf(pixel); });
        isWhole_ = EGifPutLine(file_, line.data(), area.width()) == GIF_OK;
    }
    last_ = frame;
}

QByteArray GifWriter::finish() {
    if (file_ != nullptr && EGifCloseFile(std::exchange(file_, nullptr), nullptr) != GIF_OK)
        isWhole_ = false;
    return isWhole_ && !lostBytes_ ? bytes_ : QByteArray();
}

int GifWriter::append(GifFileType* file, const std::uint8_t* bytes, int count) {
    auto& writer = *static_cast<GifWriter*>(file->UserData);
    try {
        writer.bytes_.append(reinterpret_cast<const char*>(bytes), count);
        return count;
    } catch (const std::bad_alloc&) { // It must not pass through C.
        writer.lostBytes_ = true;
        return 0;
    }
}

std::uint8_t GifWriter::indexOf(QRgb colour) {
    auto known = indices_.find(colour);
    if (known == indices_.end()) {
        const auto nearest = std::ranges::min_element(
            palette_, {}, [colour](QRgb kept) { return colourGap(kept, colour); });
        known = indices_.insert(colour, static_cast<std::uint8_t>(nearest - palette_.begin()));
    }
    return *known;
}

QRect GifWriter::changedIn(const QImage& frame) const {
    if (last_.isNull())
        return frame.rect();
    QRect changed;
    for (int y = 0; y < frame.height(); ++y) {
        const std::span<const QRgb> now = pixelRow(frame, y);
        const std::span<const QRgb> before = pixelRow(last_, y);
        if (std::ranges::equal(now, before))
            continue;
        const auto left = std::ranges::mismatch(now, before).in1 - now.begin();
        const auto right =
            now.rend() - std::mismatch(now.rbegin(), now.rend(), before.rbegin()).first;
        changed |= QRect(static_cast<int>(left), y, static_cast<int>(right - left), 1);
    }
    return changed.isEmpty() ? QRect(0, 0, 1, 1) : changed;
}

} // namespace sokosmith::ui
