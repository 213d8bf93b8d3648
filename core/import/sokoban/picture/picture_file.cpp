#include "core/import/sokoban/picture/picture_file.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/text/sok_format.h"
#include "core/game/transform.h"
#include "core/import/sokoban/picture/picture_reader.h"

namespace sokosmith::io {

bool isPicture(std::string_view bytes) {
    return bytes.starts_with("\x89PNG\r\n") || bytes.starts_with("\xFF\xD8\xFF");
}

ReadResult readPictureFile(std::string_view bytes,
                           DecodedPicture (*decode)(std::string_view bytes)) {
    if (!decode)
        return {.error = messages::pictureUnsupported()};
    const DecodedPicture picture = decode(bytes);
    if (!picture.error.empty())
        return {.error = picture.error};
    const PictureReading reading = readPicture(picture.pixels);
    if (!reading.cost)
        return {.error = messages::noLevelInPicture()};
    Board board = trimmed(reading.board());
    if (isTooLarge(rowsOf(board), columnsOf(board)))
        return {.error = messages::boardTooBig(maxBoardSide, maxBoardSide)};
    return {.collection = {.levels = {{.board = std::move(board)}}},
            .format = &sokFormat(),
            .warnings = reading.warnings(),
            .imported = true};
}

} // namespace sokosmith::io
