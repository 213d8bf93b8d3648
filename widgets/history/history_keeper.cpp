#include "widgets/history/history_keeper.h"

#include "core/game/must.h"
#include "core/game/solutions.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {

HistoryKeeper::HistoryKeeper(Workspace& workspace, const QString& path)
    : QObject(&workspace), workspace_(workspace), store_(path) {
    // Sooner than the autosave, so that a level which is recovered finds its history.
    pause_.setSingleShot(true);
    pause_.setInterval(400);
    connect(&pause_, &QTimer::timeout, this, &HistoryKeeper::flush);
    connect(&workspace, &Workspace::documentAdded, this, &HistoryKeeper::follow);
    connect(&workspace, &Workspace::documentClosing, this, [this](const Document* document) {
        flush();
        std::erase_if(tracked_,
                      [&](const auto& entry) { return entry.second.document == document; });
    });
    for (Document* document : workspace.documents())
        follow(document);
}

void HistoryKeeper::follow(Document* document) {
    connect(document, &Document::boardAboutToChange, this,
            [=, this](LevelId id) { noteEdit(*document, id); });
    connect(document, &Document::detailsChanged, this, [=, this](LevelId id) {
        if (!mustTexts(document->level(id)->notes).empty())
            noteEdit(*document, id);
    });
    connect(document, &Document::pathSet, this, [=, this] { keepSaved(*document); });
}

HistoryKeeper::Tracked& HistoryKeeper::track(Document& document, LevelId id) {
    const auto [entry, isNew] = tracked_.try_emplace(id, Tracked{&document});
    if (isNew)
        entry->second.original = *document.level(id);
    return entry->second;
}

void HistoryKeeper::noteEdit(Document& document, LevelId id) {
    track(document, id).isEdited = true;
    pause_.start();
}

void HistoryKeeper::flush() {
    pause_.stop();
    bool any = false;
    for (auto& entry : tracked_) {
        Tracked& level = entry.second;
        const QString path = level.document->path();
        if (const std::optional<Level> original = std::exchange(level.original, {})) {
            // A copy of a level, here or in another file, goes on with a copy of its history.
            const auto found = store_.find(original->board, path);
            const bool isOwn = found && found->path == path &&
                               std::ranges::none_of(tracked_, [&](const auto& other) {
                                   return other.second.lineage == found->id;
                               });
            level.lineage = isOwn ? found->id : store_.branch(found ? found->id : QString(), path);
            if (!pieceCells(original->board).empty())
                store_.add({level.lineage, path}, *original, {}, true);
        }
        if (const Level* now = level.document->level(entry.first);
            now && std::exchange(level.isEdited, false)) {
            store_.add({level.lineage, path}, *now, {}, false);
            any = true;
        }
    }
    if (any)
        emit changed();
}

void HistoryKeeper::keepSaved(Document& document) {
    flush();
    for (const auto& [id, level] : tracked_)
        if (level.document == &document && document.level(id))
            store_.add({level.lineage, document.path()}, *document.level(id), {}, true);
    emit changed();
}

std::vector<Version> HistoryKeeper::versions() {
    if (!workspace_.level())
        return {};
    const auto own = tracked_.find(workspace_.levelId());
    if (own != tracked_.end() && !own->second.original)
        return store_.versions(own->second.lineage);
    const auto found = store_.find(own != tracked_.end() ? own->second.original.value().board
                                                         : workspace_.level()->board,
                                   workspace_.document()->path());
    return found ? store_.versions(found->id) : std::vector<Version>();
}

void HistoryKeeper::keepNamed(const QString& name) {
    const Tracked& level = track(*workspace_.document(), workspace_.levelId());
    flush();
    store_.add({level.lineage, level.document->path()}, *workspace_.level(), name, false);
    emit changed();
}

void HistoryKeeper::restore(const Version& version) {
    flush();
    Document& document = *workspace_.document();
    const LevelId id = workspace_.levelId();
    const Level& old = version.level;
    const Notes notes = withMustTexts(workspace_.level()->notes, mustTexts(old.notes));
    if (old.board == workspace_.level()->board && notes == workspace_.level()->notes)
        return;
    const QString text = tr("Restore Version");
    document.asOneUndo(text, [&] {
        document.setBoard(id, old.board, {.text = text, .notes = notes});
        // Solutions that were found since then stay, after the version's own.
        Level merged = old;
        for (const Solution& later : intendedSolution(old)
                                         ? withIntended(document.level(id)->solutions, -1)
                                         : document.level(id)->solutions)
            if (!hasSolution(merged, later.moves))
                merged.solutions.push_back(later);
        document.setSolutions(id, std::move(merged.solutions), text);
    });
}

} // namespace sokosmith::ui
