#include "core/base/messages/imports.h"
#include "core/batch/load.h"
#include "core/formats/board_text.h"
#include "core/import/sokoban/picture/picture_reader.h"
#include "tests/support/samples.h"
#include "tests/support/screenshots.h"
#include "tests/support/shared.h"
#include "widgets/common/image_file.h"
#include "widgets/export/picture.h"

#include <QBuffer>
#include <QPainter>
#include <QRandomGenerator>

namespace sokosmith::test {
namespace {

io::ReadResult readShot(const QByteArray& file) {
    return io::readBytes(file.toStdString(), {.decodePicture = ui::decodePicture});
}

QByteArray fileOf(const QImage& image, const char* format = "png") {
    QBuffer file;
    image.save(&file, format);
    return file.data();
}

bool shows(const io::ReadResult& read, const Board& board) {
    return read.ok() && puzzleOf(read.collection.levels[0].board) == puzzleOf(board);
}

} // namespace

class PicturesTest : public QObject {
    Q_OBJECT

    const std::vector<Level> samples_ =
        io::readFile(SOKOSMITH_SOURCE_DIR "/levels/sokoban.sok").collection.levels;

private slots:
    void skinsNeverSeenAreReadOrRefused() {
        constexpr std::uint32_t shots = 60;
        std::uint32_t exact = 0;
        for (std::uint32_t seed = 0; seed < shots; ++seed) {
            const Board& board = samples_[seed % samples_.size()].board;
            const io::ReadResult read = readShot(screenshotOf(board, inventedSkin(seed), seed));
            exact += shows(read, board);
            QVERIFY2(shows(read, board) || !read.ok(), QByteArray::number(seed));
        }
        QVERIFY2(exact >= shots * 9 / 10, QByteArray::number(exact));
    }

    void ourOwnPicturesAreRead() {
        for (const bool dark : {false, true}) {
            const QByteArray file = ui::renderLevel(samples_[9], {.caption = true, .dark = dark},
                                                    ui::PictureFormat::Png);
            QVERIFY(shows(readShot(file), samples_[9].board));
            const QImage image = QImage::fromData(file);
            QVERIFY(shows(readShot(fileOf(image.scaled(image.width() * 5, image.height() * 4))),
                          samples_[9].board));
        }
    }

    void whatCannotBeSeenIsAGuess() {
        const auto warningOf = [](const char* level) {
            const Board board = io::boardFromText(level).value();
            const io::ReadResult read = readShot(screenshotOf(board, inventedSkin(3), 3));
            return shows(read, board) && read.warnings.size() == 1 ? read.warnings[0].english()
                                                                   : "";
        };
        QCOMPARE(warningOf("#######\n#     #\n# $ . #\n#  @  #\n# . $ #\n#     #\n#######\n"),
                 "the picture could be read another way; check the cells (2, 2), (2, 4), (4, 2) "
                 "and (4, 4)");
        QCOMPARE(warningOf("#######\n#+   .#\n# $ $ #\n#  $  #\n#.    #\n#######\n"),
                 "there is a box too many, so a goal was guessed under the player at (1, 1)");
    }

    void aPictureWithoutALevelIsAnError() {
        QImage blank(400, 300, QImage::Format_RGB32);
        blank.fill(Qt::white);
        QImage noise = blank;
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(noise.bits()),
                                      qsizetype{400} * 300);
        QImage prose = blank;
        QImage chess = blank;
        QPainter(&prose).drawText(
            prose.rect(), Qt::TextWordWrap,
            QString("File Edit View. A few words, and no level. ").repeated(20));
        for (int square = 0; square < 64; ++square)
            QPainter(&chess).fillRect(20 + square % 8 * 30, 20 + square / 8 * 30, 30, 30,
                                      (square + square / 8) % 2 == 0 ? Qt::black : Qt::gray);
        for (const QImage& image :
             {blank, noise, prose, chess, blank.scaled(1, 1), blank.scaled(9000, 2)})
            QVERIFY(
                readShot(fileOf(image)).error.english().starts_with("no Sokoban level was found"));
    }

    void aCorridorThatLiesAsAWordDoesMustBePlainer() {
        const auto costOf = [](const char* level) {
            const QByteArray file =
                screenshotOf(io::boardFromText(level).value(), inventedSkin(3), 3);
            return io::readPicture(ui::decodePicture(file.toStdString()).pixels).cost.value_or(99);
        };
        const double upright = costOf("###\n#@#\n# #\n# #\n#$#\n# #\n# #\n#.#\n###\n");
        QVERIFY(costOf("#########\n#@  $  .#\n#########\n") > upright + 2);
    }

    void aBadFileIsAnError() {
        const QImage image =
            QImage::fromData(ui::renderLevel(samples_[9], {}, ui::PictureFormat::Png));
        for (const char* format : {"png", "jpeg"}) {
            const QByteArray file = fileOf(image, format);
            QVERIFY(
                readShot(file.left(file.size() / 2)).error.english().starts_with("the picture"));
        }
        QVERIFY(io::readBytes(fileOf(image).toStdString())
                    .error.english()
                    .starts_with("this is a picture"));
    }

