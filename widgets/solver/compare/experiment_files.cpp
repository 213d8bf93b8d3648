#include "widgets/solver/compare/experiment_files.h"

#include "core/batch/level_ranges.h"
#include "core/batch/load.h"
#include "core/formats/formats.h"
#include "widgets/common/message_text.h"
#include "widgets/common/save_prompt.h"

#include <QDirIterator>

namespace sokosmith::ui {
namespace {

QStringList filesAt(const QString& path) {
    if (!QFileInfo(path).isDir())
        return {path};
    QStringList files;
    for (const std::string& file : io::levelFilesIn(path))
        files << QString::fromStdString(file);
    return files;
}

} // namespace

ExperimentLevels readLevelsOf(const io::Experiment& experiment) {
    const auto ranges = io::readLevelRanges(experiment.levels.empty() ? "1-" : experiment.levels);
    ExperimentLevels found;
    for (const std::string& named : experiment.files)
        for (const QString& path : filesAt(QString::fromStdString(named))) {
            const io::ReadResult read = io::readFile(path);
            if (!read.ok())
                return {.error = path + ": " + messageText(read.error)};
            found.key->addOriginal(path.toStdString(), read.collection);
            for (int number = 1; number <= std::ssize(read.collection.levels); ++number)
                if (io::contains(ranges, number))
                    found.levels.push_back({path.toStdString(), number,
                                            read.collection.levels[number - 1], read.warnings});
        }
    return found;
}

QString saveExperiment(const QString& path, io::Experiment experiment,
                       const std::vector<ComparedLevel>& levels) {
    const QFileInfo place(path);
    if (!levels.empty() &&
        (experiment.files.empty() || experiment.files.front().starts_with(':'))) {
        Collection collection;
        for (const ComparedLevel& each : levels)
            collection.levels.push_back(each.level);
        const io::Format& format = *io::formatNamed("bond");
        const QString beside =
            io::freePath(place.dir().filePath(place.completeBaseName() + ".bond"));
        if (const auto fault = io::saveBytes(beside, io::write(collection, format).bytes))
            return messageText(*fault);
        experiment.files = {beside.toStdString()};
        experiment.levels.clear();
    }
    return exportBytes(path, QByteArray::fromStdString(experiment.toJson(place.absolutePath())));
}

QStringList sampleExperiments() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/levels/experiments").entryInfoList())
        paths << file.filePath();
    return paths;
}

} // namespace sokosmith::ui
