#include "core/import/sokoban/script_reader.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/strings/string_tools.h"
#include "core/import/common/transcript.h"
#include "core/import/sokoban/notation/marked_board.h"
#include "core/sokoban/rules/layout.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace sokosmith::io {
namespace {

struct ScriptLine {
    QString text; ///< Trimmed, and without comments.
    std::size_t number = 0;

    /// PuzzleScript ignores case.
    QStringList words() const {
        static const QRegularExpression parting("[\\s,]+");
        return text.toLower().split(parting, Qt::SkipEmptyParts);
    }
};

/// By their names in lower case; what comes first has none.
using Sections = std::map<QString, std::vector<ScriptLine>>;

Sections sectionsOf(std::string_view script) {
    const QStringList names{"objects", "legend",        "sounds", "collisionlayers",
                            "rules",   "winconditions", "levels"};
    Sections sections;
    QString section;
    int depth = 0;
    for (LineCursor at(script); !at.done(); at.advance()) {
        const std::string_view line = trim(at.line());
        const bool isProse =
            depth == 0 && (startsLike(line, "message") || startsLike(line, "title ") ||
                           startsLike(line, "author "));
        std::string code;
        for (const char mark : line) {
            depth += mark == '(' && !isProse;
            if (depth == 0)
                code += mark;
            depth -= mark == ')' && depth > 0;
        }
        const QString text = QString::fromStdString(code).replace(QChar::Nbsp, ' ').trimmed();
        if (names.contains(text, Qt::CaseInsensitive))
            sections.try_emplace(section = text.toLower());
        else if (line.empty() || text.count('=') < text.size())
            sections[section].push_back({text, at.number()});
    }
    return sections;
}

/// What a game's objects are to Sokoban.
class Cast {
public:
    explicit Cast(Sections& sections) {
        bool startsObject = true;
        for (const ScriptLine& line : sections["objects"])
            if (const QStringList words = line.words(); std::exchange(startsObject, words.empty()))
                for (const QString& alias : words)
                    objects_[alias] = {words[0]};
        for (const ScriptLine& line : sections["legend"]) {
            QStringList words = ScriptLine{QString(line.text).replace('=', " = ")}.words();
            if (words.size() < 3 || words[1] != "=")
                continue;
            QStringList parts;
            for (qsizetype at = 2; at < words.size(); at += 2)
                parts += objectsOf(words[at]);
            parts.removeDuplicates();
            objects_[words[0]] = parts.mid(0, mostObjects);
        }
        players_ = objectsOf("player");
        readRules(sections["rules"]);
        for (const ScriptLine& line : sections["winconditions"])
            if (const QStringList words = line.words(); words.size() == 4 && words[2] == "on")
                for (const int side : {1, 3})
                    if (shares(objectsOf(words[side]), boxes_))
                        goals_ = objectsOf(words[4 - side]);
        for (const ScriptLine& line : sections["collisionlayers"]) {
            QStringList layer;
            for (const QString& word : line.words().mid(0, mostObjects))
                layer += objectsOf(word);
            if (shares(layer, players_))
                solids_ = layer;
        }
    }

    /// Nothing for a mark that the legend lacks.
    std::optional<Role> roleOf(const QString& mark) const {
        if (!objects_.contains(mark))
            return std::nullopt;
        const QStringList objects = objectsOf(mark);
        const bool goal = plays(objects, goals_, Role::Goal);
        if (plays(objects, boxes_, Role::Box))
            return goal ? Role::BoxOnGoal : Role::Box;
        if (shares(objects, players_))
            return goal ? Role::PlayerOnGoal : Role::Player;
        if (plays(objects, solids_, Role::Wall))
            return Role::Wall;
        return goal ? Role::Goal : Role::Floor;
    }

    /// The line of the first rule that is not Sokoban's.
    std::optional<std::size_t> otherRule;

private:
    static constexpr int mostObjects = 64;

    static bool shares(const QStringList& some, const QStringList& others) {
        return std::ranges::find_first_of(some, others) != some.end();
    }