    void aHugePictureIsRefusedByItsHeader() {
        QImage huge(8000, 5000, QImage::Format_Mono);
        huge.fill(0);
        QCOMPARE(
            readShot(fileOf(huge).left(200)).error.english(),
            "the picture has 8000 by 5000 pixels; the limit is 32 million, and 16384 to a side");
    }

    void aDeepPictureWithinTheLimitIsDecoded() {
        QImage deep(5000, 3600, QImage::Format_RGBA64);
        deep.fill(0);
        const ui::LoadedImage loaded = ui::decodeImage(fileOf(deep).toStdString());
        QCOMPARE(loaded.error.english(), "");
        QCOMPARE(loaded.image.size(), deep.size());
    }

    void aThumbnailDoesNotHideACut() {
        QImage noise(64, 64, QImage::Format_RGB32);
        for (int pixel = 0; pixel < 64 * 64; ++pixel)
            noise.setPixel(pixel % 64, pixel / 64, pixel * 2'654'435'761U);
        QBuffer plain;
        QVERIFY(noise.save(&plain, "JPEG"));
        const std::string jpeg = plain.data().toStdString();
        const std::size_t length = jpeg.size() + 2;
        const std::string whole = jpeg.substr(0, 2) + "\xFF\xEF" + static_cast<char>(length >> 8) +
                                  static_cast<char>(length) + jpeg + jpeg.substr(2);
        QCOMPARE(ui::decodeImage(whole + "\xFF\xDA a trailer").image.size(), noise.size());
        QVERIFY(ui::decodeImage(whole.substr(0, whole.size() - 200))
                    .error.is(messages::pictureCutShort));
    }

    void webpAndBmpAreRead() {
        const QImage image =
            QImage::fromData(ui::renderLevel(samples_[9], {}, ui::PictureFormat::Png));
        for (const char* format : {"webp", "bmp"})
            QVERIFY2(shows(readShot(fileOf(image, format)), samples_[9].board), format);
        QCOMPARE(readSample("BM is a title\n\n" + shed).collection.levels.at(0).title,
                 "BM is a title");
    }

    void aSmallBoardIsFoundBesideText() {
        const QImage board =
            QImage::fromData(ui::renderLevel(samples_[9], {}, ui::PictureFormat::Png, 14));
        QImage page(1300, 800, QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter(&page).drawText(QRect(400, 40, 800, 700), Qt::TextWordWrap,
                                 QString("Push every box onto a goal. ").repeated(90));
        QPainter(&page).drawImage(60, 300, board);

        QVERIFY(shows(readShot(fileOf(page)), samples_[9].board));
    }

    void unevenLightIsDividedOut() {
        QImage image = QImage::fromData(ui::renderLevel(samples_[9], {}, ui::PictureFormat::Png));
        QLinearGradient shade(0, 0, image.width(), image.height());
        shade.setStops({{0, QColor(0, 0, 0, 0)}, {1, QColor(0, 0, 0, 200)}});
        QPainter(&image).fillRect(image.rect(), shade);
        QVERIFY(shows(readShot(fileOf(image)), samples_[9].board));
    }

    void aDeadPositionIsNeverSwappedIntoASolvableOne() {
        const Board dead =
            io::boardFromText(
                "########\n#$     #\n#  . . #\n#  @   #\n#   $  #\n#      #\n########\n")
                .value();
        const io::ReadResult read =
            readShot(ui::renderLevel({.board = dead}, {}, ui::PictureFormat::Png));
        QVERIFY(shows(read, dead) || read.error.is(messages::pictureTooDoubtful));
    }

    void eachSharedKindOfPictureIsReadOrRefused() {
        SOKOSMITH_NEEDS_SHARED();
        const Board board =
            io::boardFromText("  ######\n###    #\n#  $ # #\n# #.$  #\n# @ .  #\n########\n")
                .value();
        for (const QFileInfo& file :
             QDir(sharedPath("inputs/pictures")).entryInfoList(QDir::Files)) {
            const io::ReadResult read =
                io::readFile(file.filePath(), {.decodePicture = ui::decodePicture});
            QVERIFY2(file.baseName() == "sokobond" ? !read.ok() : shows(read, board),
                     qPrintable(file.fileName()));
        }
    }

    void theSharedPicturesAreRead() {
        SOKOSMITH_NEEDS_SHARED();
        int exact = 0;
        for (const Level& level :
             io::readFile(sharedPath("expected/pictures.sok")).collection.levels) {
            const io::ReadResult read =
                io::readFile(sharedPath("pictures/") + QString::fromStdString(level.title),
                             {.decodePicture = ui::decodePicture});
            exact += shows(read, level.board);
            QVERIFY2(shows(read, level.board) || !read.ok(), level.title.c_str());
        }
        QVERIFY2(exact >= 30, QByteArray::number(exact));
    }
};

SOKOSMITH_TEST(PicturesTest)

} // namespace sokosmith::test

#include "pictures_test.moc"

#include <QDir>
