// Reads pictures of known levels, and counts those that come out exactly, wrongly or not at all.

#include "core/batch/load.h"
#include "core/game/problem.h"
#include "tests/support/screenshots.h"
#include "widgets/common/image_file.h"

#include <QCommandLineParser>
#include <QDir>
#include <QElapsedTimer>
#include <QGuiApplication>
#include <QRandomGenerator>

#include <cstdio>

namespace sokosmith {
namespace {

struct PictureTally {
    std::vector<double> seconds;
    int exact = 0;
    int doubted = 0; ///< Of the exact ones.
    int wrongWithWarning = 0;
    int wrongInSilence = 0;
    int refused = 0;

    void print(const QString& name) {
        std::ranges::sort(seconds);
        std::printf("%-26s %8zu %6d %8d %7d %7d %8d %9.0f %8.0f\n", qPrintable(name),
                    seconds.size(), exact, doubted, wrongWithWarning, wrongInSilence, refused,
                    1000 * seconds[seconds.size() / 2], 1000 * seconds.back());
        std::fflush(stdout);
    }
};

struct PictureRun {
    QString missesFolder;
    PictureTally part;
    PictureTally all;

    void read(const QByteArray& file, const Board& truth, const QString& name) {
        QElapsedTimer clock;
        clock.start();
        const io::ReadResult result =
            io::readBytes(file.toStdString(), {.decodePicture = ui::decodePicture});
        const double seconds = static_cast<double>(clock.nsecsElapsed()) / 1e9;
        const bool exact = result.ok() && test::puzzleOf(result.collection.levels[0].board) ==
                                              test::puzzleOf(truth);
        const bool warned = !result.warnings.empty();
        for (PictureTally* tally : {&part, &all}) {
            tally->seconds.push_back(seconds);
            tally->doubted += exact && warned;
            ++(exact          ? tally->exact
               : !result.ok() ? tally->refused
               : warned       ? tally->wrongWithWarning
                              : tally->wrongInSilence);
        }
        if (exact || missesFolder.isEmpty())
            return;
        const QString how = !result.ok() ? "-refused" : warned ? "-warned" : "-silent";
        QFile kept(
            QDir(missesFolder).filePath(name + how + (file.startsWith("\x89") ? ".png" : ".jpg")));
        if (!kept.open(QIODevice::WriteOnly) || kept.write(file) < 0)
            qFatal("Cannot write %s", qPrintable(kept.fileName()));
    }

    void readMade(const std::vector<Level>& levels, const std::shared_ptr<const ui::Skin>& skin,
                  const QString& name, int count, QRandomGenerator& random) {
        for (int made = 0; made < count;) {
            const Board& board = levels[random.bounded(static_cast<int>(levels.size()))].board;
            if (findProblems(board).empty() && std::max(rowsOf(board), columnsOf(board)) <= 30)
                read(test::screenshotOf(board, skin, random.generate()), board,
                     QStringLiteral("%1-%2").arg(name).arg(++made));
        }
    }
};

int runPictures(const QCommandLineParser& parser) {
    const std::vector<Level> levels =
        io::readFile(parser.positionalArguments().value(0)).collection.levels;
    if (levels.empty())
        qFatal("Name a file with levels; see --help");
    PictureRun run{parser.value("misses")};
    QRandomGenerator random(parser.value("seed").toUInt());
    std::puts("                           pictures  exact  doubted  warned  silent  refused "
              "median-ms  most-ms");
    for (const Level& level : parser.isSet("pictures") ? levels : std::vector<Level>()) {
        QFile file(QDir(parser.value("pictures")).filePath(QString::fromStdString(level.title)));
        if (!file.open(QIODevice::ReadOnly))
            qFatal("Cannot read %s", qPrintable(file.fileName()));
        run.read(file.readAll(), level.board, QFileInfo(file).baseName());
    }
    for (const QString& path : parser.positionalArguments().mid(1)) {
        const ui::LoadedSkin loaded = ui::Skin::load(path);
        if (!loaded.skin)
            qFatal("%s: %s", qPrintable(path), loaded.error.english().c_str());
        run.readMade(levels, loaded.skin, QFileInfo(path).baseName(), parser.value("count").toInt(),
                     random);
        std::exchange(run.part, {}).print(QFileInfo(path).baseName());
    }
    for (int skin = 0; skin < parser.value("invented").toInt(); ++skin)
        run.readMade(levels, test::inventedSkin(random.generate()),
                     QStringLiteral("invented%1").arg(skin), 1, random);
    if (run.all.seconds.empty())
        qFatal("Name pictures or skins; see --help");
    run.all.print("all");
    return 0;
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription("Reads pictures of levels. Wrong readings are warned or "
                                     "silent; doubted ones are exact with a warning.");
    parser.addHelpOption();
    parser.addPositionalArgument("LEVELS", "The levels to draw, or those that the pictures show.");
    parser.addPositionalArgument("SKIN...", "Skins to make screenshots with.");
    parser.addOptions(
        {{"pictures", "Read the files here that the levels' titles name.", "FOLDER"},
         {"count", "Screenshots for each skin.", "N", "20"},
         {"invented", "Also one screenshot each with this many machine-made skins.", "N", "0"},
         {"seed", "Picks the levels and the screenshots.", "N", "1"},
         {"misses", "Keep the pictures that were not read exactly.", "FOLDER"}});
    parser.process(application);
    return sokosmith::runPictures(parser);
}
