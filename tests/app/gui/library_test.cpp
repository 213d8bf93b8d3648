#include "core/batch/provenance.h"
#include "core/game/transform.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/files/files.h"
#include "widgets/library/library_window.h"
#include "widgets/play/solutions_model.h"

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>

namespace sokosmith::test {

class LibraryTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    struct Shelf : QTemporaryDir, WindowRig {
        Shelf() {
            QDir(path()).mkdir("more");
            writeFile(filePath("a.sok"), QByteArray("Collection: Few\nAuthor: Zoë\n\n") +
                                             corridorLevel + "Title: Lane\n\n" + hallLevel +
                                             "Title: 100% Hall\nAuthor: Bo\n\n" + corneredLevel +
                                             "Title: Stuck\n");
            writeFile(filePath("more/pair.TXT"), pairLevel);
            writeFile(filePath("more/readme.txt"), "Have fun.\n");
            writeFile(filePath("more/torn.zip"), "PK\3\4 and no more");
            trigger("library");
            find<ui::Library>().setRoots({path()});
        }

        QString titles() const {
            const QAbstractItemModel& model = *find<QTableView>("libraryTable").model();
            QStringList all;
            for (int row = 0; row < model.rowCount(); ++row)
                all << model.index(row, 0).data().toString();
            return all.join(',');
        }
        void type(const QString& words) const {
            auto& line = find<QLineEdit>("libraryWords");
            line.setText(words);
            emit line.textEdited(words);
        }
        void findPasted(const Board& board) const {
            type({});
            QGuiApplication::clipboard()->setText(QString::fromStdString(io::boardToText(board)));
            find<QPushButton>("findPasted").click();
        }
    };

    const QString all_ = "Lane,100% Hall,Stuck,Level 1";

private slots:
    void findsByEachField() {
        const Shelf shelf;
        QTRY_COMPARE_WITH_TIMEOUT(shelf.titles(), all_, patience);
        QTRY_COMPARE(shelf.label("libraryIndexing"), "Files that could not be read: 1");
        for (const auto& [words, titles] : {std::pair("ZOE", "Lane,Stuck"),
                                            {"%", "100% Hall"},
                                            {"' OR 1 --", ""},
                                            {"pair", "Level 1"},
                                            {"bo hall", "100% Hall"}}) {
            shelf.type(words);
            QTRY_COMPARE(shelf.titles(), titles);
        }
        shelf.type({});
        shelf.find<QSpinBox>("minPieces").setValue(2);
        QTRY_COMPARE(shelf.titles(), "100% Hall,Level 1");
        shelf.find<QSpinBox>("maxWidth").setValue(4);
        shelf.find<QSpinBox>("maxHeight").setValue(6);
        QTRY_COMPARE(shelf.titles(), "Level 1");
    }

    void saysWhichLevelAPastedBoardIsAndWhetherItIsSolved() {
        const Shelf shelf;
        const Board lane = boardOf(corridorLevel);
        shelf.workspace.progress()->addSolution(lane, replay(lane, "udRR"), false);
        shelf.findPasted(transformed(lane, Symmetry::Transpose));
        QTRY_COMPARE_WITH_TIMEOUT(shelf.titles(), "Lane", patience);
        const ui::LibraryLevel found = shelf.find<ui::LibraryWindow>().matches().listed.at(0);
        QVERIFY(found.state == ui::LibraryLevel::State::SolvedByPlayer && found.moves == 4);
        QCOMPARE(shelf.label("librarySummary"), "You have solved this level.");
        shelf.findPasted(replay(boardOf(hallLevel), "dR").board);
        QTRY_COMPARE(shelf.titles(), "100% Hall");
        QVERIFY(shelf.label("librarySummary").contains("same floor"));
        shelf.find<QPushButton>("openFound").click();
        QCOMPARE(shelf.workspace.level()->title, "100% Hall");
        shelf.trigger("library");
        shelf.type({});
        shelf.find<QComboBox>("librarySolved").setCurrentIndex(2);
        QTRY_COMPARE(shelf.titles(), "100% Hall,Stuck,Level 1");
    }

