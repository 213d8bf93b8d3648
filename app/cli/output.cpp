#include "app/cli/output.h"

#include "app/cli/console.h"
#include "core/base/os/os.h"
#include "core/io/printable.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace sokosmith::cli {
namespace {

bool namesSameFile(const std::string& one, const std::string& other) {
    const auto real = [](const std::string& path) {
        return path == "-" ? QString()
                           : QFileInfo(QString::fromStdString(path)).canonicalFilePath();
    };
    return !real(one).isEmpty() && real(one) == real(other);
}

bool isAnInput(const std::string& path, const Inputs& inputs) {
    return std::any_of(inputs.files().begin(), inputs.files().end(),
                       [&](const InputFile& file) { return namesSameFile(path, file.path); });
}

std::size_t savedLevels(const InputFile& file, const Inputs& inputs, Saved saved) {
    if (saved != Saved::ChosenLevels)
        return saved == Saved::AllLevels ? file.read.collection.levels.size() : 0;
    return std::count_if(inputs.levels().begin(), inputs.levels().end(),
                         [&](const LevelRef& level) { return level.file == &file; });
}

void checkFolderOf(const std::string& path) {
    const QString name = QString::fromStdString(path);
    if (!QFileInfo(name).dir().exists())
        throw Refusal("cannot save " + path + ": its folder does not exist");
    // A link is followed, so its own folder is not the one that is written to.
    const QFileInfo target(QFileInfo::exists(name) ? QFileInfo(name).canonicalFilePath() : name);
    if (target.isSymLink())
        return;
    if (const auto why = os::whyUnwritable(target.path().toStdString()))
        throw Refusal("cannot save " + path + ": " + *why);
}

} // namespace

void checkOutputPath(const std::string& path) {
    if (!io::formatForPath(QString::fromStdString(path), {}))
        throw Refusal("'" + path + "' names no format: end it in " + extensionList());
    checkFolderOf(path);
}

std::size_t checkSideFile(const std::string& path, const QStringList& extensions,
                          const Inputs& inputs) {
    const auto found = std::ranges::find_if(extensions, [&](const QString& extension) {
        return QString::fromStdString(path).endsWith(extension, Qt::CaseInsensitive);
    });
    if (found == extensions.end())
        throw Refusal(path + ": the name must end in " + extensions.join(" or ").toStdString());
    checkFolderOf(path);
    checkReplacing(path, inputs, Saved::NoLevels);
    return found - extensions.begin();
}

void saveSideFile(const std::string& path, std::string_view bytes) {
    if (const auto error = io::saveBytes(QString::fromStdString(path), bytes))
        throw Refusal(*error);
}

void checkReplacing(const std::string& path, const Inputs& inputs, Saved saved) {
    bool loses = false;
    for (const std::string& unread : inputs.unreadFiles())
        loses = loses || namesSameFile(path, unread);
    for (const InputFile& file : inputs.files())
        loses = loses || (namesSameFile(path, file.path) &&
                          savedLevels(file, inputs, saved) < file.read.collection.levels.size());
    for (const InputFile& file : inputs.files())
        if (file.read.imported && namesSameFile(path, file.path))
            throw Refusal(path +
                          " is an input in a notation that cannot be written; name another file");
    if (loses)
        throw Refusal(path + " is an input that would lose levels; name another file");
}

void saveCollection(const Collection& collection, const std::string& path, const Inputs* inputs,
                    const io::Format* format, const io::WriteOptions& options) {
    const QString name = QString::fromStdString(path);
    if (!format && path != "-")
        checkOutputPath(path);
    if (!format)
        format = io::formatForPath(path == "-" ? ".txt" : name, collection);
    const io::WriteResult written = io::write(collection, *format, options);
    for (const Message& loss : written.losses)
        warn(loss.english());
    if (written.levels == 0)
        throw Refusal(path +
                      " was not written, since it would hold no level; .bond holds both games");
    if (path == "-") {
        const std::string all =
            written.bytes + (written.companion ? '\n' + written.companion->bytes : "");
        // A pipe gets the very bytes; a terminal must not get a note's control codes.
        return print(os::isTerminal(os::standardOutput) ? io::printableLines(all) : all);
    }
    if (!written.losses.empty() && inputs && isAnInput(path, *inputs))
        throw Refusal(path +
                      " was not replaced, since that would lose the above; name another file");
    if (written.companion) {
        if (const auto error = io::saveCompanion(name, *written.companion))
            throw Refusal(*error);
        warn(path + " needs " + written.companion->name + ", which is saved beside it");
    }
    if (const auto error = io::saveBytes(name, written.bytes))
        throw Refusal(*error);
}

Collection joinedCollection(const Inputs& inputs, Saved saved) {
    Collection joined;
    for (const InputFile& file : inputs.files()) {
        const Collection& own = file.read.collection;
        joined.notes.lines.insert(joined.notes.lines.end(), own.notes.lines.begin(),
                                  own.notes.lines.end());
        if (saved == Saved::AllLevels)
            joined.levels.insert(joined.levels.end(), own.levels.begin(), own.levels.end());
    }
    if (saved == Saved::ChosenLevels)
        for (const LevelRef& selected : inputs.levels())
            joined.levels.push_back(selected.level());
    return joined;
}

} // namespace sokosmith::cli
