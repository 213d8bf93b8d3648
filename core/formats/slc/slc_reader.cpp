#include "core/formats/slc/slc_reader.h"

#include "core/base/messages/files.h"
#include "core/formats/slc/slc_extras.h"
#include "core/formats/slc/slc_limits.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/strings/string_tools.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <utility>

namespace sokosmith::io {
namespace {

/// Adds a line for each line of the value, the first after its key if there is one.
void addSlcNote(Notes& notes, std::string key, std::string_view value) {
    if (!key.empty())
        key += ": ";
    if (!key.empty() && !has(value, '\n') && !has(value, '\r') && !trim(value).empty())
        return notes.lines.push_back(key.append(value));
    for (value = whiteSpace.trim(value); !value.empty();)
        notes.lines.push_back(std::exchange(key, {}).append(trimRight(takeLine(value))));
}

/// Adds the lines as they are, but for the blank ones at the ends, which only lay out the XML.
void addDescription(Notes& notes, std::string_view text) {
    std::vector<std::string_view> lines = splitLines(text);
    while (!lines.empty() && trim(lines.back()).empty())
        lines.pop_back();
    const auto isShown = [](std::string_view line) { return !trim(line).empty(); };
    notes.lines.insert(notes.lines.end(), std::ranges::find_if(lines, isShown), lines.end());
}

/// Leaves the notes alone where another program has added or removed some.
void restoreOrder(Notes& notes, std::string_view order) {
    std::vector<std::size_t> places;
    while (!order.empty())
        places.push_back(wholeNumber(takeField(order, ' ')).value_or(-1));
    std::vector<std::size_t> sorted = places;
    std::ranges::sort(sorted);
    if (places.empty() || places.size() != notes.lines.size() || sorted.back() >= sorted.size() ||
        std::ranges::adjacent_find(sorted) != sorted.end())
        return;
    std::vector<std::string> lines(places.size());
    for (std::size_t at = 0; at < places.size(); ++at)
        lines[places[at]] = std::move(notes.lines[at]);
    notes.lines = std::move(lines);
}

/// Whether an attribute belongs to the format itself; any other one is a `Key: value` note.
bool isSlcLayoutKey(std::string_view key) {
    return key == "Id" || key == "Width" || key == "Height" || key == "MaxWidth" ||
           key == "MaxHeight" || startsLike(key, "xml") || key.starts_with("xsi:");
}

/// What our own comments in a `Level` say besides its notes.
struct LevelExtras {
    bool untitled = false;
    std::size_t authorAfter = 0; ///< That many notes, its own counted.
    std::optional<std::string> rows;
    std::size_t rowsLine = 0;
};

class SlcReader {
public:
    // Given a QString, the reader ignores the encoding that the document declares.
    SlcReader(std::string_view text, std::size_t linesAbove)
        : xml_(QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()))),
          linesAbove_(linesAbove) {
        xml_.setNamespaceProcessing(false);
    }

    ReadResult read() {
        Notes& notes = collection_.notes;
        if (readNextChild(notes) && xml_.name() != u"SokobanLevels")
            fail(messages::notSlc());
        readSchema(notes);
        readAttributes(notes);
        while (readNextChild(notes)) {
            if (xml_.name() == u"LevelCollection")
                readLevels();
            else
                readNote(notes, "Collection");
        }
        while (!xml_.atEnd())
            readNextChild(notes);
        restoreOrder(notes, order_);
        if (!xml_.hasError())
            return {std::move(collection_)};
        if (fault_.empty())
            fault_ = Message::literal(xml_.errorString().toStdString());
        return {.error = messages::atLineAndColumn(line(), xml_.columnNumber() + 1, fault_)};
    }

private:
    std::size_t line() const { return linesAbove_ + xml_.lineNumber(); }

    void fail(Message cause) {
        fault_ = std::move(cause);
        xml_.raiseError();
    }

    /// As readNextStartElement(), but comments and stray text on the way become notes.
    bool readNextChild(Notes& notes) {
        std::string stray;
        while (readToken() && !xml_.isStartElement() && !xml_.isEndElement()) {
            if (xml_.isComment() && readExtra(notes))
                continue;
            if (xml_.isComment())
                stray += '\n' + xml_.text().toUtf8().toStdString() + '\n';
            else if (xml_.isCharacters() && !(xml_.isWhitespace() && stray.empty()))
                stray += xml_.text().toUtf8().toStdString();
        }
        addSlcNote(notes, {}, stray);
        return xml_.isStartElement();
    }

