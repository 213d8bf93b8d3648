#include "tests/support/suite.h"
#include "tests/support/widgets/driver.h"
#include "widgets/common/appearance.h"
#include "widgets/common/skin.h"
#include "widgets/export/film.h"
#include "widgets/export/page.h"
#include "widgets/view/view_menu.h"

#include <QMenu>
#include <QPainter>
#include <QSettings>
#include <QTemporaryDir>

namespace sokosmith::test {
namespace {

using Tile = ui::Skin::Tile;

QColor flatColor(Tile tile) {
    return {15 * static_cast<int>(tile), 7, 200};
}

/// Each tile is one colour, but the player has only a middle.
QImage flatSheet() {
    QImage sheet(4 * 16, 6 * 16, QImage::Format_ARGB32);
    sheet.fill(Qt::transparent);
    QPainter painter(&sheet);
    for (int place = 0; place < 16; ++place) {
        const int rim = place % 4 == 1 && place < 8 ? 4 : 0;
        painter.fillRect(place % 4 * 16 + rim, place / 4 * 16 + rim, 16 - 2 * rim, 16 - 2 * rim,
                         flatColor(static_cast<Tile>(place)));
    }
    return sheet;
}

QImage skinned(const Board& board, const QImage& sheet, const ui::Layers& layers = {}) {
    QImage image(32 * columnsOf(board), 32 * rowsOf(board), QImage::Format_RGB32);
    ui::Theme theme = ui::Theme::light();
    theme.skin = ui::Skin::of(sheet).skin;
    QPainter painter(&image);
    ui::paintBoard(painter, image.rect(), board, theme, layers);
    return image;
}

const QString skinRoom = " ######|##+$ ##|# * ###|#######";

} // namespace

class SkinTest : public QObject {
    Q_OBJECT

private slots:
    void eachQuarterComesFromItsTile() {
        const QImage image = skinned(sokobanPicture(skinRoom), flatSheet());
        for (const auto& [row, column, tile] :
             std::initializer_list<std::tuple<double, double, Tile>>{
                 {0.5, 0.5, Tile::Background},
                 {0.25, 1.25, Tile::LoneWall},
                 {0.25, 1.75, Tile::HorizontalWall},
                 {0.75, 1.25, Tile::VerticalWall},
                 {0.75, 1.75, Tile::WallCrossing},
                 {0.75, 5.75, Tile::WallCap},
                 {1.5, 2.5, Tile::PlayerOnGoal},
                 {1.1, 2.1, Tile::Goal},
                 {1.5, 3.5, Tile::Box},
                 {1.5, 4.5, Tile::Floor},
                 {2.5, 2.5, Tile::BoxOnGoal}})
            QCOMPARE(image.pixelColor(qRound(32 * column), qRound(32 * row)), flatColor(tile));
    }

    void marksShowOnAFloorOfTheirOwnColour() {
        for (const ui::Theme* theme : {&ui::Theme::light(), &ui::Theme::dark()}) {
            QImage sheet = flatSheet();
            QPainter(&sheet).fillRect(0, 0, 16, 16, theme->color(ui::Tone::Danger));
            for (const auto pattern : {ui::Pattern::Stripes, ui::Pattern::Dots,
                                       ui::Pattern::Diamond, ui::Pattern::Frame}) {
                const QImage image = skinned(sokobanPicture(skinRoom), sheet,
                                             {{{{{{1, 4}, pattern, ui::Tone::Danger}}}}});
                std::vector<int> grays;
                for (const Cell pixel : cellsOf({{32, 4 * 32}, 32, 32}))
                    grays.push_back(qGray(image.pixel(pixel.column, pixel.row)));
                QVERIFY(std::ranges::max(grays) - std::ranges::min(grays) > 25);
            }
        }
    }

    void aPictureOfAnotherShapeIsNoSkin() {
        QCOMPARE(ui::Skin::of(flatSheet().scaled(64, 48)).error.english(),
                 "a skin is four square tiles wide and at least four high, but this picture has 64 "
                 "by 48 pixels");
        QVERIFY(
            ui::Skin::load(__FILE__).error.english().starts_with("the picture cannot be decoded"));
    }

    void everyExportWearsIt() {
        const Level level{"A", sokobanPicture("#####|#@$.#|#####")};
        const ui::PictureStyle style{.skin = ui::Skin::of(flatSheet()).skin};
        const auto hasBox = [](const QByteArray& file) {
            const QImage image = QImage::fromData(file);
            return std::ranges::any_of(
                cellsOf({{}, image.height(), image.width()}), [&](Cell pixel) {
                    return image.pixelColor(pixel.column, pixel.row) == flatColor(Tile::Box);
                });
        };
        QVERIFY(hasBox(ui::renderLevel(level, style, ui::PictureFormat::Png)));
        QVERIFY(hasBox(ui::renderAnimation(level, "R", style, 32)));
        QVERIFY(hasBox(ui::renderStoryboard(level, "R", style, ui::PictureFormat::Png, 32, 2)));
        QCOMPARE(ui::renderLevel(level, style, ui::PictureFormat::Svg).count("<image"), 4);
        QVERIFY(ui::renderLevel(level, style, ui::PictureFormat::Pdf).contains("/Subtype /Image"));
        QVERIFY(ui::Page({.levels = {level}, .skin = style.skin})
                    .toHtml()
                    .contains("\"box\":\"data:image/png"));
    }

    void theWindowRemembersItsSkin() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("flat.png");
        QVERIFY(flatSheet().save(path));
        QSettings().setValue("recentSkins", QStringList{path});
        const auto choose = [](int entry) {
            BareWindow window;
            const Driver rig(window.bare);
            ui::installViewMenu(window.bare);
            const bool wasWorn = ui::currentTheme().skin != nullptr;
            emit rig.find<QMenu>("skinMenu").aboutToShow();
            rig.find<QMenu>("skinMenu").actions()[entry]->trigger();
            return wasWorn;
        };
        QVERIFY(!choose(1));
        ui::applySkin(nullptr);
        QVERIFY(choose(0));
        QVERIFY(!ui::currentTheme().skin);
    }
};

SOKOSMITH_TEST(SkinTest)

} // namespace sokosmith::test

#include "skin_test.moc"
