#include "core/formats/strings/decode.h"

#include "core/base/messages/files.h"
#include "core/base/os/os.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"

#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>
#include <array>

namespace sokosmith::io {
namespace {

/// The length of the well-formed UTF-8 sequence at the start of `bytes`, or 0. Decoding through
/// QString would tell the same at several times the cost, and not where the fault is.
std::size_t sequenceLength(std::string_view bytes) {
    const auto at = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
    const unsigned lead = at(0);
    const std::size_t length = lead < 0xC2   ? 0
                               : lead < 0xE0 ? 2
                               : lead < 0xF0 ? 3
                               : lead < 0xF5 ? 4
                                             : 0;
    if (length == 0 || bytes.size() < length)
        return 0;
    const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (std::size_t i = 2; i < length; ++i)
        if ((at(i) & 0xC0) != 0x80)
            return 0;
    return at(1) >= lowest && at(1) <= highest ? length : 0;
}

std::size_t asciiPrefix(std::string_view bytes) {
    std::size_t at = 0;
    for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
        std::memcpy(&word, bytes.data() + at, sizeof word);
        if ((word & 0x8080808080808080) != 0)
            break;
    }
    while (at < bytes.size() && (bytes[at] & 0x80) == 0)
        ++at;
    return at;
}

std::size_t validUtf8Prefix(std::string_view bytes) {
    std::size_t at = 0;
    while (at < bytes.size()) {
        const std::string_view rest = bytes.substr(at);
        const std::size_t length = (rest[0] & 0x80) == 0 ? asciiPrefix(rest) : sequenceLength(rest);
        if (length == 0)
            break;
        at += length;
    }
    return at;
}

/// Not cleared, so that only the part which is used takes memory.
std::unique_ptr<char[]> roomFor(std::size_t bytes) {
    auto room = std::make_unique_for_overwrite<char[]>(bytes);
    os::prepareToFill(room.get(), bytes);
    return room;
}

struct Utf8Character {
    std::array<char, 3> bytes;
    std::uint8_t length;
};

/// Every byte gets a character of its own, so a wrong guess can be undone later.
constexpr auto windows1252 = [] {
    constexpr std::u16string_view from0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    static_assert(from0x80.size() == 32);
    std::array<Utf8Character, 256> characters{};
    for (unsigned byte = 0; byte < characters.size(); ++byte) {
        const unsigned code = byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : byte;
        const auto bits = [code](unsigned lead, int shift) {
            return static_cast<char>(lead | (code >> shift & 63));
        };
        if (code < 0x80)
            characters[byte] = {{static_cast<char>(code)}, 1};
        else if (code < 0x800)
            characters[byte] = {{bits(0xC0, 6), bits(0x80, 0)}, 2};
        else
            characters[byte] = {{bits(0xE0, 12), bits(0x80, 6), bits(0x80, 0)}, 3};
    }
    return characters;
}();

/// Line by line, since a collection that grew over the years may mix the two.
Decoded decodeUtf8OrWindows(std::string_view bytes, std::size_t valid) {
    if (valid == bytes.size())
        return {.text = bytes};
    Decoded decoded{.guessed = true};
    decoded.warning = messages::readAsWindows1252(lineNumberAt(bytes, valid));
    decoded.storage = roomFor(3 * bytes.size() + 1);
    char* to = decoded.storage.get();
    while (!bytes.empty()) {
        std::size_t start = validUtf8Prefix(bytes);
        while (start > 0 && start < bytes.size() && bytes[start - 1] != '\n' &&
               bytes[start - 1] != '\r')
            --start;
        to = std::copy_n(bytes.data(), start, to);
        bytes.remove_prefix(start);
        const std::string_view rest = bytes;
        takeLine(bytes);
        for (const char byte : rest.substr(0, rest.size() - bytes.size())) {
            const Utf8Character& character = windows1252[static_cast<unsigned char>(byte)];
            std::memcpy(to, &character, sizeof character);
            to += character.length;
        }
    }
    decoded.text = {decoded.storage.get(), to};
    return decoded;
}

/// ICU, to which Qt hands the names that it does not know, takes some for paths or options.
bool isKnownEncoding(const std::string& name) {
    const auto inName = [](char mark) {
        return isLetter(mark) || isDigit(mark) || has("-_: ", mark);
    };
    return std::all_of(name.begin(), name.end(), inName) && QStringDecoder(name.c_str()).isValid();
}

Decoded decodeAs(std::string_view bytes, const std::string& encoding) {
    if (!isKnownEncoding(encoding))
        return {.error = messages::unknownEncoding(encoding)};
    // Stateless, so that a character cut off at the end is an error rather than held back.
    QStringDecoder decoder(encoding.c_str(), QStringDecoder::Flag::Stateless);
    const QByteArrayView encoded(bytes);
    QString text(decoder.requiredSpace(encoded.size()), Qt::Uninitialized);
    os::prepareToFill(text.data(), text.size() * sizeof(QChar));
    text.truncate(decoder.appendToBuffer(text.data(), encoded) - text.data());
    QStringEncoder encoder(QStringEncoder::Utf8, QStringEncoder::Flag::Stateless);
    Decoded decoded;
    decoded.storage = roomFor(encoder.requiredSpace(text.size()));
    decoded.text = {decoded.storage.get(), encoder.appendToBuffer(decoded.storage.get(), text)};
    // In UTF-16 and UTF-32 Qt replaces that character but reports no error, and it leaves half a
    // surrogate pair for the encoder to find.
    if (decoder.hasError() || encoder.hasError() || text.endsWith(QChar::ReplacementCharacter))
        decoded.warning = messages::bytesReplaced(encoding);
    return decoded;
}

/// UTF-16 without a mark shows itself by a zero in every second byte.
std::string unmarkedUtf16(std::string_view bytes) {
    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 2048);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < 2 * pairs; ++i)
        zeros[i % 2] += bytes[i] == 0;
    if (std::max(zeros[0], zeros[1]) * 2 <= pairs || std::min(zeros[0], zeros[1]) * 8 > pairs)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::string declaredInXml(std::string_view bytes) {
    std::string_view head = whiteSpace.trim(bytes.substr(0, 200));
    head = head.substr(0, head.find("?>"));
    const std::size_t open = head.find_first_of("\"'", head.find("encoding"));
    if (!head.starts_with("<?xml") || open == std::string_view::npos)
        return {};
    head.remove_prefix(open + 1);
    return std::string(head.substr(0, head.find_first_of("\"'")));
}

} // namespace

