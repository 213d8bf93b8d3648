#include "app/gui/language.h"
#include "core/batch/load.h"
#include "core/solve/registry.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/files/files.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QTemporaryDir>

namespace sokosmith::test {

class WindowTest : public QObject {
    Q_OBJECT

    static QList<QAction*> menuActions(const ui::Workspace& workspace) {
        QList<QAction*> all;
        for (int menu = 0; menu <= static_cast<int>(ui::Menu::Panels); ++menu)
            all += workspace.menu(static_cast<ui::Menu>(menu)).actions();
        all.removeIf([](const QAction* action) { return action->isSeparator(); });
        return all;
    }

private slots:
    void init() {
        QSettings().clear();
        ui::useLanguage("en");
        ui::applyTheme(ui::Theme::light());
    }

    void drawSeeSolveAndSave() {
        WindowRig rig;
        rig.trigger("liveVerdict");
        rig.trigger("newCollection");
        QVERIFY(rig.view().reasonsAt({1, 1}).contains("corner"));
        for (const auto& [brush, cell] :
             {std::pair{"goal", Cell{1, 1}}, {"box", {1, 3}}, {"player", {1, 4}}}) {
            rig.trigger(brush);
            QTest::mouseClick(&rig.view(), Qt::LeftButton, {},
                              rig.view().cellRect(cell).center().toPoint());
        }
        QVERIFY(rig.view().reasonsAt({1, 1}).isEmpty());
        QVERIFY(!rig.view().reasonsAt({5, 4}).isEmpty());

        rig.trigger("solve");
        QVERIFY(rig.workspace.level()->solutions.empty()); // The search is on another thread.
        QTRY_VERIFY_WITH_TIMEOUT(!rig.workspace.level()->solutions.empty(), 60000);
        QCOMPARE(
            rig.document().data(rig.document().index(0), Qt::AccessibleDescriptionRole).toString(),
            "Solvable in 2 pushes");

        const QTemporaryDir folder;
        QVERIFY(rig.window.files().saveAs(rig.document(), folder.filePath("first.sok")));
        const Level saved = io::readFile(folder.filePath("first.sok")).collection.levels.at(0);
        QVERIFY(saved.board == rig.workspace.level()->board);
        QCOMPARE(saved.solutions.at(0).moves, "LL");
    }

    void aNewCollectionTakesTheKeysFromATitle() {
        WindowRig rig;
        rig.trigger("newCollection");
        rig.find<QWidget>("levelTitle").setFocus();
        rig.trigger("newBondCollection");
        QCOMPARE(rig.window.focusWidget(), &rig.view());
    }

    void withNoFilesItOpensTheSamplesOfBothGames() {
        WindowRig rig;
        rig.window.start({});
        QSet<Game> games;
        for (const ui::Document* document : rig.workspace.documents()) {
            QVERIFY(document->path().isEmpty() && !document->isModified());
            games << gameOf(document->levelAt(0).board);
        }
        QCOMPARE(games.size(), 2);
    }

    void eachActionHasATooltipAndNoTwoShareAKey() {
        WindowRig rig;
        for (const char* game : {"newCollection", "newBondCollection"}) {
            rig.trigger(game);
            QSet<QKeySequence> keys;
            for (const QAction* action : menuActions(rig.workspace)) {
                QVERIFY2(action->menu() || action->toolTip() != action->iconText(),
                         qPrintable(action->text()));
                if (!action->isVisible() || action->shortcutContext() != Qt::WindowShortcut)
                    continue;
                for (const QKeySequence& key : action->shortcuts()) {
                    QVERIFY2(!keys.contains(key), qPrintable(action->text()));
                    keys << key;
                }
            }
        }
    }

    void theLayoutAndThemeAreRemembered() {
        {
            WindowRig rig;
            rig.find<QDockWidget>("detailsDock").close();
            rig.trigger("darkTheme");
            QVERIFY(rig.window.close());
        }
        ui::applyTheme(ui::Theme::light());
        ui::applyPreferredTheme();
        QVERIFY(ui::currentTheme().isDark);
        WindowRig rig;
        QVERIFY(rig.find<QDockWidget>("detailsDock").isHidden());
        rig.trigger("resetLayout");
        QVERIFY(!rig.find<QDockWidget>("detailsDock").isHidden());
    }