    void followsItsFiles() {
        const Shelf shelf;
        QTRY_COMPARE_WITH_TIMEOUT(shelf.titles(), all_, patience);
        QFile::remove(shelf.filePath("more/pair.TXT"));
        writeFile(shelf.filePath("a.sok"), QByteArray(corridorLevel) + "Title: Renamed\n");
        QTRY_COMPARE_WITH_TIMEOUT(shelf.titles(), "Renamed", patience);
    }

    void aJobSolvesItAllAndTouchesNoFile() {
        const Shelf shelf;
        const QByteArray before = contentOf(shelf.filePath("a.sok"));
        shelf.trigger("jobs");
        shelf.find<QComboBox>("jobScope").setCurrentIndex(2);
        shelf.find<QPushButton>("startJob").click();
        QTRY_COMPARE_WITH_TIMEOUT(shelf.label("jobSummary"),
                                  "Solved: 3. Unsolvable: 1. Undecided or not valid: 0.", patience);
        shelf.find<QComboBox>("librarySolved").setCurrentIndex(3);
        QTRY_COMPARE(shelf.titles(), "Stuck");
        QTRY_COMPARE(shelf.find<ui::LibraryWindow>().matches().listed.at(0).state,
                     ui::LibraryLevel::State::Unsolvable);
        QCOMPARE(contentOf(shelf.filePath("a.sok")), before);
    }

    void aJobThatIndexesFirstAdoptsOldProgress() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.sok"), corridorLevel);
        const WindowRig rig;
        QSettings().setValue("library/roots", QStringList{folder.path()});
        ui::PlayerProgress& progress = *rig.workspace.progress();
        const Board lane = boardOf(corridorLevel);
        QVERIFY(ui::Database(progress.path(), {})
                    .run("INSERT INTO bests VALUES (?, 'moves', 2, 2, 'RR')",
                         {QString::fromStdString(io::boardHash(lane))}));
        progress.open();
        QVERIFY(progress.hasOldRecords());
        rig.workspace.jobs().add({"All"}, rig.find<ui::Library>().lister());
        QTRY_VERIFY_WITH_TIMEOUT(!progress.hasOldRecords(), patience);
        QVERIFY(progress.achievement(lane).solved);
    }

    void verdictsAndSolutionsOutlastARestartAndATurn() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("theirs.sok");
        const Board lane = boardOf(corridorLevel);
        {
            WindowRig first;
            first.open(boardOf(corneredLevel));
            QTRY_COMPARE_WITH_TIMEOUT(first.label("verdict"), "Unsolvable", patience);
            first.trigger("liveVerdict");
            first.open(lane);
            first.trigger("play");
            first.press({Qt::Key_Up, Qt::Key_Down, Qt::Key_Right, Qt::Key_Right});
            writeFile(path, QByteArray(corridorLevel) + "\nSolution\nRR\n");
            first.window.files().open(path);
            QTRY_VERIFY(first.document().verdict(first.workspace.levelId()).keptFrom);
        }
        ui::MainWindow window;
        Driver second(window.workspace());
        const ui::Document& document =
            second.open({{.board = transformed(lane, Symmetry::FlipHorizontal)},
                         {.board = transformed(boardOf(corneredLevel), Symmetry::RotateLeft)}});
        QTRY_COMPARE(document.verdict(document.idAt(1)).kind, ui::Verdict::Kind::Unsolvable);
        const auto& model = second.find<ui::SolutionsModel>();
        QCOMPARE(model.rowCount(), 2);
        QCOMPARE(model.solutionAt(0).title, "Your best");
        QVERIFY(model.checkAt(0).solves && model.checkAt(0).counts[Count::Moves] == 4);
        QCOMPARE(model.solutionAt(1), (Solution{"From theirs.sok", "LL"}));
        QVERIFY(!model.isStored(0) && !document.isModified());
    }

    void cleanup() { QSettings().clear(); }
};

SOKOSMITH_TEST(LibraryTest)

} // namespace sokosmith::test

#include "library_test.moc"