Decoded decode(std::string_view bytes, const std::string& wanted) {
    if (!wanted.empty() && !isKnownEncoding(wanted))
        return {.error = messages::unknownEncoding(wanted)};
    if (bytes.starts_with(byteOrderMark)) {
        bytes.remove_prefix(byteOrderMark.size());
        return decodeUtf8OrWindows(bytes, validUtf8Prefix(bytes));
    }
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    if (const auto marked = QStringConverter::encodingForData(view))
        return decodeAs(bytes, QStringConverter::nameForEncoding(*marked));
    if (const std::string wide = unmarkedUtf16(bytes); !wide.empty())
        return decodeAs(bytes, startsLike(wanted, "utf") ? wanted : wide);
    // We save as UTF-8, and an editor that does so leaves the old declaration standing, so valid
    // UTF-8 wins. Mere ASCII does not: ISO-2022-JP is made of it.
    const std::size_t valid = validUtf8Prefix(bytes);
    const bool utf8 = valid == bytes.size();
    if (!wanted.empty() && (!utf8 || asciiPrefix(bytes) == bytes.size())) {
        Decoded decoded = decodeAs(bytes, wanted);
        decoded.isNamed = decoded.text != bytes;
        return decoded;
    }
    if (const std::string declared = declaredInXml(bytes);
        !utf8 && !declared.empty() && !startsLike(declared, "utf"))
        return decodeAs(bytes, declared);
    return decodeUtf8OrWindows(bytes, valid);
}

Decoded decodeUnicode(std::string_view bytes) {
    Decoded decoded = decode(bytes, {});
    return decoded.guessed ? Decoded{.text = bytes} : std::move(decoded);
}

} // namespace sokosmith::io
