#include "core/game/must.h"
#include "widgets/collection/panels.h"
#include "widgets/common/status_label.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>

namespace sokosmith::ui {
namespace {

class PieceCount : public StatusLabel {
    Q_DECLARE_TR_FUNCTIONS(PieceCount)

public:
    explicit PieceCount(Workspace& workspace) : StatusLabel("pieceCount"), workspace_(workspace) {
        setWordWrap(false);
        setContentsMargins(8, 0, 8, 0);
        workspace.addStatusWidget(this);
        connect(&workspace, &Workspace::boardChanged, this, &PieceCount::refresh);
        refresh();
    }

private:
    void refresh() {
        const Level* level = workspace_.level();
        if (!level)
            return report({});
        const auto pieces = static_cast<int>(pieceCells(level->board).size());
        if (traitsOf(level->board).hasElements)
            return report([pieces] { return tr("%n atom(s)", nullptr, pieces); });
        const auto goals = static_cast<int>(anchorCells(level->board, Must::Anchor::Goal).size());
        report(
            [=] {
                return tr("%n box(es)", nullptr, pieces) + " · " + tr("%n goal(s)", nullptr, goals);
            },
            pieces == goals ? Tone::Neutral : Tone::Warning);
    }

    Workspace& workspace_;
};

} // namespace

void installPieceCount(Workspace& workspace) {
    new PieceCount(workspace);
}

} // namespace sokosmith::ui
