#include "widgets/files/classics.h"

#include "core/batch/load.h"

#include <QDir>
#include <QStandardPaths>

namespace sokosmith::ui {

std::vector<ClassicSet> findClassicSets() {
    const QString folder =
        QStandardPaths::locate(QStandardPaths::GenericDataLocation, "games/cavepacker/maps",
                               QStandardPaths::LocateDirectory);
    if (folder.isEmpty())
        return {};
    QList<std::pair<QString, QString>> known{
        {"XSokoban", "xsokoban"}, {"Microban 1", "microban01_"}, {"Microban 2", "microban02_"}};
    for (int number = 1; number <= 9; ++number)
        known.append({QStringLiteral("Sasquatch %1").arg(number),
                      QStringLiteral("sasquatch0%1_").arg(number)});
    known.append({{"GRIGoRusha", "gri"}, {"GRIGoRusha Special", "grigrspecial"}});

    std::vector<ClassicSet> sets;
    for (const auto& [name, prefix] : known) {
        ClassicSet set{name, {}};
        for (const QString& file :
             QDir(folder).entryList({prefix + "[0-9]*.sok"}, QDir::Files, QDir::Name))
            set.paths << folder + '/' + file;
        if (!set.paths.isEmpty())
            sets.push_back(std::move(set));
    }
    return sets;
}

Collection readClassicSet(const ClassicSet& set) {
    Collection all;
    all.notes.setValue("Collection", set.name.toStdString());
    for (const QString& path : set.paths) {
        Collection one = io::readFile(path).collection;
        for (Level& level : one.levels) {
            // What a file of one level says of itself, such as its author, is about that level.
            level.notes.lines.insert(level.notes.lines.begin(), one.notes.lines.begin(),
                                     one.notes.lines.end());
            all.levels.push_back(std::move(level));
        }
    }
    return all;
}

} // namespace sokosmith::ui
