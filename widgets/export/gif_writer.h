#pragma once

#include <QHash>
#include <QImage>

struct GifFileType;

namespace sokosmith::ui {

/// Writes an animated GIF that loops. Each frame stores only the rectangle that has changed.
class GifWriter {
public:
    /// The samples have the frames' size, and between them the colours that matter.
    explicit GifWriter(const QList<QImage>& samples);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    void add(const QImage& frame, int centiseconds);
    /// Empty where the library failed.
    QByteArray finish();

private:
    static int append(GifFileType* file, const std::uint8_t* bytes, int count);
    std::uint8_t indexOf(QRgb colour);
    QRect changedIn(const QImage& frame) const;

    QByteArray bytes_;
    GifFileType* file_ = nullptr;
    bool isWhole_ = true;
    bool lostBytes_ = false; ///< giflib reports no failure to write a header or an extension.
    QList<QRgb> palette_;
    QHash<QRgb, std::uint8_t> indices_;
    QImage last_;
};

} // namespace sokosmith::ui
