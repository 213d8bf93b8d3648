#include "core/import/read.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/driver.h"
#include "tests/support/widgets/test_levels.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QDropEvent>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTextDocument>
#include <QToolTip>

namespace sokosmith::test {

class CollectionTest : public QObject {
    Q_OBJECT

    std::unique_ptr<EditorRig> rig_;
    std::unique_ptr<QObject> testers_;
    QByteArray first_;

    QListView& list() const { return rig_->find<QListView>("levelList"); }

    QString titles() const {
        QString all;
        for (int row = 0; row < list().model()->rowCount(); ++row)
            all += list().model()->index(row, 0).data().toString();
        return all;
    }

    void selectRows(std::initializer_list<int> rows) const {
        list().setCurrentIndex(list().model()->index(*rows.begin(), 0));
        for (const int row : rows)
            list().selectionModel()->select(list().model()->index(row, 0),
                                            QItemSelectionModel::Select);
    }

    static void drop(QWidget& target, QPoint place, const QMimeData* data) {
        QDragEnterEvent enter(place, Qt::CopyAction | Qt::MoveAction, data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QDropEvent dropped(place, Qt::CopyAction | Qt::MoveAction, data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &dropped);
    }

    static QString shownAs(const QString& toolTip) {
        QTextDocument text;
        text.setHtml(toolTip);
        return text.toPlainText();
    }

    QString firstToolTip() const {
        const QPoint place = list().visualRect(list().model()->index(0, 0)).center();
        QHelpEvent hover(QEvent::ToolTip, place, list().viewport()->mapToGlobal(place));
        QCoreApplication::sendEvent(list().viewport(), &hover);
        return shownAs(QToolTip::text());
    }

private slots:
    void initTestCase() { rig_ = std::make_unique<EditorRig>(); }
    void cleanupTestCase() { rig_.reset(); }

    void init() {
        std::vector<Level> levels;
        for (const char* title : {"A", "B", "C", "D", "E"})
            levels.push_back({title, sokobanPicture("#####|#@$.#|#####")});
        levels[3].notes.lines = {"Author: Zebra"};
        rig_->open(std::move(levels));
        first_ = rig_->bytes();
        testers_ = std::make_unique<QObject>();
        new QAbstractItemModelTester(&rig_->document(), testers_.get());
        new QAbstractItemModelTester(list().model(), testers_.get());
    }

    void cleanup() {
        const QByteArray last = rig_->bytes();
        QUndoStack& history = rig_->document().undoStack();
        const int steps = history.index();
        history.setIndex(0);
        QCOMPARE(rig_->bytes(), first_);
        history.setIndex(steps);
        QCOMPARE(rig_->bytes(), last);
        testers_.reset();
    }

    void addDuplicateAndDelete() {
        selectRows({1, 3});
        rig_->trigger("duplicateLevels");
        QCOMPARE(titles(), "ABBDCDE");
        QCOMPARE(list().currentIndex().row(), 2);
        selectRows({0, 2, 3, 6});
        rig_->trigger("deleteLevels");
        QCOMPARE(titles(), "BCD");
        QCOMPARE(rig_->workspace.level()->title, "B");
        rig_->trigger("newSokoban");
        QCOMPARE(titles(), "BUntitledCD");
        list().selectAll();
        rig_->trigger("deleteLevels");
        QVERIFY(!rig_->workspace.level());
        rig_->trigger("undo");
        QVERIFY(rig_->workspace.level());
    }

    void reorderingKeepsIdsAndPersistentIndexes() {
        const ui::LevelId id = rig_->document().idAt(1);
        const QPersistentModelIndex followed = rig_->document().index(1);
        QAbstractItemModel& model = *list().model();
        const std::unique_ptr<QMimeData> dragged(
            model.mimeData({model.index(1, 0), model.index(4, 0)}));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, 3, 0, {}));
        QVERIFY(!model.removeRows(2, 2)); // As a view asks at the end of a drag.
        QCOMPARE(titles(), "ACBED");
        QCOMPARE(rig_->document().rowOf(id), 2);
        QCOMPARE(followed.row(), 2);
        selectRows({2, 3});
        rig_->trigger("moveLevelsUp");
        rig_->trigger("moveLevelsUp");
        rig_->trigger("moveLevelsUp");
        QCOMPARE(titles(), "BEACD");
        rig_->trigger("moveLevelsDown");
        QCOMPARE(titles(), "ABECD");
        QCOMPARE(rig_->workspace.levelId(), id);
    }

    void copyCutAndPasteTakeEverySelectedLevel() {
        ui::Document& document = rig_->document();
        document.setBoard(document.idAt(3), boardOf(pairLevel), {});
        document.setSolutions(document.idAt(1), {{"Solution", "R"}}, {});
        const std::vector<Level> chosen = document.levels({document.idAt(1), document.idAt(3)});
        const auto asText = [] {
            return io::readBytes(QGuiApplication::clipboard()->text().toStdString())
                .collection.levels;
        };
        selectRows({3, 1});
        rig_->trigger("copy");
        QCOMPARE(asText().size(), 2U);
        QVERIFY(asText()[0].solutions.empty() && asText()[1] == chosen[1]);
        rig_->trigger("cut");
        QCOMPARE(titles(), "ACE");
        QVERIFY(asText() == chosen);
        selectRows({2});
        rig_->trigger("paste");
        QCOMPARE(titles(), "ACEBD");
        QCOMPARE(list().selectionModel()->selectedIndexes().size(), 2);
        QVERIFY(document.levels(rig_->workspace.selectedLevels()) == chosen);
        rig_->trigger("undo");
        rig_->trigger("undo");
        QCOMPARE(titles(), "ABCDE");
    }

