#include "tests/support/screenshots.h"
#include "tests/support/shared.h"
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

/// The skin's tiles in their places, and below them rows of the player as for an animation.
QImage sheetOf(const ui::Skin& skin, QSize tiles) {
    QImage sheet(tiles * skin.side(), QImage::Format_ARGB32_Premultiplied);
    sheet.fill(Qt::transparent);
    QPainter painter(&sheet);
    for (const auto [row, column] : cellsOf({{}, tiles.height(), tiles.width()}))
        if (row >= 4 || column < 4)
            painter.drawImage(
                QPoint(column, row) * skin.side(),
                skin.tile(row < 4 ? static_cast<Tile>(4 * row + column) : Tile::Player));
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

    void widerSkinsHaveTheSameTiles() {
        const Board room = sokobanPicture(skinRoom);
        const QString folder = SOKOSMITH_SOURCE_DIR "/tests/widgets/board/skins/";
        const QImage expected = skinned(room, QImage(folder + "four-columns.png"));
        for (const auto& [name, side] : {std::pair("four-columns.png", 20),
                                         {"six-columns.png", 20},
                                         {"seven-columns.png", 50}}) {
            const ui::LoadedSkin loaded = ui::Skin::load(folder + name);
            QVERIFY2(loaded.skin, name);
            QCOMPARE(loaded.skin->side(), side);
            QCOMPARE(skinned(room, QImage(folder + name)), expected);
        }
    }

    void thePictureTellsTheTileSize() {
        // In most of these the width and height alone allow a larger tile.
        for (std::uint32_t seed = 1; seed <= 12; ++seed)
            for (const QSize tiles : {QSize(4, 4), QSize(4, 8), QSize(5, 10), QSize(6, 6),
                                      QSize(6, 8), QSize(7, 10), QSize(8, 8), QSize(12, 8)}) {
                const auto drawn = inventedSkin(seed);
                const auto read = ui::Skin::of(sheetOf(*drawn, tiles)).skin;
                QVERIFY(read);
                QCOMPARE(read->side(), drawn->side());
                QCOMPARE(read->tile(Tile::LoneWall), drawn->tile(Tile::LoneWall));
            }
    }

    void creditsMayFollowTheTiles() {
        const auto drawn = inventedSkin(1);
        for (const int columns : {4, 6}) {
            const QImage sheet = sheetOf(*drawn, {columns, 8});
            const auto read = ui::Skin::of(sheet.copy(sheet.rect() + QMargins(0, 0, 0, 7))).skin;
            QVERIFY(read);
            QCOMPARE(read->side(), drawn->side());
        }
    }

    void aGridThatCutsTheFiguresIsRefused() {
        for (std::uint32_t seed = 1; seed <= 12; ++seed) {
            const QImage sheet = sheetOf(*inventedSkin(seed), {4, 4});
            QVERIFY(ui::Skin::of(sheet.scaled(128, 128)).skin);
            QVERIFY(!ui::Skin::of(sheet.scaled(128, 160)).skin);
            QVERIFY(!ui::Skin::of(sheet.scaled(156, 116)).skin);
        }
    }

    void otherPeoplesSkinsLoad() {
        SOKOSMITH_NEEDS_SHARED();
        const QFileInfoList files = QDir(sharedPath("skins")).entryInfoList({"*.png"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const auto skin = ui::Skin::load(file.filePath()).skin;
            QVERIFY2(skin, qPrintable(file.fileName()));
            QCOMPARE(4 * skin->side(), QImage(file.filePath()).width());
        }
    }

    void aPictureOfAnotherShapeIsNoSkin() {
        QCOMPARE(ui::Skin::of(flatSheet().scaled(64, 48)).error.english(),
                 "the size of its tiles cannot be told: a skin has at least four rows and columns "
                 "of square tiles, but no such grid fits this picture of 64 by 48 pixels");
        for (const QSize size : {QSize(), QSize(4, 4), QSize(67, 96), QSize(112, 16)})
            QVERIFY(!ui::Skin::of(flatSheet().scaled(size)).skin);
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
                    .contains("\"data:image/png"));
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
