#include "widgets/files/files.h"

#include "core/base/messages/files.h"
#include "core/game/drawing.h"
#include "core/io/formats.h"
#include "widgets/common/message_text.h"
#include "widgets/common/notice_bar.h"
#include "widgets/common/save_prompt.h"
#include "widgets/files/classics.h"
#include "widgets/files/file_parts.h"
#include "widgets/files/questions.h"
#include "widgets/shell/importer.h"
#include "widgets/shell/workspace.h"

#include <QDateTime>
#include <QDir>
#include <QMainWindow>
#include <QMessageBox>
#include <QSettings>

namespace sokosmith::ui {
namespace {

constexpr const char* recentKey = "recentFiles";

void rememberPath(const QString& path) {
    constexpr int mostRemembered = 10;
    QStringList paths = Files::recentPaths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, mostRemembered));
}

/// Also for root, who could write over a file that its owner has protected.
bool isProtected(const QString& path) {
    const QFileInfo file(path);
    constexpr auto anyWriter = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    return file.exists() && (!file.isWritable() || !(file.permissions() & anyWriter));
}

QString orWritable(const QString& folder) {
    return isProtected(folder) ? QDir::homePath() : folder;
}

/// Reloading gives the levels new ids. A game goes to the level that has its board.
void carryGamesOver(Document& document) {
    for (KeptGame game : std::vector(document.games().all())) {
        for (int row = 0; !document.level(game.level) && row < document.levelCount(); ++row) {
            if (document.levelAt(row).board != game.board)
                continue;
            game.level = document.idAt(row);
            document.games().keep(game);
        }
    }
}

QString lastFolder() {
    const QStringList paths = Files::recentPaths();
    return paths.isEmpty() ? QDir::currentPath() : QFileInfo(paths.first()).path();
}

QString translatedLines(const std::vector<Message>& messages) {
    constexpr std::size_t mostShown = 5;
    QStringList lines;
    for (std::size_t i = 0; i < std::min(messages.size(), mostShown); ++i)
        lines << messageText(messages[i]);
    if (messages.size() > mostShown)
        lines << QStringLiteral("…");
    return lines.join('\n');
}

QString usualSuffix(const Document& document) {
    const Collection collection = document.collection();
    const io::Format* own = document.fileState().format;
    const bool serves = own && !own->traits.boardsOnly && own->holdsBoards(collection);
    return QString::fromUtf8(
        (serves ? *own : io::usualFormat(collection)).traits.extensions.front());
}

QString proposedStem(const Document& document) {
    const bool namedByLevel = document.notes().value("Collection").empty() &&
                              document.levelCount() == 1 && !document.levelAt(0).title.empty();
    return fileStem(namedByLevel ? document.titleAt(0) : document.displayName());
}

} // namespace

Files::Files(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), notice_(new NoticeBar("readNotice")) {
    addDocumentTabs(*this);
    workspace.addBoardHeader(notice_);
    connect(&workspace, &Workspace::currentDocumentChanged, this, &Files::showWarnings);
    connect(&workspace, &Workspace::documentClosing, this,
            [this](const Document* closing) { warnings_.remove(closing); });
}

bool Files::needsCopy(const Document& document) {
    const QString path = document.path();
    return document.isReadOnly() || document.fileState().bundled ||
           (!path.isEmpty() && (isProtected(path) || isProtected(QFileInfo(path).path())));
}

QStringList Files::samplePaths() {
    QStringList paths;
    for (const char* pattern : {"*.sok", "*.bond"})
        for (const QFileInfo& file :
             QDir(":/levels").entryInfoList({pattern}, QDir::Files, QDir::Name))
            paths << file.filePath();
    return paths;
}

QList<std::pair<QString, QString>> Files::samples() {
    QList<std::pair<QString, QString>> all;
    for (const QString& path : samplePaths()) {
        const std::string title = io::readFile(path).collection.notes.value("Collection");
        all.emplace_back(path, title.empty() ? QFileInfo(path).fileName()
                                             : QString::fromStdString(title));
    }
    for (const ClassicSet& set : findClassicSets())
        all.emplace_back(set.name, set.name);
    return all;
}

