#include "core/batch/pack.h"

#include "core/game/audience.h"
#include "core/game/must.h"
#include "core/game/solutions.h"
#include "core/game/weights.h"

#include <QRegularExpression>

#include <numeric>

namespace sokosmith::io {
namespace {

std::string withoutEmails(const std::string& text) {
    if (text.find('@') == std::string::npos)
        return text;
    // Not every letter, since Japanese and Chinese put no space before an address.
    static const QRegularExpression email(
        R"((?(DEFINE)(?<letter>[\p{Latin}\p{Greek}\p{Cyrillic}]))(?<! ) *+([<(\[] *+)?(?:mailto:)?)"
        R"((?<![\w.%+'-])(?:(?&letter)|[\w.%+'-])++@(?:(?:(?&letter)|[\d-])++\.)+(?&letter){2,})"
        R"((?(2)(?: *+[>)\]])?))");
    return QString::fromStdString(text).remove(email).trimmed().toStdString();
}

std::string disclosed(const std::string& text, const Disclosure& disclosure) {
    return disclosure.emails ? text : withoutEmails(text);
}

Notes disclosed(const Notes& notes, const Disclosure& disclosure) {
    const std::vector<bool> isComment = commentLines(notes);
    Notes shown;
    for (std::size_t at = 0; at < isComment.size(); ++at) {
        const std::string& line = notes.lines[at];
        const auto hasOneOf = [&](std::initializer_list<std::string_view> keys) {
            return std::ranges::any_of(keys, [&](auto key) { return hasKey(line, key); });
        };
        const bool isPublic =
            isComment[at] || hasOneOf({"Collection", "Author", weightsKey, contestedKey});
        if (tellsIdea(line)                 ? disclosure.musts
            : hasOneOf({"Email", "E-mail"}) ? disclosure.emails
            : hasOneOf({intendedKey})       ? disclosure.musts
                                            : isPublic || disclosure.notes)
            shown.lines.push_back(disclosed(line, disclosure));
    }
    return shown;
}

Level disclosed(Level level, const Disclosure& disclosure) {
    level.title = disclosed(level.title, disclosure);
    level.notes = disclosed(level.notes, disclosure);
    if (!disclosure.notes)
        std::erase_if(level.solutions,
                      [](const Solution& each) { return each.isSavedGame() || isTesters(each); });
    // Players are shown the first that works.
    std::stable_partition(level.solutions.begin(), level.solutions.end(), isIntended);
    for (Solution& solution : level.solutions) {
        solution.title = disclosed(solution.title, disclosure);
        solution.notes = disclosed(solution.notes, disclosure);
    }
    return level;
}

} // namespace

Pack packOf(const Collection& collection, const std::vector<int>& rows,
            const Disclosure& disclosure) {
    const auto goesOut = [&](int row) {
        return disclosure.drafts || !isDraft(collection.levels[row]) ||
               (rows.size() == 1 && rows.front() == row);
    };
    std::vector<int> numbers;
    for (int count = 0; const int row : allRowsOf(collection))
        numbers.push_back(count += goesOut(row));
    Pack pack{{disclosed(collection.notes, disclosure)}};
    for (const int row : rows)
        if (goesOut(row)) {
            pack.collection.levels.push_back(disclosed(collection.levels[row], disclosure));
            pack.rows.push_back(row);
            pack.numbers.push_back(numbers[row]);
        }
    return pack;
}

std::vector<int> allRowsOf(const Collection& collection) {
    std::vector<int> rows(collection.levels.size());
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

} // namespace sokosmith::io
