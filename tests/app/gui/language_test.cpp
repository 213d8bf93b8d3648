#include "app/gui/language.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/common/appearance.h"
#include "widgets/common/task_bar.h"
#include "widgets/import/legend_dialog.h"
#include "widgets/import/picture_dialog.h"
#include "widgets/lab/lab_session.h"
#include "widgets/solver/compare/compare_window.h"
#include "widgets/solver/level_solver.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTabBar>

namespace sokosmith::test {

class LanguageTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    static QStringList textsOf(const QAbstractItemModel& model) {
        QStringList texts;
        for (int row = 0; row < model.rowCount(); ++row)
            for (int column = 0; column < model.columnCount(); ++column)
                for (const int role : {Qt::DisplayRole, Qt::ToolTipRole})
                    texts << model.index(row, column).data(role).toString();
        return texts;
    }

    /// Every text of every widget, action and mark, shown or not.
    static QStringList textsOf(const WindowRig& rig) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QStringList texts;
        for (const QObject* object : rig.window.findChildren<QObject*>()) {
            // Qt names its own small buttons once, for screen readers only.
            if (object->objectName().startsWith("qt_dockwidget") ||
                object->objectName().startsWith("Scroll"))
                continue;
            for (const char* property :
                 {"text", "toolTip", "windowTitle", "title", "accessibleName", "placeholderText",
                  "suffix", "specialValueText", "format"})
                texts << object->property(property).toString();
            if (const auto* tabs = qobject_cast<const QTabBar*>(object); tabs && tabs->isVisible())
                for (int tab = 0; tab < tabs->count(); ++tab)
                    texts << tabs->tabText(tab);
            if (const auto* box = qobject_cast<const QComboBox*>(object))
                texts << textsOf(*box->model());
            else if (const auto* list = qobject_cast<const QListView*>(object);
                     list && !list->objectName().isEmpty())
                texts << textsOf(*list->model());
        }
        for (const ui::Overlay& overlay : rig.view().overlays())
            for (const ui::Mark& mark : overlay.marks)
                texts << mark.reason;
        texts.removeAll(QString());
        texts.sort();
        texts.removeDuplicates();
        return texts;
    }

    static QString differences(const QStringList& one, const QStringList& other) {
        const QSet<QString> first(one.begin(), one.end());
        const QSet<QString> second(other.begin(), other.end());
        return ((first - second) + (second - first)).values().join(" | ");
    }

    /// Puts something that does not depend on timing in each panel.
    static void fillPanels(WindowRig& rig, const char* level) {
        rig.open({{"1", boardOf(level), {}, {{"2", "lll"}}}}).setReadOnly(true);
        rig.use("heatMap compare lab showGenerator showHistory reportLevel");
        rig.find<QComboBox>("recipeDifficulty").setCurrentIndex(0);
        rig.find<QSpinBox>("recipeCount").setValue(1);
        rig.find<QSpinBox>("recipeSeed").setValue(7);
        rig.find<QPushButton>("generate").click();
        const auto isBusy = [&] {
            return rig.find<ui::LabSession>().isBusy() ||
                   std::ranges::any_of(rig.window.findChildren<ui::TaskBar*>(),
                                       [](ui::TaskBar* bar) { return bar->job().isRunning(); });
        };
        QTRY_VERIFY_WITH_TIMEOUT(!isBusy() && rig.find<QWidget>("brokenNotice").isVisible(),
                                 patience);
        rig.trigger("play");
        QTRY_COMPARE_WITH_TIMEOUT(rig.session().outlook(), ui::Outlook::Dead, patience);
        QTRY_VERIFY_WITH_TIMEOUT(!rig.view().overlay("deadlock").marks.empty(), patience);
    }

    /// What does not fit its place, among the widgets that show.
    static QStringList cutOff(const QWidget& window) {
        QStringList cut;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            QString text = widget->property("text").toString();
            bool fits = true;
            if (const auto* label = qobject_cast<const QLabel*>(widget)) {
                fits = label->wordWrap() ? label->heightForWidth(label->width()) <= label->height()
                                         : label->sizeHint().width() <= label->width();
            } else if (const auto* line = qobject_cast<const QLineEdit*>(widget)) {
                // What the user has typed may be of any length.
                text = qobject_cast<QAbstractSpinBox*>(line->parent()) ? text
                                                                       : line->placeholderText();
                fits = line->fontMetrics().horizontalAdvance(text) + 4 <= line->width();
            } else if (widget->objectName() == "qt_toolbar_ext_button") {
                text = widget->parent()->objectName();
                fits = false;
            } else if (qobject_cast<const QAbstractButton*>(widget)) {
                fits = widget->sizeHint().width() <= widget->width();
            } else if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
                for (int item = 0; item < box->count() && fits; ++item) {
                    text = box->itemText(item);
                    fits = box->fontMetrics().horizontalAdvance(text) + 26 <= box->width();
                }
            } else if (const auto* tabs = qobject_cast<const QTabBar*>(widget)) {
                text = tabs->tabText(0);
                fits = tabs->sizeHint().width() <= tabs->width();
            }
            if (!fits && !text.isEmpty())
                cut << text;
        }
        return cut;
    }

    /// The same for the dialogs that need a level with boxes, or something to paste.
    static QStringList cutOffInImports(WindowRig& rig) {
        rig.open({{"A", boardOf(hallLevel)}});
        rig.trigger("boxWeights");
        QImage blank(200, 200, QImage::Format_RGB32);
        blank.fill(Qt::white);
        QGuiApplication::clipboard()->setImage(blank);
        rig.trigger("paste");
        QGuiApplication::clipboard()->setText(
            "1111111\n1000001\n1030201\n1004001\n1020301\n1000001\n1111111\n");
        rig.trigger("paste");
        const auto& picture = rig.find<ui::PictureDialog>();
        if (!QTest::qWaitFor([&] { return !picture.isBusy(); }, patience) ||
            !QTest::qWaitForWindowExposed(&rig.find<ui::LegendDialog>()))
            return {"a dialog did not settle"};
        QCoreApplication::processEvents();
        return cutOff(rig.window);
    }

    static void addUnsolvableLevels() {
        QTest::addColumn<QByteArray>("level");
        QTest::newRow("sokoban") << QByteArray("#######\n#@$ #.#\n#######\n");
        QTest::newRow("sokobond") << QByteArray("xxxxxxx\nxH-x-hx\nxxxxxxx\n");
    }