QStringList Files::recentPaths() {
    return QSettings().value(recentKey).toStringList();
}

void Files::forgetRecentPaths() {
    QSettings().remove(recentKey);
}

QString Files::stampOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QStringLiteral("%1 %2")
                               .arg(file.size())
                               .arg(file.lastModified().toMSecsSinceEpoch())
                         : QString();
}

Document& Files::newDocument(Game game) {
    return workspace_.addDocument(
        std::make_unique<Document>(Collection{{}, {Level{{}, blankBoard(game)}}}));
}

Document* Files::open(const QString& path) {
    for (Document* document : workspace_.documents())
        if (!document->path().isEmpty() && QFileInfo::exists(path) &&
            QFileInfo(document->path()) == QFileInfo(path)) {
            workspace_.setCurrent(document);
            return document;
        }
    return load(QFileInfo(path).absoluteFilePath(), false);
}

Document* Files::openCopy(const QString& path) {
    return load(path, true);
}

Document* Files::openSample(const QString& name) {
    if (samplePaths().contains(name))
        return openCopy(name);
    for (const ClassicSet& set : findClassicSets())
        if (set.name == name) {
            auto document = std::make_unique<Document>(readClassicSet(set));
            document->setPath({}, {.sample = name});
            document->setReadOnly(true);
            return &workspace_.addDocument(std::move(document));
        }
    return nullptr;
}

bool Files::wasRead(const QString& path, const io::ReadResult& read) {
    if (!read.ok())
        workspace_.showError(tr("Could not open %1.\n%2").arg(path, messageText(read.error)));
    return read.ok();
}

Document* Files::load(const QString& path, bool asCopy) {
    const QString stamp = stampOf(path);
    io::ReadResult file = io::readFile(path);
    if ((workspace_.importer() && workspace_.importer()->open(path, file)) || !wasRead(path, file))
        return nullptr;
    auto document = std::make_unique<Document>(std::move(file.collection));
    if (!asCopy) {
        // Saving must never put Sokoban text in the place of somebody's program.
        if (!file.imported)
            document->setPath(path, {file.format, stamp});
        rememberPath(path);
    } else if (samplePaths().contains(path)) {
        document->setPath({}, {.bundled = true, .sample = path});
    }
    noteWarnings(*document, file.warnings);
    return &workspace_.addDocument(std::move(document));
}

void Files::askToOpen() {
    for (const QString& path : askWhatToOpen(workspace_.window(), lastFolder()))
        open(path);
}

void Files::reload(Document& document, const QString& encoding) {
    const QString stamp = stampOf(document.path());
    io::ReadResult file = io::readFile(document.path(), {.encoding = encoding.toStdString()});
    if (!wasRead(document.path(), file))
        return;
    const int row = document.rowOf(workspace_.levelId());
    if (file.collection != document.collection())
        document.asOneUndo(tr("Reload"), [&] {
            document.removeLevels(document.ids());
            document.insertLevels(0, std::move(file.collection.levels), {});
            document.setNotes(std::move(file.collection.notes));
        });
    carryGamesOver(document);
    document.undoStack().setClean();
    if (file.imported)
        document.setPath({}, {});
    else
        document.setPath(document.path(), {file.format, stamp});
    workspace_.setCurrent(&document, document.idAt(row));
    noteWarnings(document, file.warnings);
}

void Files::noteWarnings(const Document& document, const std::vector<Message>& warnings) {
    warnings_[&document] = warnings;
    showWarnings();
}

void Files::showWarnings() {
    Document* document = workspace_.document();
    const std::vector<Message> warnings = warnings_.value(document);
    if (warnings.empty()) {
        notice_->hide();
        return;
    }
    const auto reread = [this, document] {
        if (const QString encoding = askForEncoding(workspace_.window()); !encoding.isEmpty())
            reload(*document, encoding);
        showWarnings();
    };
    std::vector<NoticeBar::Choice> choices;
    if (!document->path().isEmpty() &&
        (warnings[0].is(messages::readAsWindows1252) || warnings[0].is(messages::bytesReplaced)))
        choices.push_back({TR("Choose Encoding…"), reread});
    choices.push_back({TR("Dismiss"), [this, document] { warnings_.remove(document); }});
    notice_->notify([name = document->displayName(),
                     warnings] { return name + ": " + translatedLines(warnings); },
                    std::move(choices));
}