    void quittingAsksAboutChanges() {
        WindowRig rig;
        rig.trigger("newCollection");
        rig.click({2, 2});
        Driver::answer("Cancel", [&] { rig.trigger("quit"); });
        QVERIFY(rig.window.isVisible());
        Driver::answer("Discard", [&] { rig.trigger("quit"); });
        QVERIFY(!rig.window.isVisible());
    }

    void anotherLanguageKeepsTheWorkAndItsUndo() {
        WindowRig rig;
        rig.trigger("newCollection");
        const QString blank = rig.picture();
        rig.click({2, 2});
        rig.trigger("language-fr");
        QCOMPARE(rig.action("wall").text(), "Mur");
        QVERIFY(rig.picture() != blank);
        rig.trigger("undo");
        QCOMPARE(rig.picture(), blank);
    }

    void theWindowFitsASmallScreenInEachLanguage() {
        for (const ui::Language& language : ui::languages()) {
            ui::useLanguage(language.code);
            WindowRig rig;
            rig.window.start({});
            rig.trigger("play");
            QCoreApplication::processEvents();
            QCOMPARE(rig.window.size(), QSize(1280, 690));
        }
    }

    // This catches what lupdate cannot: a text that was never marked for translation.
    void inJapaneseNoEnglishIsLeft() {
        ui::useLanguage("ja");
        WindowRig rig;
        rig.trigger("newCollection");
        QStringList texts;
        for (const QAction* action : menuActions(rig.workspace))
            texts << action->text() << action->toolTip();
        for (const QWidget* widget : rig.window.findChildren<QWidget*>())
            if (qobject_cast<const QLabel*>(widget) || qobject_cast<const QAbstractButton*>(widget))
                texts << widget->property("text").toString() << widget->toolTip();
        for (const Algorithm& algorithm : algorithms())
            texts << ui::messageText(algorithm.help());
        for (const Heuristic& heuristic : heuristics())
            texts << ui::messageText(heuristic.help());
        const QRegularExpression word("[a-z]{3}");
        const QRegularExpression japanese("[\\p{Han}\\p{Hiragana}\\p{Katakana}]");
        texts.removeIf(
            [&](const QString& text) { return !text.contains(word) || text.contains(japanese); });
        QCOMPARE(texts.join(" | "), "");
    }

    void messagesAboutDamagedFilesAreTranslated() {
        ui::useLanguage("ja");
        const std::string slc = "<SokobanLevels>";
        const std::string deep = std::string(99, '(');
        const std::vector<std::string> files{"",
                                             "Only words",
                                             "#####\n#@x$.#\n#####\n",
                                             "#####\n#" + deep + "#\n#####\n",
                                             "<Other/>",
                                             slc + '<' + std::string(99999, 'a') + "/>",
                                             slc + QString("<a>").repeated(999).toStdString(),
                                             "::sokosmith bond 99\n"};
        const QRegularExpression english("\\b(the|is|has|of|than|not)\\b");
        for (const std::string& file : files) {
            const io::ReadResult read = io::readBytes(file);
            Message message = read.error;
            for (const Level& level : read.collection.levels)
                message = level.unreadable ? level.unreadable->message : message;
            const QString shown = ui::messageText(message);
            QVERIFY2(!shown.isEmpty() && !shown.contains(english),
                     qPrintable(file.substr(0, 40).c_str() + (": " + shown)));
        }
    }

    void qtsOwnDialogsAreInIndonesianToo() {
        ui::useLanguage("id");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().first()->text().remove('&'),
                 "Batal");
    }

    void coresMessagesAreTranslatedWithTheirNumbers() {
        ui::useLanguage("fr");
        const io::ReadResult read = io::readBytes("#99999#\n#@$.#\n#####\n");
        const QString message = ui::messageText(read.collection.levels.at(0).unreadable->message);
        QVERIFY2(message.contains("ligne 1") && message.contains("128"), qPrintable(message));
        QCOMPARE(ui::messageText(Message::literal("Something new")), "Something new");
    }
};

SOKOSMITH_TEST(WindowTest)

} // namespace sokosmith::test

#include "window_test.moc"
