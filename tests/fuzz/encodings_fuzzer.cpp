#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "tests/fuzz/check.h"

#include <QByteArrayView>

/// The first line is the name that --encoding gives, perhaps empty; the rest is the file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    std::string_view bytes = fuzz::textOf(data, size);
    const std::string wanted(fuzz::takeUpTo(bytes, '\n'));
    const io::Decoded decoded = io::decode(bytes, wanted);
    if (!decoded.error.empty())
        return 0;
    const std::string_view text = decoded.text();
    fuzz::check(QByteArrayView(text).isValidUtf8(), "the text is UTF-8");
    const std::string saved = std::string(io::byteOrderMark).append(text);
    fuzz::check(io::decode(saved, wanted).text() == text, "Unicode is left alone");
    return 0;
}
