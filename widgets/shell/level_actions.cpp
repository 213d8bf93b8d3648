#include "widgets/shell/level_actions.h"

#include "core/game/audience.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {

void addLevels(Workspace& workspace, std::vector<Level> levels, const QString& text,
               LevelPlace place) {
    Document* document = workspace.document();
    if (!document || document->isReadOnly())
        document = &workspace.addDocument(std::make_unique<Document>());
    const int row = place == LevelPlace::Last ? document->levelCount()
                                              : document->rowOf(workspace.levelId()) + 1;
    const std::vector<LevelId> ids = document->insertLevels(row, std::move(levels), text);
    if (ids.empty())
        return;
    workspace.setCurrent(document, ids.front());
    workspace.setSelectedLevels(ids);
}

bool areDrafts(const Workspace& workspace) {
    return workspace.level() && std::ranges::all_of(workspace.selectedLevels(), [&](LevelId id) {
               return isDraft(*workspace.document()->level(id));
           });
}

void toggleDrafts(Workspace& workspace) {
    Document& document = *workspace.document();
    document.asOneUndo(Workspace::tr("Draft"), [&, marks = !areDrafts(workspace)] {
        for (const LevelId id : workspace.selectedLevels())
            document.setLevelNotes(id, withDraftMark(document.level(id)->notes, marks));
    });
}

} // namespace sokosmith::ui
