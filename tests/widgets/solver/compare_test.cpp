#include "core/game/replay.h"
#include "tests/support/browser/browser.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "widgets/board/board_view.h"
#include "widgets/common/save_prompt.h"
#include "widgets/solver/compare/compare_window.h"
#include "widgets/solver/compare/comparison_chart.h"
#include "widgets/solver/compare/comparison_setup.h"
#include "widgets/solver/compare/run_list.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QToolButton>

namespace sokosmith::test {

using ui::Comparison;
using ui::TableFormat;

class CompareTest : public QObject {
    Q_OBJECT

    /// Breadth-first search, which meets its limit in the hall, against `auto` on every level.
    struct Race : Desk {
        Race(std::initializer_list<const char*> levels, std::uint64_t limit = 500) : Desk(levels) {
            use("compare");
            SolveOptions limited = endlessSearch();
            limited.expansionLimit = limit;
            find<ui::RunList>().setEntries({{limited}, {}});
            find<QComboBox>("scope").setCurrentIndex(1);
        }

        void start() const { find<QPushButton>("run").click(); }
        void finish() const {
            start();
            QTRY_VERIFY_WITH_TIMEOUT(!model().isRunning(), 60'000);
        }
        Comparison& model() const { return find<Comparison>(); }
        ui::CompareWindow& compare() const { return find<ui::CompareWindow>(); }
        QString cell(int row, int column) const {
            return find<QTableView>("results").model()->index(row, column).data().toString();
        }
        QWidget* showTab(int tab) const {
            auto* tabs = compare().findChild<QTabWidget*>();
            tabs->setCurrentIndex(tab);
            return tabs->currentWidget();
        }
        ui::Chart chart(const QString& measure) const {
            find<QComboBox>("measure").setCurrentText(measure);
            return showTab(0)->findChild<ui::ComparisonChart*>()->chart();
        }
        QString totals(int row) const {
            const QAbstractItemModel* model = showTab(1)->findChild<QTableView*>()->model();
            QStringList cells;
            for (int column = 0; column < 6; ++column)
                cells << model->index(row, column).data().toString();
            return cells.join('|');
        }
    };

private slots:
    void fillsASortableTableInWhichATimeOutIsNoTime() {
        const Race race({hallLevel, corridorLevel});
        const QAbstractItemModelTester tester(&race.model());
        race.finish();
        QCOMPARE(race.model().rowCount(), 4);
        QCOMPARE(race.cell(0, Comparison::ResultColumn), "Time-out");
        QCOMPARE(race.cell(0, Comparison::TimeColumn), "–");
        QCOMPARE(race.cell(2, Comparison::MovesColumn), "2");
        race.find<QTableView>("results").sortByColumn(Comparison::TimeColumn, Qt::AscendingOrder);
        QCOMPARE(race.cell(3, Comparison::ResultColumn), "Time-out");

        for (const char* measure : {"Nodes", "Length", "Time", "Memory"}) {
            const ui::Chart chart = race.chart(measure);
            QCOMPARE(chart.up.ticks.back().label, "Limit reached");
            QCOMPARE(chart.series.at(0).limits.at(0).y(), chart.up.ticks.back().value);
            QVERIFY(chart.series[0].points.at(0).y() < chart.up.ticks.back().value);
        }
        QCOMPARE(ui::ComparisonChart::progress(race.model(), {}).series.at(0).limits.size(), 1);
        QCOMPARE(ui::ComparisonChart::progress(race.model(), 0).series.at(0).limits.size(), 1);
        QVERIFY(race.totals(0).startsWith("1|auto|2|0|"));
        QVERIFY(race.label("conditions").contains("time-limit=60"));
    }

    void solutionsReplaySideBySide() {
        const Race race({pairLevel});
        race.finish();
        const QWidget* replays = race.showTab(3);
        const auto views = replays->findChildren<ui::BoardView*>();
        QCOMPARE(views.size(), 2);
        QVERIFY(!isSolved(views[0]->shownBoard()));
        replays->findChild<QToolButton*>("play")->click();
        QTRY_VERIFY(isSolved(views[0]->shownBoard()) && isSolved(views[1]->shownBoard()));
    }

    void closingCancelsAndKeepsTheRows() {
        Race race({hallLevel, hallLevel, hallLevel}, 0);
        race.start();
        QTRY_VERIFY(race.model().trials()[0].row.result.counters.expanded > 0);
        race.workspace.takeDocument(race.document());
        race.compare().close();
        QTRY_VERIFY(!race.model().isRunning());
        QVERIFY(race.model().trials()[0].is(Status::Cancelled));
        QCOMPARE(race.model().doneCount(), 6);
    }