    /// False where the comment is none of ours.
    bool readExtra(Notes& notes) {
        std::optional<SlcExtra> extra = extraIn(xml_.text().toUtf8().toStdString());
        if (!extra)
            return false;
        switch (extra->kind) {
        case SlcExtra::Kind::Note:
            notes.lines.push_back(std::move(extra->text));
            break;
        case SlcExtra::Kind::Author:
            extras_.authorAfter = notes.lines.size();
            break;
        case SlcExtra::Kind::Untitled:
            extras_.untitled = true;
            break;
        case SlcExtra::Kind::Order:
            order_ = std::move(extra->text);
            break;
        case SlcExtra::Kind::Rows:
            extras_.rows = std::move(extra->text);
            extras_.rowsLine = line();
        }
        return true;
    }

    /// False at the end or an error. Qt would read on after either, if it were asked to.
    bool readToken() {
        if (!xml_.atEnd() && xml_.readNext() == QXmlStreamReader::EntityReference)
            fail(messages::unknownEntity(xml_.name().toString().toStdString()));
        return !xml_.atEnd();
    }

    void readLevels() {
        readAttributes(collection_.notes);
        while (readNextChild(collection_.notes)) {
            if (xml_.name() == u"Level")
                readLevel();
            else
                readNote(collection_.notes, "Collection");
        }
    }

    void readLevel() {
        std::string title = xml_.attributes().value("Id").toUtf8().toStdString();
        Notes notes;
        readAttributes(notes);
        extras_ = {};
        std::string rows;
        std::size_t firstLine = line();
        while (readNextChild(notes)) {
            if (xml_.name() != u"L") {
                readNote(notes, "Title");
                continue;
            }
            if (rows.empty())
                firstLine = line();
            rows.append(readText()).push_back('\n');
        }
        if (xml_.hasError())
            return;
        Level& level = collection_.levels.emplace_back(
            extras_.rows ? levelWithBoard(sokSyntax(), *extras_.rows, extras_.rowsLine)
                         : levelWithBoard(sokSyntax(), rows, firstLine));
        // Another program may have kept the comment, and given the level a name.
        if (!extras_.untitled || !wholeNumber(title))
            level.title = std::move(title);
        if (extras_.authorAfter > 0 && notes.lines[0].starts_with("Author: "))
            std::rotate(notes.lines.begin(), notes.lines.begin() + 1,
                        notes.lines.begin() + extras_.authorAfter);
        level.notes = std::move(notes);
    }

    void readSchema(Notes& notes) {
        for (const std::string_view key : slcRootKeys)
            if (const std::string value =
                    xml_.attributes().value(QString::fromUtf8(key)).toUtf8().toStdString();
                value != usualSlcSchema || key != "xsi:schemaLocation")
                addSlcNote(notes, std::string(key), value);
    }

    void readAttributes(Notes& notes) {
        for (const QXmlStreamAttribute& attribute : xml_.attributes()) {
            const std::string key = attribute.qualifiedName().toUtf8().toStdString();
            if (!isSlcLayoutKey(key))
                addSlcNote(notes, key == "Copyright" ? "Author" : key,
                           attribute.value().toUtf8().toStdString());
        }
    }

    void readNote(Notes& notes, const char* titleKey) {
        const std::string name = xml_.name().toUtf8().toStdString();
        Notes attributes;
        readAttributes(attributes);
        if (name == "Description")
            addDescription(notes, readText());
        else
            addSlcNote(notes, name == "Title" ? titleKey : name, readText());
        notes.lines.insert(notes.lines.end(), attributes.lines.begin(), attributes.lines.end());
    }

    /// The text in this element and those inside it.
    std::string readText() {
        std::string text;
        for (int depth = 1; depth > 0 && readToken();) {
            if (xml_.isCharacters())
                text += xml_.text().toUtf8().toStdString();
            depth += xml_.isStartElement() - xml_.isEndElement();
        }
        return text;
    }

    QXmlStreamReader xml_;
    std::size_t linesAbove_;
    Collection collection_;
    LevelExtras extras_;
    std::string order_;
    Message fault_; ///< Empty where Qt found it, and has its own words in the user's language.
};

} // namespace

bool looksLikeXml(std::string_view text) {
    text = whiteSpace.trim(text);
    return text.starts_with("<?xml") || text.starts_with("<SokobanLevels") ||
           (text.starts_with("<!") && text.find("<SokobanLevels") != std::string_view::npos);
}

ReadResult readSlc(std::string_view text, LimitCheck& limits) {
    if (Message refusal = slcPastLimit(text, limits); !refusal.empty())
        return {.error = std::move(refusal)};
    // XML allows nothing before its declaration, but a paste often has a blank line there.
    const std::string_view document = whiteSpace.trim(text);
    return SlcReader(document, lineNumberAt(text, document.data() - text.data()) - 1).read();
}

} // namespace sokosmith::io