private slots:
    void init() {
        QSettings().clear();
        QSettings().setValue("solver/liveVerdict", false);
        ui::useLanguage("en");
        ui::applyTheme(ui::Theme::light());
    }

    void aRewordedWindowIsLikeOneMadeInThatLanguage_data() { addUnsolvableLevels(); }

    void aRewordedWindowIsLikeOneMadeInThatLanguage() {
        QFETCH(QByteArray, level);
        WindowRig rig;
        fillPanels(rig, level);
        const QStringList english = textsOf(rig);
        for (const QString code : {"fr", "ja"}) {
            rig.trigger("language-" + code);
            WindowRig fresh;
            fillPanels(fresh, level);
            const QString different = differences(textsOf(rig), textsOf(fresh));
            QVERIFY2(different.isEmpty(), qPrintable(different));
        }
        rig.trigger("language-en");
        QCOMPARE(differences(textsOf(rig), english), "");
    }

    void gamesSearchesResultsAndOptionsOutliveAChange() {
        WindowRig rig;
        rig.open({{"A", boardOf(corridorLevel)}, {"B", boardOf(hallLevel)}});
        rig.trigger("compare");
        auto& compare = rig.find<ui::CompareWindow>();
        compare.run();
        QTRY_VERIFY_WITH_TIMEOUT(rig.find<QPushButton>("run").isEnabled(), patience);
        const QByteArray table = compare.tableBytes(ui::TableFormat::Csv);
        auto& limit = *rig.find<QWidget>("solver").findChild<QDoubleSpinBox*>("timeLimit");
        limit.setValue(12.5);
        rig.use("nextLevel line play");
        rig.press({Qt::Key_Right});
        rig.find<ui::LevelSolver>().solve(endlessSearch());

        rig.trigger("language-fr");
        QVERIFY(rig.find<ui::LevelSolver>().isRunning());
        QCOMPARE(rig.played(), "r");
        QVERIFY(rig.action("line").isChecked() && compare.isVisible());
        QCOMPARE(compare.tableBytes(ui::TableFormat::Csv), table);
        QCOMPARE(limit.text(), "12,5 s");
    }

    void theFirstWishThatIsOfferedInItsScriptWins() {
        QCOMPARE(ui::languageFor({"", "pt-BR", "de-AT", "fr"}), "de");
        QCOMPARE(ui::languageFor({"zh-Hans-SG"}), "zh_CN");
        QCOMPARE(ui::languageFor({"zh-TW", "ja-JP"}), "ja");
        QCOMPARE(ui::languageFor({"C", "no such language"}), "en");
        for (const ui::Language& language : ui::languages())
            QCOMPARE(ui::languageFor({language.code}), language.code);
    }

    void noTextIsCutOffOnASmallScreen() {
        QStringList cut;
        for (const ui::Language& language : ui::languages()) {
            ui::useLanguage("en");
            WindowRig rig;
            rig.window.start({});
            rig.trigger("language-" + language.code);
            for (const char* step :
                 {"heatMap", "play", "playReverse", "nextCollection", "play", "reportLevel",
                  "stopPlaying", "showGenerator", "lockCells", "compare", "lab", "exportLevels",
                  "exportSolutions", "exportPicture", "exportSheet", "exportFilm", "exportPage",
                  "preferences", "manual"}) {
                rig.trigger(step);
                for (int round = 0; round < 3; ++round) // Each layout asks its parent in turn.
                    QCoreApplication::processEvents();
                // A verdict may have come in the last round.
                for (int round = 0; round < 3; ++round)
                    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                cut << cutOff(rig.window);
            }
            cut << cutOffInImports(rig);
            QCOMPARE(rig.window.size(), QSize(1280, 690));
            for (const QDialog* dialog : rig.window.findChildren<QDialog*>())
                if (dialog->width() > 1280 || dialog->height() > 690)
                    cut << dialog->windowTitle();
        }
        cut.removeDuplicates();
        QVERIFY2(cut.isEmpty(), qPrintable(cut.join(" | ")));
    }
};

SOKOSMITH_TEST(LanguageTest)

} // namespace sokosmith::test

#include "language_test.moc"
