#include "core/batch/load.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/driver.h"
#include "widgets/common/notice_bar.h"
#include "widgets/files/files.h"
#include "widgets/files/recovery.h"

#include <QApplication>
#include <QDir>
#include <QDropEvent>
#include <QInputDialog>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTimer>

#include <unistd.h>

namespace sokosmith::test {

class FilesTest : public QObject {
    Q_OBJECT

    const QByteArray lane_ = "Lane\n\n######\n#@$ .#\n######\n";
    std::unique_ptr<QTemporaryDir> folder_;
    std::unique_ptr<EditorRig> rig_;
    QString path_;

    void openAndEdit() {
        rig_->files.open(path_);
        rig_->trigger("move");
        rig_->drag({{1, 2}, {1, 3}});
    }

private slots:
    void init() {
        folder_ = std::make_unique<QTemporaryDir>();
        path_ = folder_->filePath("lane.sok");
        writeFile(path_, lane_);
        rig_ = std::make_unique<EditorRig>();
    }

    void cleanup() { rig_.reset(); }

    void opensOnceSavesAndRemembers() {
        openAndEdit();
        QVERIFY(rig_->window.isWindowModified());
        QCOMPARE(rig_->files.open(folder_->filePath("./lane.sok")), &rig_->document());
        rig_->trigger("save");
        QVERIFY(contentOf(path_).contains("#@ $.#"));
        QVERIFY(!rig_->window.isWindowModified());
        rig_->trigger("close");
        auto& recent = rig_->find<QMenu>("recentMenu");
        emit recent.aboutToShow();
        recent.actions().first()->trigger();
        QCOMPARE(rig_->picture(), "######|#@ $.#|######");
    }

    void aBadFileGetsAMessage() {
        QVERIFY(!rig_->files.open(folder_->filePath("missing.sok")));
        QVERIFY(rig_->takeError().contains("missing.sok"));
    }

