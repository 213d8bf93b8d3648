#include "core/game/problem.h"
#include "core/game/transform.h"
#include "core/import/sokoban/picture/picture_reader.h"
#include "tests/fuzz/check.h"

/// Decoding is Qt's, so the bytes are drawn here: a tile's width and height, then rows of text with
/// a tile for each character.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    if (size < 3 || size > 200)
        return 0;
    const int width = 1 + data[0] % 13;
    const int height = 1 + data[1] % 13;
    const std::string_view text = fuzz::textOf(data + 2, size - 2);
    const int columns = static_cast<int>(std::min(text.find('\n'), text.size() - 1)) + 1;
    io::Pixels pixels{columns * width, static_cast<int>(text.size()) / columns * height};
    for (int y = 0; y < pixels.height; ++y)
        for (int x = 0; x < pixels.width; ++x) {
            const auto mark = static_cast<std::uint8_t>(text[y / height * columns + x / width]);
            const bool inMiddle = x % width > 1 && y % height > 1;
            pixels.rgb.push_back((inMiddle ? mark * 0x3D1B57U : mark % 2 * 0x808080U) & 0xFFFFFFU);
        }
    // Looking for the grid takes a hundred times as long as reading one.
    const io::PictureReading reading =
        data[0] == 255 ? io::readPicture(pixels)
                       : io::readPicture(pixels, {0, 0, 1.0 * width, 1.0 * height});
    fuzz::check(!reading.cost || !whyInvalid(trimmed(reading.board())),
                "a level that is found is valid");
    reading.warnings();
    io::Legend corrections(reading.legend.size());
    if (!corrections.empty())
        corrections[data[0] % corrections.size()] = io::allRoles[data[1] % io::allRoles.size()];
    io::corrected(reading, corrections).warnings();
    if (data[1] >= 240)
        io::readPicture(pixels, {data[0] - 100.5, data[1] - 100.5, data[2] / 4.0, data[2] / 3.0})
            .warnings();
    return 0;
}
