#include "widgets/document/core_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <vector>

namespace sokosmith::ui {
namespace {

/// The first that matches is used. What stands for %1, %2 and %3 is translated in its turn.
constexpr const char* coreSentences[] = {
    // Places
    QT_TRANSLATE_NOOP("Core", "line %1, column %2: %3"),
    QT_TRANSLATE_NOOP("Core", "line %1: %2"),
    QT_TRANSLATE_NOOP("Core", "character %1 of the moves: %2"),
    QT_TRANSLATE_NOOP("Core", "step %1 (%2): %3"),
    QT_TRANSLATE_NOOP("Core", "Up"),
    QT_TRANSLATE_NOOP("Core", "Right"),
    QT_TRANSLATE_NOOP("Core", "Down"),
    QT_TRANSLATE_NOOP("Core", "Left"),
    // Reading
    QT_TRANSLATE_NOOP("Core", "line %1 is not UTF-8 and was read as Windows-1252; if titles look "
                              "wrong, name the file's encoding"),
    QT_TRANSLATE_NOOP("Core", "line %1 is not a whole result and was passed over"),
    QT_TRANSLATE_NOOP("Core", "some bytes are not valid %1 and were replaced"),
    QT_TRANSLATE_NOOP("Core", "the file is bigger than the limit of %1 MiB"),
    QT_TRANSLATE_NOOP("Core", "there is not enough memory to read the file"),
    QT_TRANSLATE_NOOP("Core", "cannot be read: %1"),
    QT_TRANSLATE_NOOP("Core", "cannot be opened: %1"),
    QT_TRANSLATE_NOOP("Core", "this is a folder, not a level file"),
    QT_TRANSLATE_NOOP("Core", "the file is empty"),
    QT_TRANSLATE_NOOP("Core", "this is a binary file, not a level file"),
    QT_TRANSLATE_NOOP("Core",
                      "no board was found: a board's rows start and end with a wall, such as #"),
    QT_TRANSLATE_NOOP("Core", "more than the limit of %1 lines"),
    QT_TRANSLATE_NOOP("Core", "more than the limit of %1 levels"),
    QT_TRANSLATE_NOOP("Core", "the boards together have more than the limit of %1 cells"),
    QT_TRANSLATE_NOOP("Core", "version '%1' of the bond format needs a newer Sokosmith"),
    QT_TRANSLATE_NOOP("Core", "XML that declares entities or attributes of its own is refused"),
    QT_TRANSLATE_NOOP("Core", "this XML is not SLC: its root is not SokobanLevels"),
    QT_TRANSLATE_NOOP("Core", "the encoding '%1' is not known"),
    QT_TRANSLATE_NOOP("Core", "the entity &%1; is not known"),
    QT_TRANSLATE_NOOP("Core", "a name is longer than the limit of %1 bytes"),
    QT_TRANSLATE_NOOP("Core", "a tag has more than the limit of %1 attributes"),
    QT_TRANSLATE_NOOP("Core", "the XML nests deeper than the limit of %1 elements"),
    // Boards that cannot be read
    QT_TRANSLATE_NOOP("Core", "the board is bigger than the limit of %1 by %2 cells"),
    QT_TRANSLATE_NOOP("Core", "the board expands to more than the limit of %1 marks; a board has "
                              "at most %2 rows and columns"),
    QT_TRANSLATE_NOOP("Core", "a count is 0"),
    QT_TRANSLATE_NOOP("Core", "a count has no mark after it"),
    QT_TRANSLATE_NOOP("Core", "a '(' is not closed"),
    QT_TRANSLATE_NOOP("Core", "a ')' closes no group"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 is not a Sokoban mark"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 is not a wall, floor or a known atom"),
    QT_TRANSLATE_NOOP("Core", "the player's cell %1 holds no atom"),
    QT_TRANSLATE_NOOP("Core", "groups nest deeper than the limit of %1"),
    QT_TRANSLATE_NOOP(
        "Core", "expected 'element', a small letter other than x, a symbol and its electrons"),
    QT_TRANSLATE_NOOP("Core", "the symbol is longer than the limit of %1 bytes"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 stands on a corner, where only /, + and @ may"),
    QT_TRANSLATE_NOOP(
        "Core",
        "%1 in column %2 stands between two cells, where only a bond's order from 1 to 4 may"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 stands between two cells"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 lies outside the %3 that the first line gives"),
    QT_TRANSLATE_NOOP("Core", "%1 rows and %2 columns"),
    QT_TRANSLATE_NOOP("Core", "%1 in column %2 is not among the elements listed above the grid"),
    QT_TRANSLATE_NOOP("Core", "expected the numbers of rows, columns and elements"),
    QT_TRANSLATE_NOOP("Core", "expected an element: one letter and its electrons"),
    QT_TRANSLATE_NOOP("Core", "the row and column of the player's atom are missing after the grid"),
    // Writing
    QT_TRANSLATE_NOOP("Core", "cannot save %1: %2"),
    QT_TRANSLATE_NOOP("Core", "The %1 format cannot hold the %2 of level %3."),
    QT_TRANSLATE_NOOP("Core", "The %1 format cannot hold the %2 of levels %3."),
    QT_TRANSLATE_NOOP("Core", "The %1 format cannot hold the %2."),
    QT_TRANSLATE_NOOP("Core", "%1 and %2 more"),
    QT_TRANSLATE_NOOP("Core", "Sokobond board, and so the whole,"),
    QT_TRANSLATE_NOOP("Core", "Sokoban board, and so the whole,"),
    QT_TRANSLATE_NOOP("Core", "collection's notes"),
    QT_TRANSLATE_NOOP("Core", "free-text notes"),
    QT_TRANSLATE_NOOP("Core", "title"),
    QT_TRANSLATE_NOOP("Core", "notes"),
    QT_TRANSLATE_NOOP("Core", "solutions"),
    QT_TRANSLATE_NOOP("Core", "modifiers"),
    QT_TRANSLATE_NOOP("Core", "drawn bonds"),
    QT_TRANSLATE_NOOP("Core", "custom elements"),
    QT_TRANSLATE_NOOP("Core", "irregular drawing"),
    QT_TRANSLATE_NOOP("Core", "control codes in the text"),
    QT_TRANSLATE_NOOP("Core", "control codes in the collection's notes"),
    QT_TRANSLATE_NOOP("Core", "it is not a file"),
    QT_TRANSLATE_NOOP(
        "Core",
        "The file is past the limits up to which Sokosmith opens one; split the collection."),
    // Replaying
    QT_TRANSLATE_NOOP("Core", "the player walks into the wall at %1"),
    QT_TRANSLATE_NOOP("Core", "the box at %1 is pushed into the wall at %2"),
    QT_TRANSLATE_NOOP("Core", "the box at %1 is pushed into the box at %2"),
    QT_TRANSLATE_NOOP("Core", "there is no box at %1"),
    QT_TRANSLATE_NOOP("Core", "the player cannot reach %1 to push the box at %2"),
    QT_TRANSLATE_NOOP("Core", "two atoms would share the cell %1"),
    QT_TRANSLATE_NOOP("Core", "a bond would tear at %1"),
    QT_TRANSLATE_NOOP("Core", "an atom would hit the wall at %1"),
    QT_TRANSLATE_NOOP("Core", "a reverse game cannot be played forwards"),
    QT_TRANSLATE_NOOP("Core", "%1 is not a move (u, d, l or r)"),
    QT_TRANSLATE_NOOP("Core", "there are more than %1 moves"),
    QT_TRANSLATE_NOOP("Core", "a count must be at least 1"),
    QT_TRANSLATE_NOOP("Core", "this bracket is never closed"),
    QT_TRANSLATE_NOOP("Core", "brackets nest more than %1 deep"),
    QT_TRANSLATE_NOOP("Core", "%1 is not Up, Down, Left or Right"),
    QT_TRANSLATE_NOOP("Core", "Sokobond has no boxes for pushes to name"),
    // The registry
    QT_TRANSLATE_NOOP("Core", "The strongest that we have: a portfolio on all cores"),
    QT_TRANSLATE_NOOP("Core", "Breadth-first search"),
    QT_TRANSLATE_NOOP("Core", "Depth-first search"),
    QT_TRANSLATE_NOOP("Core", "Iterative deepening"),
    QT_TRANSLATE_NOOP("Core", "Uniform-cost search"),
    QT_TRANSLATE_NOOP("Core", "Best-first by the heuristic alone"),
    QT_TRANSLATE_NOOP("Core", "A* graph search"),
    QT_TRANSLATE_NOOP("Core", "A* tree search: avoids only cycles"),
    QT_TRANSLATE_NOOP("Core", "Iterative-deepening A*"),
    QT_TRANSLATE_NOOP("Core", "Feature-space search along a packing plan"),
    QT_TRANSLATE_NOOP("Core", "Feature-space search that pulls the boxes off the goals"),
    QT_TRANSLATE_NOOP("Core", "Feature-space search that favours new pairs of boxes"),
    QT_TRANSLATE_NOOP("Core", "No guidance"),
    QT_TRANSLATE_NOOP("Core", "Each box to its nearest goal, by rows plus columns"),
    QT_TRANSLATE_NOOP("Core", "The same, plus the number of empty goals"),
    QT_TRANSLATE_NOOP("Core", "Each box to its nearest goal, in a straight line"),
    QT_TRANSLATE_NOOP("Core", "Each box to its nearest goal, as a chess king moves"),
    QT_TRANSLATE_NOOP("Core", "Each box to its nearest goal, by pushes round the walls"),
    QT_TRANSLATE_NOOP("Core", "The cheapest way to give each box a goal of its own"),
    QT_TRANSLATE_NOOP("Core", "To the nearest atom with a free electron, by rows plus columns"),
    QT_TRANSLATE_NOOP("Core", "The same, as a chess king moves"),
    QT_TRANSLATE_NOOP("Core", "The same, in a straight line"),
    QT_TRANSLATE_NOOP("Core", "The moves before the last atom can have met its partners"),
    // Searching
    QT_TRANSLATE_NOOP("Core", "%1 can overestimate, so it cannot prove a solution optimal."),
    QT_TRANSLATE_NOOP(
        "Core", "%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks."),
    QT_TRANSLATE_NOOP("Core", "%1 cannot prove a solution optimal."),
    QT_TRANSLATE_NOOP("Core", "%1 only counts steps of one %2, so it cannot prove a solution "
                              "optimal in %3. Use ucs, astar or auto."),
    QT_TRANSLATE_NOOP("Core", "Sokobond solutions are measured in moves only."),
};

const QRegularExpression& placeholder() {
    static const QRegularExpression expression("%([1-3])");
    return expression;
}

std::vector<QRegularExpression> sentencePatterns() {
    std::vector<QRegularExpression> patterns;
    for (const char* sentence : coreSentences) {
        QStringList fixed = QString(sentence).split(placeholder());
        for (QString& part : fixed)
            part = QRegularExpression::escape(part);
        patterns.emplace_back(QRegularExpression::anchoredPattern(fixed.join("(.+?)")));
    }
    return patterns;
}

QString translatedSentence(const QString& english) {
    constexpr int longestSentence = 1000;
    static const std::vector<QRegularExpression> patterns = sentencePatterns();
    for (std::size_t i = 0; i < patterns.size() && english.size() <= longestSentence; ++i) {
        const QRegularExpressionMatch match = patterns[i].match(english);
        if (!match.hasMatch())
            continue;
        const QString form = QCoreApplication::translate("Core", coreSentences[i]);
        QString text;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& slot : placeholder().globalMatch(form)) {
            text += form.mid(done, slot.capturedStart() - done) +
                    translatedSentence(match.captured(slot.captured(1).toInt()));
            done = slot.capturedEnd();
        }
        return text + form.mid(done);
    }
    return english;
}

} // namespace

QString coreText(std::string_view english) {
    return translatedSentence(QString::fromUtf8(english));
}

} // namespace sokosmith::ui
