#pragma once

#include "core/batch/pack.h"
#include "widgets/document/document.h"

#include <QPointer>

namespace sokosmith::ui {

class ExportDialog;
class Workspace;

/// A copy of the current document, which later edits leave alone.
struct ExportSource {
    explicit ExportSource(Workspace& shared);

    Workspace* workspace;
    QPointer<Document> document;
    std::shared_ptr<const Collection> collection;
    std::vector<LevelId> ids;
    int row = 0; ///< Of the current level.
    std::vector<int> selectedRows;
    QString collectionName;

    /// Gives each level that has no working solution its verdict's.
    io::Pack solved(io::Pack pack) const;
};

/// What goes out with the present choices.
struct ChosenPack {
    io::Pack pack;
    QString name; ///< For the file.
    QString note; ///< Of drafts that are left out.
};

struct PackChoices {
    enum class Scope : std::uint8_t { OnlyThisLevel, ThisLevel, AllLevels };

    Scope usual = Scope::OnlyThisLevel; ///< Unless several levels are selected.
    bool holdsNotes = false;
    bool isChecked = false;
};

/// Adds the choice of levels, a switch for each private thing that the collection has, and the
/// check. Returns what reads them.
std::function<ChosenPack()> addPackChoices(ExportDialog& dialog, const ExportSource& source,
                                           PackChoices choices);

} // namespace sokosmith::ui