bool Files::save(Document& document) {
    if (document.path().isEmpty())
        return askToSaveAs(document);
    if (isProtected(document.path()))
        return ask(workspace_.window(), tr("%1 is read-only.").arg(document.displayName()),
                   {{tr("Save a Copy…"), QMessageBox::AcceptRole}}) == QMessageBox::AcceptRole &&
               askToSaveAs(document);
    const QString stamp = stampOf(document.path());
    if (!stamp.isEmpty() && stamp != document.fileState().stamp) {
        const auto answer = ask(
            workspace_.window(),
            tr("Another program has changed %1 since it was opened.").arg(document.displayName()),
            {{tr("Save As…"), QMessageBox::AcceptRole},
             {tr("Overwrite"), QMessageBox::DestructiveRole}});
        if (answer != QMessageBox::DestructiveRole)
            return answer == QMessageBox::AcceptRole && askToSaveAs(document);
    }
    return write(document, document.path(), *document.fileState().format);
}

bool Files::saveAs(Document& document, const QString& path) {
    // Under a name that implies no format, the one that holds everything.
    const io::Format* format = io::formatForPath(path, document.collection());
    return write(document, QFileInfo(path).absoluteFilePath(),
                 format && !format->traits.exportOnly ? *format : io::bondFormat());
}

bool Files::askToSaveAs(Document& document) {
    return saveAsUnder(document, usualSuffix(document));
}

bool Files::saveAsUnder(Document& document, const QString& suffix) {
    const QFileInfo old(document.path());
    const bool unsaved = document.path().isEmpty();
    const QString stem = unsaved               ? proposedStem(document)
                         : needsCopy(document) ? tr("%1-copy").arg(old.completeBaseName())
                                               : old.completeBaseName();
    const QString path = askWhereToSave(
        workspace_.window(), orWritable(unsaved ? lastFolder() : old.path()), stem, suffix);
    return !path.isEmpty() && saveAs(document, path);
}

bool Files::write(Document& document, const QString& path, const io::Format& format) {
    try {
        return writeOrThrow(document, path, format);
    } catch (const std::bad_alloc&) {
        return refuseSave(tr("Out of memory"));
    }
}

bool Files::writeOrThrow(Document& document, const QString& path, const io::Format& format) {
    workspace_.gatherWork(document);
    io::WriteResult written = io::write(document.collection(), format);
    if (!written.losses.empty()) {
        const QString question =
            tr("The format of %1 cannot hold everything:\n%2")
                .arg(QFileInfo(path).fileName(), translatedLines(written.losses));
        const auto answer = ask(workspace_.window(), question,
                                {{tr("Save as .bond…"), QMessageBox::AcceptRole},
                                 {tr("Save Anyway"), QMessageBox::DestructiveRole}});
        if (answer != QMessageBox::DestructiveRole)
            return answer == QMessageBox::AcceptRole && saveAsUnder(document, "bond");
        // A search may have added its solutions while the question was open.
        written = io::write(document.collection(), format);
    }
    if (const std::optional<Message> failure = io::saveBytes(path, written.bytes))
        return refuseSave(messageText(*failure));
    document.setReadOnly(false);
    document.setPath(path, {&format, stampOf(path)});
    document.undoStack().setClean();
    noteWarnings(document, {});
    rememberPath(path);
    workspace_.showMessage(tr("Saved %1.").arg(path));
    return true;
}

bool Files::refuseSave(const QString& reason) {
    workspace_.showError(tr("Nothing was saved, and the old file is as it was.\n%1").arg(reason));
    return false;
}

} // namespace sokosmith::ui