    void titlesStayTextInEachExport() {
        const Race race({corridorLevel});
        race.document().setTitle(race.workspace.levelId(), "=1+1 <b>bold</b> | &");
        race.finish();
        const QJsonArray json =
            QJsonDocument::fromJson(race.compare().tableBytes(TableFormat::Json)).array();
        QCOMPARE(json.size(), 2);
        QCOMPARE(json[0].toObject()["title"].toString(), "=1+1 <b>bold</b> | &");
        QVERIFY(race.compare().tableBytes(TableFormat::Csv).contains("'=1+1"));
        const QByteArray markdown = race.compare().tableBytes(TableFormat::Markdown);
        QVERIFY(markdown.contains("bold") && !markdown.contains(" <b>"));

        const ui::Chart chart = ui::ComparisonChart::progress(race.model(), 0);
        QVERIFY(chart.toFile(ui::PictureFormat::Svg, {}).contains("&lt;b&gt;bold&lt;/b&gt;"));
        QCOMPARE(QImage::fromData(chart.toFile(ui::PictureFormat::Png, {})).size(),
                 QSize(1800, 1000));
    }

    void opensResultFilesAsOneTable() {
        const Race race({hallLevel, corridorLevel});
        const QAbstractItemModelTester tester(&race.model());
        race.finish();
        const QByteArray csv = race.compare().tableBytes(TableFormat::Csv);
        const QByteArrayList lines = race.compare().tableBytes(TableFormat::JsonLines).split('\n');
        const QTemporaryDir folder;
        const QStringList paths{folder.filePath("a.jsonl"), folder.filePath("b.jsonl")};
        QCOMPARE(ui::exportBytes(paths[0], lines.mid(2).join('\n') + "{\"torn"), "");
        QCOMPARE(ui::exportBytes(paths[1], lines.mid(0, 2).join('\n')), "");

        Driver::answer("Discard Them", [&] { race.compare().openResults(paths); });
        QVERIFY(race.label("compareNote").startsWith("a.jsonl"));
        QCOMPARE(race.compare().tableBytes(TableFormat::Csv).count('\n'), csv.count('\n'));
        QCOMPARE(race.cell(0, Comparison::ResultColumn), "Time-out");
        QVERIFY(race.model().levels()[1].level.board == boardOf(corridorLevel));

        race.compare().openResults({folder.filePath("missing.jsonl")});
        QVERIFY(race.label("compareNote").startsWith("missing.jsonl"));
        QCOMPARE(race.model().rowCount(), 4);
    }

    void openingResultsLosesNoUnsavedOnes() {
        const Race race({corridorLevel});
        race.finish();
        const QTemporaryDir folder;
        const QString path = folder.filePath("other.jsonl");
        QByteArray line = race.compare().tableBytes(TableFormat::JsonLines).split('\n').at(0);
        QCOMPARE(ui::exportBytes(path, line.replace("Untitled", "other.sok")), "");
        const auto open = [&] { race.compare().openResults({path}); };
        QVERIFY(Driver::answer("Cancel", open).contains("not exported"));
        QCOMPARE(race.model().rowCount(), 2);
        Driver::answer("Add to Them", open);
        QCOMPARE(race.model().rowCount(), 3);
        Driver::answer("Discard Them", open);
        QCOMPARE(race.model().rowCount(), 1);
        QCOMPARE(Driver::answer("Cancel", open), "");
    }

    void resultsOfAnEarlierBoardAreCalledSo() {
        const Race race({corridorLevel});
        race.finish();
        const QTemporaryDir folder;
        const QString path = folder.filePath("r.jsonl");
        QCOMPARE(ui::exportBytes(path, race.compare().tableBytes(TableFormat::JsonLines)), "");
        race.setBoard(boardOf(corneredLevel));
        Driver::answer("Discard Them", [&] { race.compare().openResults({path}); });
        QCOMPARE(race.label("compareNote"), "Results for boards that have changed since: 2");
    }

    void aTypedProgramRacesAndIsTotalled() {
        const Race race({corridorLevel, corneredLevel});
        race.find<QPushButton>("addProgram").click();
        race.start();
        QCOMPARE(race.label("compareNote"), "Each program needs a name and a command.");
        QTest::keyClicks(&race.find<QLineEdit>("command"), "echo RR");
        race.finish();
        QCOMPARE(race.cell(2, Comparison::RunColumn), "mine");
        QCOMPARE(race.cell(2, Comparison::ResultColumn), "Solved");
        QCOMPARE(race.cell(2, Comparison::ExpandedColumn), "–");
        QCOMPARE(race.cell(5, Comparison::ResultColumn), "Wrong answer");

        QCOMPARE(race.totals(2), "3|mine|1|0|0|–");
        QCOMPARE(race.chart("Length").series.at(2).points.at(0).y(), 2);
        QVERIFY(race.compare().reportBytes().contains("<td>mine</td>"));
    }

