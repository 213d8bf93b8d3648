#include "widgets/files/files.h"

#include "core/base/messages/files.h"
#include "core/batch/load.h"
#include "core/batch/save.h"
#include "core/game/drawing.h"
#include "widgets/common/message_text.h"
#include "widgets/common/notice_bar.h"
#include "widgets/files/classics.h"
#include "widgets/files/file_parts.h"
#include "widgets/files/questions.h"
#include "widgets/shell/importer.h"
#include "widgets/shell/workspace.h"

#include <QDir>
#include <QMainWindow>
#include <QSettings>

namespace sokosmith::ui {
namespace {

constexpr const char* recentKey = "recentFiles";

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

FileState stateOf(const io::ReadResult& file, const QString& path, const QString& stamp) {
    if (file.imported)
        return {.source = path, .guesses = file.warnings};
    return {
        .format = file.format, .stamp = stamp, .decoding = file.decoding, .guesses = file.warnings};
}

} // namespace

Files::Files(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), notice_(new NoticeBar("readNotice")) {
    addDocumentTabs(*this);
    workspace.setOpener([this](const QString& path) { return open(path); });
    workspace.addBoardHeader(notice_);
    connect(&workspace, &Workspace::currentDocumentChanged, this, &Files::showWarnings);
    connect(&workspace, &Workspace::documentClosing, this,
            [this](const Document* closing) { warnings_.remove(closing); });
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

void Files::rememberPath(const QString& path) {
    constexpr int maxRemembered = 10;
    QStringList paths = Files::recentPaths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, maxRemembered));
}

QString Files::lastFolder() {
    const QStringList paths = Files::recentPaths();
    return paths.isEmpty() ? QDir::currentPath() : QFileInfo(paths.first()).path();
}

void Files::forgetRecentPaths() {
    QSettings().remove(recentKey);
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
    const QString stamp = io::stampOf(path);
    io::ReadResult file = io::readFile(path, {.takesOtherRules = true});
    if (file.needsEncoding() &&
        ask(workspace_.window(), tr("Could not open %1.\n%2").arg(path, messageText(file.error)),
            {{tr("Choose Encoding…"), QMessageBox::AcceptRole}}) == QMessageBox::AcceptRole)
        file = io::readFile(path, {.encoding = askForEncoding(workspace_.window()).toStdString(),
                                   .takesOtherRules = true});
    else if (file.needsEncoding())
        return nullptr;
    if ((workspace_.importer() && workspace_.importer()->open(path, file)) || !wasRead(path, file))
        return nullptr;
    auto document = std::make_unique<Document>(std::move(file.collection));
    if (!asCopy) {
        // Saving must never put Sokoban text in the place of somebody's program.
        document->setPath(file.imported ? QString() : path, stateOf(file, path, stamp));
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
    const QString stamp = io::stampOf(document.path());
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
    document.setPath(file.imported ? QString() : document.path(),
                     stateOf(file, document.path(), stamp));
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
        (warnings[0].is(messages::detectedEncoding) || warnings[0].is(messages::bytesReplaced)))
        choices.push_back({TR("Choose Encoding…"), reread});
    choices.push_back({TR("Dismiss"), [this, document] { warnings_.remove(document); }});
    notice_->notify(
        [name = document->displayName(), warnings] { return name + ": " + firstLinesOf(warnings); },
        std::move(choices));
}

} // namespace sokosmith::ui
