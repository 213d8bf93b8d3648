#include "core/io/slc/slc_writer.h"

#include "core/io/file_limits.h"
#include "core/io/losses.h"
#include "core/io/slc/slc_reader.h"
#include "core/io/string_tools.h"
#include "core/io/text/sokoban_rows.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace sokosmith::io {
namespace {

/// Notes sorted into what SLC has a place for.
struct SlcNotes {
    std::vector<std::pair<std::string_view, std::string_view>> keyed;
    std::string text;

    explicit SlcNotes(const std::vector<std::string_view>& lines) {
        for (const std::string_view line : lines) {
            const std::size_t colon = line.find(": ");
            const std::string_view key = line.substr(0, colon);
            if (colon != std::string_view::npos && canBeAttribute(key) &&
                !trim(line.substr(colon + 2)).empty())
                keyed.emplace_back(key, trim(line.substr(colon + 2)));
            else
                text.append(text.empty() ? "" : "\n").append(line);
        }
    }

    std::string_view take(std::string_view key) {
        const auto found = std::find_if(keyed.begin(), keyed.end(),
                                        [&](const auto& note) { return note.first == key; });
        if (found == keyed.end())
            return {};
        const std::string_view value = found->second;
        keyed.erase(found);
        return value;
    }

private:
    bool canBeAttribute(std::string_view key) const {
        const auto inName = [](char mark) {
            return isLetter(mark) || isDigit(mark) || has("-_", mark);
        };
        // The author is written as `Copyright`, so a note of that name would come back changed.
        return !key.empty() && key.size() <= maxXmlNameBytes && isLetter(key.front()) &&
               std::all_of(key.begin(), key.end(), inName) && !isSlcLayoutKey(key) &&
               key != "Copyright" && keyed.size() < maxXmlAttributes / 2 &&
               std::none_of(keyed.begin(), keyed.end(),
                            [&](const auto& note) { return note.first == key; });
    }
};

class SlcWriter {
public:
    WriteResult write(const Collection& collection) {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(2);
        xml_.writeStartDocument();
        xml_.writeStartElement("SokobanLevels");
        SlcNotes notes(noteLines(collection.notes));
        writeElement("Title", notes.take("Collection"));
        writeElement("Description", notes.text);
        writeElement("Email", notes.take("Email"));
        writeElement("Url", notes.take("Url"));
        xml_.writeStartElement("LevelCollection");
        writeAttributes(notes);
        for (const Level& level : collection.levels) {
            ++number_;
            if (gameOf(level.board) == Game::Sokoban)
                writeLevel(level);
            else
                losses_.add("Sokobond board, and so the whole,", number_);
        }
        xml_.writeEndDocument();
        return {bytes_.toStdString(), losses_.sentences(Format::Slc), written_};
    }

private:
    void writeLevel(const Level& level) {
        const Unreadable* unreadable = unreadableBoard(level);
        const std::vector<std::string> rows =
            unreadable ? unreadable->lines : sokobanRows(std::get<sokoban::Board>(level.board));
        std::size_t width = 0;
        for (const std::string& row : rows)
            width = std::max(width, row.size());
        xml_.writeStartElement("Level");
        xml_.writeAttribute("Id", xmlText(level.title));
        xml_.writeAttribute("Width", QString::number(width));
        xml_.writeAttribute("Height", QString::number(rows.size()));
        SlcNotes notes(noteLines(level));
        writeAttributes(notes);
        for (const std::string& row : rows)
            xml_.writeTextElement("L", xmlText(row));
        xml_.writeEndElement();
        if (!notes.text.empty())
            losses_.add("free-text notes", number_);
        if (!level.solutions.empty())
            losses_.add("solutions", number_);
        ++written_;
    }

    void writeElement(const char* name, std::string_view text) {
        if (!text.empty())
            xml_.writeTextElement(name, xmlText(text));
    }

    void writeAttributes(const SlcNotes& notes) {
        for (const auto& [key, value] : notes.keyed)
            xml_.writeAttribute(key == "Author" ? "Copyright" : xmlText(key), xmlText(value));
    }

    /// XML 1.0 has no way to write most control codes, not even escaped.
    QString xmlText(std::string_view text) {
        QString result = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
        for (QChar& mark : result) {
            if ((mark.unicode() < 0x20 && mark != '\t' && mark != '\n') ||
                mark.unicode() >= 0xFFFE) {
                mark = QChar::ReplacementCharacter;
                losses_.add(number_ == 0 ? "control codes in the collection's notes"
                                         : "control codes in the text",
                            number_);
            }
        }
        return result;
    }

    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
    Losses losses_;
    std::size_t number_ = 0;
    std::size_t written_ = 0;
};

} // namespace

WriteResult writeSlc(const Collection& collection) {
    return SlcWriter().write(collection);
}

} // namespace sokosmith::io