    void runsAreAddedSweptAndShareTheirLimits() {
        const Race race({corridorLevel});
        const auto& runs = race.find<ui::RunList>();
        race.find<QPushButton>("addRun").click();
        runs.findChild<QComboBox*>("algorithm")->setCurrentText("dfs");
        runs.findChild<QWidget*>("timeLimit")->setProperty("value", 7);
        QCOMPARE(runs.entries().at(2).options.algorithm, "dfs");
        QCOMPARE(runs.entries().at(0).options.timeLimitSeconds, 7);
        auto& spec = race.find<QLineEdit>("runSpec");
        spec.clear();
        QTest::keyClicks(&spec, "astar weight=2,3\t");
        emit spec.editingFinished();
        QCOMPARE(runs.entries().at(3).name(), "astar weight=3");
        QCOMPARE(runs.entries()[3].options.timeLimitSeconds, 7);
        race.find<QPushButton>("removeRun").click();
        QCOMPARE(runs.entries().size(), 3U);

        const ui::ComparisonSetup restarted(race.workspace);
        QCOMPARE(restarted.experiment().toJson({}),
                 race.find<ui::ComparisonSetup>().experiment().toJson({}));
        QCOMPARE(restarted.findChild<QComboBox*>("scope")->currentIndex(), 1);
    }

    void anExperimentOfUnsavedLevelsOpensElsewhere() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.json");
        {
            const Race race({pairLevel, pairLevel});
            race.find<QPushButton>("addProgram").click();
            QTest::keyClicks(&race.find<QLineEdit>("command"), "echo rr");
            race.find<ui::ComparisonSetup>().save(path);
        }
        const Race race({corridorLevel});
        const auto open = [&] { race.find<ui::ComparisonSetup>().open(path); };
        QVERIFY(Driver::answer("Cancel", open).contains("echo rr"));
        QCOMPARE(race.find<ui::RunList>().entries().size(), 2U);
        Driver::answer("I Trust Them", open);
        race.finish();
        QCOMPARE(race.model().rowCount(), 6);
        QVERIFY(race.model().trials()[5].is(Status::Solved));
    }

    void aClassIsMarked() {
        const QTemporaryDir folder;
        for (const QString moves : {"udRR", "RR", "uu"}) {
            QDir(folder.path()).mkpath("class/" + moves);
            QCOMPARE(ui::exportBytes(folder.filePath("class/" + moves + "/answer"), moves.toUtf8()),
                     "");
        }
        const Race race({corridorLevel});
        race.find<ui::RunList>().setSubmissions(folder.filePath("class"));
        QTest::keyClicks(&race.find<QLineEdit>("command"), "cat answer");
        race.finish();
        QCOMPARE(race.cell(1, Comparison::ResultColumn), "Too long by 2");
        race.showTab(0);
        QCOMPARE(race.totals(0) + ' ' + race.totals(1) + ' ' + race.totals(2),
                 "1|RR|1|1|0|0 2|udRR|1|0|2|0 3|uu|0|0|0|1");
        race.compare().saveMarksTo(folder.filePath("marks"));

        Browser browser;
        browser.open(QUrl::fromLocalFile(folder.filePath("marks/uu.html")));
        browser.type(QChar(Browser::right));
        QCOMPARE(
            browser.run("return document.querySelector('#status').textContent + "
                        "document.querySelector('#board [href=\"#player\"]').getAttribute('y')"),
            "Move 1 of 1.100");
    }

    void aLegendIsNeverCutOff() {
        ui::Chart chart;
        for (int run = 0; run < 30; ++run)
            chart.series.push_back(ui::Series::numbered(run, QString("long ").repeated(30) + "end",
                                                        ui::Series::Style::Bars));
        const QByteArray svg = chart.toFile(ui::PictureFormat::Svg, {}, {370, 280});
        QCOMPARE(svg.count("end<"), 30);
        QVERIFY(QImage::fromData(chart.toFile(ui::PictureFormat::Png, {}, {370, 280})).height() >
                2 * 30 * 2 * 13);
    }
};

SOKOSMITH_TEST(CompareTest)

} // namespace sokosmith::test

#include "compare_test.moc"