    /// Where the game's rules do not tell, the names do.
    static bool plays(const QStringList& objects, const QStringList& known, Role role) {
        return known.empty()
                   ? std::ranges::any_of(objects,
                                         [=](const QString& object) {
                                             return customOf(object.toStdString(), role) > 0;
                                         })
                   : shares(objects, known);
    }

    QStringList objectsOf(const QString& name) const {
        const auto found = objects_.find(name);
        return found == objects_.end() ? QStringList{name} : found->second;
    }

    void readRules(const std::vector<ScriptLine>& rules) {
        static const QRegularExpression push(R"(^\[>(\w+)\|(\w+)\]->\[>\1\|>\2\](sfx\d+)?$)");
        for (const ScriptLine& line : rules) {
            const QRegularExpressionMatch match = push.match(line.words().join(""));
            if (match.hasMatch() && boxes_.empty() &&
                shares(objectsOf(match.captured(1)), players_))
                boxes_ = objectsOf(match.captured(2));
            else if (!line.text.isEmpty() && !otherRule)
                otherRule = line.number;
        }
    }

    std::map<QString, QStringList> objects_; ///< What each name and mark stands for.
    QStringList players_;
    QStringList boxes_;
    QStringList goals_;
    QStringList solids_;
};

/// The edge of a PuzzleScript level stops the player as a wall does.
void closeEdges(std::string& rows) {
    const std::vector<std::string_view> lines = splitLines(rows, maxBoardSide);
    const ParsedBoard parsed = sokSyntax().parse(lines, Parse::Whole);
    if (!parsed.fault.empty() || !sokoban::findGap(std::get<sokoban::Board>(parsed.board)))
        return;
    const std::size_t width = std::ranges::max(lines, {}, &std::string_view::size).size();
    const std::string edge = std::string(width + 2, '#') + '\n';
    std::string walled = edge;
    for (const std::string_view line : lines)
        walled.append("#").append(line).append(width + 1 - line.size(), '#').push_back('\n');
    rows = walled + edge;
}

} // namespace

std::optional<ReadResult> readPuzzleScript(std::string_view text, LimitCheck& limits) {
    if (!mentions(text, "legend") || !mentions(text, "levels"))
        return std::nullopt;
    Sections sections = sectionsOf(text);
    if (!sections.contains("legend") || !sections.contains("levels"))
        return std::nullopt;
    const Cast cast(sections);
    std::map<std::string, std::optional<Role>> roles;
    std::vector<Transcript> transcripts;
    std::string title;
    bool inLevel = false;
    for (const ScriptLine& line : sections["levels"]) {
        const bool isMessage = line.text.startsWith("message", Qt::CaseInsensitive);
        if (isMessage)
            title = line.text.mid(7).trimmed().toStdString();
        if (isMessage || line.text.isEmpty()) {
            inLevel = false;
            continue;
        }
        if (!std::exchange(inLevel, true))
            transcripts.push_back({std::exchange(title, {}), &sokSyntax(), {}, line.number});
        for (const std::string& mark : splitRow(line.text.toStdString(), Splitting::Characters)) {
            const auto [known, isNew] = roles.try_emplace(mark);
            if (isNew)
                known->second = cast.roleOf(QString::fromStdString(mark).toLower());
            if (!known->second)
                return ReadResult{.error =
                                      messages::atLine(line.number, messages::notInLegend(mark))};
            transcripts.back().rows += usualMark(*known->second);
        }
        transcripts.back().rows += '\n';
    }
    if (transcripts.empty())
        return ReadResult{.error = messages::scriptWithoutLevels()};
    for (Transcript& level : transcripts)
        closeEdges(level.rows);
    ReadResult result = readTranscripts(transcripts, limits);
    for (const ScriptLine& line : sections[""])
        for (const auto& [word, key] : {std::pair("title ", "Collection"), {"author ", "Author"}})
            if (line.text.startsWith(word, Qt::CaseInsensitive))
                result.collection.notes.setValue(key,
                                                 line.text.section(' ', 1).trimmed().toStdString());
    if (cast.otherRule)
        result.warnings.push_back(messages::atLine(*cast.otherRule, messages::otherRules()));
    return result;
}

} // namespace sokosmith::io