    void opensWhatIsDropped() {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path_)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton,
                              Qt::ShiftModifier);
        QCoreApplication::sendEvent(&rig_->window, &enter);
        QDropEvent drop({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton,
                        Qt::ShiftModifier);
        QCoreApplication::sendEvent(&rig_->window, &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QCOMPARE(rig_->workspace.documents().size(), 1u);
        QCOMPARE(rig_->document().path(), path_);
    }

    void closingAsksAboutChanges() {
        const auto close = [this] { rig_->trigger("close"); };
        openAndEdit();
        QVERIFY(Driver::answer("Cancel", close).contains("lane.sok"));
        QVERIFY(rig_->workspace.document());
        Driver::answer("Discard", close);
        QCOMPARE(contentOf(path_), lane_);
        openAndEdit();
        Driver::answer("Save", close);
        QVERIFY(!rig_->workspace.document());
        QVERIFY(contentOf(path_).contains("#@ $.#"));
    }

    void aFormatThatWouldLoseSomethingAsksFirst() {
        rig_->files.open(path_);
        rig_->trigger("newSokobond");
        QVERIFY(Driver::answer("Cancel", [this] { rig_->trigger("save"); }).contains("Sokobond"));
        QCOMPARE(contentOf(path_), lane_);
        QVERIFY(rig_->files.saveAs(rig_->document(), folder_->filePath("both.bond")));
        QVERIFY(io::readFile(rig_->document().path()).collection == rig_->document().collection());
    }

    void whatArrivesDuringAQuestionIsSavedToo() {
        ui::Document& document = *rig_->files.open(path_);
        rig_->trigger("newSokobond");
        QTimer::singleShot(0, [&] {
            document.setSolutions(document.idAt(0), {{"", "RR"}}, "Add");
        });
        Driver::answer("Save Anyway", [this] { rig_->trigger("save"); });
        QVERIFY(!document.isModified());
        QCOMPARE(io::readFile(path_).collection.levels.at(0).solutions.size(), 1U);
    }

    void aTitleBeingTypedInTheListIsSaved() {
        rig_->files.open(path_);
        auto& list = rig_->find<QListView>("levelList");
        list.edit(list.currentIndex());
        QTest::keyClicks(list.findChild<QLineEdit*>(), "Alley");
        rig_->trigger("save");
        QCOMPARE(io::readFile(path_).collection.levels.at(0).title, "Alley");
    }

    void invalidLevelsSurviveOpeningAndSaving() {
        writeFile(path_, "Collection: Drafts\n\n" + lane_ +
                             "\nNo player\n\n#####\n# $.#\n#####\nAuthor: Me\n\nBroken\nLLL\n"
                             "\nToo big\n\n999#\n#@$.#\n#####\n\nBack\n[r]L*\n");
        Collection expected = io::readFile(path_).collection;
        QCOMPARE(expected.levels.size(), 3U);
        QVERIFY(expected.levels[2].unreadable && expected.levels[2].solutions.size() == 1);
        openAndEdit();
        expected.levels[0].board = sokobanPicture("######|#@ $.#|######");
        rig_->workspace.setCurrent(&rig_->document(), rig_->document().idAt(2));
        rig_->trigger("rotateRight");
        rig_->trigger("save");
        QVERIFY(io::readFile(path_).collection == expected);
    }

    void aGuessedEncodingCanBeCorrected() {
        writeFile(path_, "\xd1\xea\xeb\xe0\xe4\n\n#####\n#@$.#\n#####\n");
        ui::Document* guessed = rig_->files.open(path_);
        auto& notice = rig_->find<ui::NoticeBar>("readNotice");
        rig_->trigger("newCollection");
        QVERIFY(notice.isHidden());
        rig_->workspace.setCurrent(guessed);
        QVERIFY(notice.isVisible() && notice.text().contains("not Unicode"));
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QTimer::singleShot(0, [this] {
            auto& dialog = rig_->find<QInputDialog>();
            dialog.setTextValue("Windows-1251");
            dialog.accept();
        });
        notice.findChild<QPushButton*>()->click();
        QCOMPARE(guessed->titleAt(0), "Склад");
        QVERIFY(notice.isHidden());
    }

    void anotherGuessOffersNoEncoding() {
        writeFile(path_, "####\n####  #\n#@$  .#\n#######\n");
        rig_->files.open(path_);
        auto& notice = rig_->find<ui::NoticeBar>("readNotice");
        QVERIFY(notice.text().contains("indent"));
        QCOMPARE(notice.findChildren<QPushButton*>().size(), 1);
    }

    void aDiskFaultLeavesTheOldFileWhole_data() { DiskFault::addRows(); }

    void aDiskFaultLeavesTheOldFileWhole() {
        QFETCH(int, kind);
        QFETCH(QString, cause);
        openAndEdit();
        {
            const DiskFault fault(static_cast<DiskFault::Kind>(kind), folder_->path());
            rig_->trigger("save");
        }
        const QString error = rig_->takeError();
        QVERIFY2(error.contains(path_) && error.contains(cause), qPrintable(error));
        QCOMPARE(contentOf(path_), lane_);
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden),
                 QStringList{"lane.sok"});
        QVERIFY(rig_->document().isModified());
    }

    void eachTimeThatAutosaveStopsWorkingItSaysSo() {
        auto* recovery = new ui::Recovery(rig_->workspace);
        auto& notice = rig_->find<ui::NoticeBar>("recoveryNotice");
        openAndEdit();
        for (int outage = 0; outage < 2; ++outage) {
            rig_->trigger("newSokoban");
            QVERIFY(recovery->flush());
            const QByteArray copy = contentOf(recovery->folder() + "/1.bond");
            rig_->trigger("newSokoban");
            {
                const DiskFault fault(DiskFault::FullDisk, recovery->folder());
                recovery->flush();
            }
            QTRY_VERIFY(notice.isVisible() && notice.text().contains("save often"));
            QCOMPARE(contentOf(recovery->folder() + "/1.bond"), copy);
            notice.hide();
        }
    }

    void aFailedSaveKeepsTheDocumentOpen() {
        openAndEdit();
        folder_->remove();
        Driver::answer("Save", [this] { rig_->trigger("close"); });
        QVERIFY(rig_->takeError().contains("Nothing was saved"));
        QVERIFY(rig_->workspace.document() && rig_->document().isModified());
    }

    void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() {
        openAndEdit();
        const QByteArray theirs = "#######\n#@$  .#\n#######\n";
        writeFile(path_, theirs);
        auto& notice = rig_->find<ui::NoticeBar>("diskNotice");
        QTRY_VERIFY(notice.isVisible());
        QVERIFY(!Driver::answer("Cancel", [this] { rig_->trigger("save"); }).isEmpty());
        QCOMPARE(contentOf(path_), theirs);

        notice.findChild<QPushButton*>()->click();
        QCOMPARE(rig_->picture(), "#######|#@$  .#|#######");
        QVERIFY(!rig_->document().isModified());
        rig_->trigger("undo");
        QCOMPARE(rig_->picture(), "######|#@ $.#|######");
    }

    void workSurvivesACrash() {
        auto* recovery = new ui::Recovery(rig_->workspace);
        openAndEdit();
        rig_->trigger("newSokobond");
        rig_->trigger("atomN");
        rig_->click({2, 2});
        const Collection work = rig_->document().collection();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(recovery->folder() + "/1.bond"), 30000);
        {
            EditorRig alongside;
            QCOMPARE((new ui::Recovery(alongside.workspace))->recover(), 0);
        }
        leaveAsIfCrashed(recovery->folder());

        rig_ = std::make_unique<EditorRig>();
        QCOMPARE((new ui::Recovery(rig_->workspace))->recover(), 1);
        QVERIFY(rig_->document().collection() == work);
        QVERIFY(rig_->document().isModified());
        QCOMPARE(rig_->document().path(), path_);
        QCOMPARE(contentOf(path_), lane_);

        rig_.reset();
        rig_ = std::make_unique<EditorRig>();
        QCOMPARE((new ui::Recovery(rig_->workspace))->recover(), 0);
    }

    void aCollectionWithNoLevelsIsRecoveredToo() {
        auto* recovery = new ui::Recovery(rig_->workspace);
        rig_->files.open(path_)->setNotes({{"Ideas for later"}});
        rig_->trigger("deleteLevels");
        recovery->flush();
        leaveAsIfCrashed(recovery->folder());
        rig_ = std::make_unique<EditorRig>();
        QCOMPARE((new ui::Recovery(rig_->workspace))->recover(), 1);
        QVERIFY((rig_->document().collection() == Collection{{{"Ideas for later"}}, {}}));
    }

    void aDamagedAutosaveIsKeptAndReportedOnce() {
        auto* recovery = new ui::Recovery(rig_->workspace);
        openAndEdit();
        recovery->flush();
        const QString kept = recovery->folder() + "-crashed/2.damaged";
        writeFile(recovery->folder() + "/2.bond", "Torn");
        leaveAsIfCrashed(recovery->folder());
        for (const bool first : {true, false}) {
            rig_.reset();
            rig_ = std::make_unique<EditorRig>();
            QCOMPARE((new ui::Recovery(rig_->workspace))->recover(), first ? 1 : 0);
            QCOMPARE(rig_->takeError().contains(kept), first);
            QCOMPARE(contentOf(kept), "Torn");
        }
    }

    void savedWorkIsNotRecovered() {
        auto* recovery = new ui::Recovery(rig_->workspace);
        openAndEdit();
        QVERIFY(recovery->flush() && !QDir(recovery->folder()).isEmpty());
        rig_->trigger("save");
        QVERIFY(recovery->flush() && QDir(recovery->folder()).isEmpty());
    }

    void cavepackersCollectionsOpenReadOnly() {
        const QString maps = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                             "/games/cavepacker/maps";
        QDir().mkpath(maps);
        const auto tidy = qScopeGuard([&] { QDir(maps).removeRecursively(); });
        for (const char* name :
             {"/microban02_0001.sok", "/microban02_0002.sok", "/microban02_0002.sol"})
            writeFile(maps + name, lane_);
        auto& samples = rig_->find<QMenu>("samplesMenu");
        emit samples.aboutToShow();
        QCOMPARE(samples.actions().last()->text(), "Microban 2");
        samples.actions().last()->trigger();
        QCOMPARE(rig_->document().levelCount(), 2);
        QVERIFY(rig_->document().isReadOnly());
        QVERIFY(rig_->files.saveAs(rig_->document(), folder_->filePath("copy.sok")));
        QVERIFY(!rig_->document().isReadOnly());
    }
};

SOKOSMITH_TEST(FilesTest)

} // namespace sokosmith::test

#include "files_test.moc"