    void aDragTakesEverySelectedLevelToAnotherCollection() {
        ui::Document& source = rig_->document();
        source.setReadOnly(true);
        selectRows({4, 0, 2});
        const std::unique_ptr<QMimeData> dragged(
            list().model()->mimeData(list().selectionModel()->selectedIndexes()));
        QCOMPARE(io::readBytes(dragged->text().toStdString()).collection.levels.size(), 3U);
        drop(rig_->window, {5, 5}, dragged.get());
        QCOMPARE(&rig_->document(), &source);

        rig_->open({{"Z", sokobanPicture("#####|#@$.#|#####")}});
        rig_->workspace.setCurrent(&source);
        auto& tabs = rig_->find<QTabBar>("documentTabs");
        drop(tabs, tabs.tabRect(tabs.count() - 1).center(), dragged.get());
        QCOMPARE(titles(), "ZACE");
        QVERIFY(list().model()->dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {}));
        QCOMPARE(titles(), "ACEZACE");
        rig_->workspace.setCurrent(&source);
        QCOMPARE(titles(), "ABCDE");
    }

    void theFilterReadsNotesAndLeavesTheCurrentLevel() {
        rig_->find<QLineEdit>("levelFilter").setText("zeb");
        QCOMPARE(titles(), "D");
        QCOMPARE(rig_->workspace.level()->title, "A");
        rig_->trigger("nextLevel");
        QCOMPARE(rig_->workspace.level()->title, "D");
    }

    void typingInAFieldIsOneUndo() {
        QTest::keyClicks(&rig_->find<QLineEdit>("levelAuthor"), "A B");
        auto& notes = rig_->find<QPlainTextEdit>("levelNotes");
        QCOMPARE(notes.toPlainText(), "");
        QTest::keyClicks(&notes, "Mind the gap");
        QTest::keyClicks(&rig_->find<QLineEdit>("collectionTitle"), "Yard");
        QVERIFY((rig_->workspace.level()->notes.lines ==
                 std::vector<std::string>{"Author: A B", "Mind the gap"}));
        QCOMPARE(rig_->document().displayName(), "Yard");
        QCOMPARE(rig_->document().undoStack().count(), 3);
        rig_->trigger("undo");
        rig_->trigger("undo");
        QCOMPARE(notes.toPlainText(), "");
        QCOMPARE(rig_->find<QLineEdit>("levelAuthor").text(), "A B");
    }

    void aSolutionThatArrivesDoesNotDisturbTyping() {
        auto& author = rig_->find<QLineEdit>("levelAuthor");
        QTest::keyClicks(&author, "A ");
        rig_->document().setSolutions(rig_->workspace.levelId(), {{"", "R"}}, "Solve");
        QTest::keyClicks(&author, "B");
        QCOMPARE(rig_->workspace.level()->notes.value("Author"), "A B");
    }

    void undoGoesToTheLevelThatItChanges() {
        rig_->click({1, 2}, Qt::RightButton);
        selectRows({4});
        rig_->trigger("undo");
        QCOMPARE(rig_->workspace.level()->title, "A");
    }

    void aStaleVerdictIsRefused() {
        const ui::LevelId id = rig_->workspace.levelId();
        const Board judged = rig_->workspace.level()->board;
        const ui::Verdict solvable{ui::Verdict::Kind::Solvable, "R", 1, 1};
        rig_->document().setVerdict(id, judged, solvable);
        QVERIFY(rig_->document().verdict(id) == solvable);
        rig_->click({1, 3});
        QVERIFY(rig_->document().verdict(id) == ui::Verdict{});
        rig_->document().setVerdict(id, judged, solvable);
        QVERIFY(rig_->document().verdict(id) == ui::Verdict{});
    }

    void theListSaysWhatIsEvidentWithoutASearch() {
        QVERIFY(firstToolTip().endsWith("Not known yet"));
        rig_->document().setSolutions(rig_->workspace.levelId(), {{"", "L"}, {"", "R"}}, "Solve");
        QVERIFY(firstToolTip().contains("Solvable in 1 push"));
        rig_->click({1, 1});
        QVERIFY(firstToolTip().endsWith("Not a valid level"));
    }

    void titlesAndNotesAreNeverRichText() {
        const QString title = "<b>R&D</b> <img src=x> [*]";
        QVERIFY(rig_->document().setData(rig_->document().index(0), title, Qt::EditRole));
        rig_->document().setNotes({{"Collection: " + title.toStdString()}});

        QVERIFY(firstToolTip().startsWith(title));

        const auto& tabs = rig_->find<QTabBar>("documentTabs");
        QCOMPARE(shownAs(tabs.tabToolTip(tabs.currentIndex())), title);
        QVERIFY(tabs.tabText(tabs.currentIndex()).startsWith("<b>R&&D"));
        rig_->workspace.showError(title);
        QCOMPARE(rig_->takeError(), title);
    }
};

SOKOSMITH_TEST(CollectionTest)

} // namespace sokosmith::test

#include "collection_test.moc"
