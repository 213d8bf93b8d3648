#include "widgets/export/page_words.h"

#include "widgets/common/languages.h"

#include <QCoreApplication>
#include <QTranslator>

namespace sokosmith::ui {
namespace {

constexpr auto pageWords = std::to_array<std::pair<const char*, const char*>>({
    {"previous", QT_TRANSLATE_NOOP("Page", "Previous level")},
    {"next", QT_TRANSLATE_NOOP("Page", "Next level")},
    {"level", QT_TRANSLATE_NOOP("Page", "Level")},
    {"board", QT_TRANSLATE_NOOP("Page", "Board")},
    {"about", QT_TRANSLATE_NOOP("Page", "About this level")},
    {"u", QT_TRANSLATE_NOOP("Page", "Up")},
    {"r", QT_TRANSLATE_NOOP("Page", "Right")},
    {"d", QT_TRANSLATE_NOOP("Page", "Down")},
    {"l", QT_TRANSLATE_NOOP("Page", "Left")},
    {"undo", QT_TRANSLATE_NOOP("Page", "Undo")},
    {"redo", QT_TRANSLATE_NOOP("Page", "Redo")},
    {"restart", QT_TRANSLATE_NOOP("Page", "Restart")},
    {"hint", QT_TRANSLATE_NOOP("Page", "Hint")},
    {"solution", QT_TRANSLATE_NOOP("Page", "Solution")},
    {"back", QT_TRANSLATE_NOOP("Page", "Back to my moves")},
    {"play", QT_TRANSLATE_NOOP("Page", "Play")},
    {"pause", QT_TRANSLATE_NOOP("Page", "Pause")},
    {"speed", QT_TRANSLATE_NOOP("Page", "Speed")},
    {"stepBack", QT_TRANSLATE_NOOP("Page", "Step back")},
    {"stepOn", QT_TRANSLATE_NOOP("Page", "Step forward")},
    {"moveCount", QT_TRANSLATE_NOOP("Page", "Moves: %1")},
    {"pushCount", QT_TRANSLATE_NOOP("Page", "Pushes: %1")},
    {"tally", QT_TRANSLATE_NOOP("Page", "Solved: %1 of %2")},
    {"helped", QT_TRANSLATE_NOOP("Page", "with help")},
    {"solved", QT_TRANSLATE_NOOP("Page", "Solved!")},
    {"solvedHelped", QT_TRANSLATE_NOOP("Page", "Solved, with help.")},
    {"finished", QT_TRANSLATE_NOOP("Page", "You have solved every level!")},
    {"dead", QT_TRANSLATE_NOOP("Page", "A crossed box can never reach a goal.")},
    {"noWay", QT_TRANSLATE_NOOP("Page", "There is no way there.")},
    {"held", QT_TRANSLATE_NOOP("Page", "Now choose where the box should go.")},
    {"boxHint", QT_TRANSLATE_NOOP("Page", "Push the marked box this way.")},
    {"atomHint", QT_TRANSLATE_NOOP("Page", "Enter the marked cell this way.")},
    {"offTheWay", QT_TRANSLATE_NOOP("Page", "You left the solution after move %1. From there:")},
    {"replayAt", QT_TRANSLATE_NOOP("Page", "Solution: move %1 of %2. Move to take over.")},
    {"contested", QT_TRANSLATE_NOOP("Page", "It has a contested bond.")},
    {"boxAim", QT_TRANSLATE_NOOP("Page", "Push every box onto a goal.")},
    {"atomAim", QT_TRANSLATE_NOOP("Page", "Bond the atoms until no electron is free.")},
    {"boxTouch",
     QT_TRANSLATE_NOOP("Page",
                       "Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.")},
    {"atomTouch",
     QT_TRANSLATE_NOOP("Page", "Tap a cell to go there, swipe to step, pinch to zoom.")},
    {"keys",
     QT_TRANSLATE_NOOP("Page", "Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P "
                               "pauses, + and − zoom, Page Up and Page Down change the level.")},
    {"ring", QT_TRANSLATE_NOOP("Page", "You steer the atom in the ring.")},
    {"dots", QT_TRANSLATE_NOOP(
                 "Page", "Each dot is a free electron. Atoms with dots bond when they touch.")},
    {"splitter", QT_TRANSLATE_NOOP("Page", "A splitter cuts a bond that crosses it.")},
    {"doubler", QT_TRANSLATE_NOOP("Page", "A doubler adds to a bond that crosses it.")},
    {"rotator", QT_TRANSLATE_NOOP("Page", "A rotator turns a bond that crosses it.")},
    {"results", QT_TRANSLATE_NOOP("Page", "Results")},
    {"copyResults", QT_TRANSLATE_NOOP("Page", "Copy my results")},
    {"copyMoves", QT_TRANSLATE_NOOP("Page", "Copy this level's moves")},
    {"name", QT_TRANSLATE_NOOP("Page", "Your name")},
    {"load", QT_TRANSLATE_NOOP("Page", "Load pasted results")},
    {"language", QT_TRANSLATE_NOOP("Page", "Language")},
    {"close", QT_TRANSLATE_NOOP("Page", "Close")},
    {"copied", QT_TRANSLATE_NOOP("Page", "Copied. Paste it into a message to the designer.")},
    {"selected", QT_TRANSLATE_NOOP("Page", "The text is selected, ready to copy.")},
    {"loaded", QT_TRANSLATE_NOOP("Page", "Levels loaded: %1")},
    {"noResults",
     QT_TRANSLATE_NOOP(
         "Page",
         "To bring your progress from another device, paste its results into the box above.")},
    {"notKept",
     QT_TRANSLATE_NOOP(
         "Page", "This browser does not keep your progress. Copy your results before you leave.")},
    {"noScript",
     QT_TRANSLATE_NOOP("Page", "This page is a game, and needs JavaScript. Save the file and open "
                               "it in a web browser, with JavaScript turned on.")},
    {"describe", QT_TRANSLATE_NOOP("Page", "Describe the board")},
    {"place", QT_TRANSLATE_NOOP("Page", "row %1, column %2")},
    {"wall", QT_TRANSLATE_NOOP("Page", "wall")},
    {"floor", QT_TRANSLATE_NOOP("Page", "floor")},
    {"goal", QT_TRANSLATE_NOOP("Page", "goal")},
    {"box", QT_TRANSLATE_NOOP("Page", "box")},
    {"player", QT_TRANSLATE_NOOP("Page", "you")},
    {"atom", QT_TRANSLATE_NOOP("Page", "%1 (free electrons: %2)")},
    {"bond", QT_TRANSLATE_NOOP("Page", "Bond of order %1 from %2 to %3")},
    {"corner", QT_TRANSLATE_NOOP("Page", "Below and right of %1:")},
});

//: The code of this language, as HTML has it.
constexpr const char* languageCode = QT_TRANSLATE_NOOP("Page", "en");

} // namespace

io::Json pageLanguages() {
    io::Json all;
    for (const Language& language : languages()) {
        QTranslator translator;
        if (!translator.load(":/translations/sokosmith_" + language.code))
            continue;
        const auto translated = [&](const char* english) {
            const QString text = translator.translate("Page", english);
            return text.isEmpty() ? english : text.toStdString();
        };
        io::Json words;
        for (const auto& [key, english] : pageWords)
            words[key] = translated(english);
        all[translated(languageCode)] = {{"name", language.name.toStdString()}, {"words", words}};
    }
    return all;
}

std::string pageLanguage() {
    return QCoreApplication::translate("Page", languageCode).toStdString();
}

} // namespace sokosmith::ui
