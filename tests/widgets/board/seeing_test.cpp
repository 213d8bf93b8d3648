#include "core/formats/board_text.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/driver.h"
#include "widgets/board/level_overlays.h"

#include <QBuffer>
#include <QListWidget>
#include <QPainter>
#include <QSvgGenerator>

namespace sokosmith::test {

class SeeingTest : public QObject {
    Q_OBJECT

    const sokoban::Board yard_ = sokobanPicture("######|#    #|#@$ .#|#    #|######");

    /// The overlay's marks as a picture: a label's first character, else 'x'.
    static QString marksOf(const ui::Overlay& overlay, const Board& board) {
        QStringList rows(rowsOf(board), QString(columnsOf(board), ' '));
        for (const ui::Mark& mark : overlay.marks)
            rows[mark.cell.row][mark.cell.column] =
                mark.label.isEmpty() ? QChar('x') : mark.label[0];
        return rows.join('|');
    }

    static QImage painted(const Board& board, const ui::Layers& layers = {}) {
        QImage image(240, 200, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        ui::paintBoard(painter, image.rect(), board, ui::Theme::light(), layers);
        return image;
    }

private slots:
    void overlaysFollowEachStrokeAndSayWhy() {
        EditorRig rig;
        rig.open(yard_);
        QCOMPARE(marksOf(rig.view().overlay("deadCells"), yard_),
                 "      | xxxx | x    | xxxx |      ");
        QVERIFY(rig.view().reasonsAt({1, 1}).contains("corner"));
        QVERIFY(rig.view().reasonsAt({1, 2}).contains("wall"));
        rig.trigger("goal");
        rig.click({1, 4});
        QCOMPARE(marksOf(rig.view().overlay("deadCells"), yard_),
                 "      | x    | x    | xxxx |      ");
        rig.trigger("cornerCells");
        QVERIFY(rig.view().overlay("deadCells").marks.empty());
        QVERIFY(!rig.view().overlay("cornerCells").marks.empty());
        rig.trigger("move");
        rig.drag({{2, 2}, {3, 2}});
        QVERIFY(rig.view().reasonsAt({3, 2}).contains("Deadlock"));
        QCOMPARE(marksOf(rig.view().overlay("selectedPiece"), yard_),
                 "      |      |      | xxxx |      ");
    }

    void accessAndDistances() {
        const sokoban::Board lane = sokobanPicture("#######|#@ $ .#|#######");
        QCOMPARE(marksOf(ui::levelOverlay(OverlayKind::Access, lane), lane),
                 "       | xx    |       ");
        QCOMPARE(marksOf(ui::levelOverlay(OverlayKind::PushDistance, lane), lane),
                 "       |  321  |       ");
    }

    void heatGrowsWithTheNodes() {
        Grid<std::uint32_t> heat(1, 3);
        heat[{0, 1}] = 25;
        heat[{0, 2}] = 75;
        const std::vector<ui::Mark> marks = ui::heatOverlay(heat).marks;
        QCOMPARE(marks.size(), 2u);
        QVERIFY(marks[0].strength < 1 && marks[1].strength == 1);
        QVERIFY(marks[0].reason.contains("25") && marks[0].label.isEmpty());
        QCOMPARE(marks[1].label, "75%");
    }

    void sokobondShowsHopelessCellsAndStuckAtoms() {
        const Board water = *io::boardFromText("xxxxxx\nx-O-hx\nx-xx-x\nx--h-x\nxxxxxx\n");
        QVERIFY(ui::levelOverlay(OverlayKind::StuckPieces, water).marks.empty());
        const Board pocket = *io::boardFromText("xxxxxx\nx-O-hx\nx-x--x\nxx-h-x\nxxxxxx\n");
        QCOMPARE(marksOf(ui::levelOverlay(OverlayKind::Selected, pocket, Cell{1, 2}), pocket)
                     .split('|')[2][1],
                 'x');
        const Board parted = *io::boardFromText("xxxxx\nxHxhx\nxxxxx\n");
        const std::vector<ui::Mark> stuck =
            ui::levelOverlay(OverlayKind::StuckPieces, parted).marks;
        QVERIFY(!stuck.empty() && stuck[0].reason.startsWith("Stuck for good"));
    }

    void noTwoPatternsLookAlikeInOneColour() {
        QList<QImage> seen{painted(yard_)};
        for (int pattern = static_cast<int>(ui::Pattern::Tint);
             pattern <= static_cast<int>(ui::Pattern::Ring); ++pattern) {
            const QImage image =
                painted(yard_, {{ui::Overlay{{{{2, 3}, static_cast<ui::Pattern>(pattern)}}}}});
            QVERIFY(!seen.contains(image));
            seen << image;
        }
    }

    void aPieceDisplacedByOneCellLooksMoved() {
        const QImage moved = painted(sokobanPicture("######|#    #|#@ $.#|#    #|######"));
        QCOMPARE(painted(yard_, {{}, {{{2, 2}, {1, 0}}}}), moved);
        QVERIFY(painted(yard_, {{}, {{{2, 2}, {0.5, 0}}}}) != moved);
    }

    void vectorDevicesGetNoBitmaps() {
        QBuffer buffer;
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        QPainter painter(&svg);
        ui::paintBoard(painter, {0, 0, 240, 200}, yard_, ui::Theme::light());
        painter.end();
        QVERIFY(buffer.data().contains("<path") && !buffer.data().contains("<image"));
    }

    void aClickOnAProblemShowsItsCell() {
        EditorRig rig;
        rig.open(yard_);
        auto& list = rig.find<QListWidget>("problemList");
        QVERIFY(!list.isVisible());
        rig.click({0, 3}, Qt::RightButton);
        QCOMPARE(list.item(0)->text(),
                 "The player can walk out through a gap in the wall at (0, 3).");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(0)).center());
        QCOMPARE(marksOf(rig.view().overlay("problem"), yard_).left(6), "   x  ");
        rig.trigger("undo");
        QVERIFY(rig.view().overlay("problem").marks.empty());
    }

    void zoomPanAndFit() {
        EditorRig rig;
        rig.open(yard_);
        const QRectF fitted = rig.view().cellRect({0, 0});
        rig.drag({{1, 1}, {2, 3}}, Qt::MiddleButton);
        QCOMPARE(rig.view().cellRect({-1, -2}), fitted);
        rig.trigger("zoomIn");
        QCOMPARE(rig.view().cellSize(), fitted.width() * 1.25);
        rig.trigger("fit");
        QCOMPARE(rig.view().cellRect({0, 0}), fitted);
        QVERIFY(!rig.document().isModified());
    }
};

SOKOSMITH_TEST(SeeingTest)

} // namespace sokosmith::test

#include "seeing_test.moc"
