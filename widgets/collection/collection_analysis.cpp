#include "widgets/collection/collection_analysis.h"

#include "core/design/difficulty/estimate.h"
#include "core/design/duplicates.h"
#include "widgets/document/searches.h"
#include "widgets/shell/answer_view.h"
#include "widgets/shell/workspace.h"

#include <QAction>

namespace sokosmith::ui {
namespace {

std::optional<double> quickEstimate(const Board& board, const std::vector<Solution>& known,
                                    const std::stop_token& stop) {
    const auto estimate = design::estimateDifficulty(board, backgroundEffort(2, stop), known);
    return estimate ? std::optional(estimate->score) : std::nullopt;
}

} // namespace

CollectionAnalysis::CollectionAnalysis(Workspace& workspace, AnswerView& panel)
    : QObject(&panel), workspace_(workspace), panel_(panel),
      sort_(workspace.addAction(Menu::Level,
                                {"sortByDifficulty", TR("&Sort by Difficulty"),
                                 TR("Order the collection by each level's estimated difficulty")})),
      duplicates_(workspace.addAction(
          Menu::Level, {"findDuplicates", TR("Find Dupl&icates"),
                        TR("Find levels that are the same, in all open collections")})) {
    connect(sort_, &QAction::triggered, this, &CollectionAnalysis::sortByDifficulty);
    connect(duplicates_, &QAction::triggered, this, &CollectionAnalysis::findDuplicates);
    connect(&workspace, &Workspace::documentClosing, &panel, &AnswerView::clear);
    const auto updateActions = [this] {
        const Document* document = workspace_.document();
        sort_->setEnabled(document != nullptr && !document->isReadOnly());
        duplicates_->setEnabled(document != nullptr);
    };
    connect(&workspace, &Workspace::documentStateChanged, this, updateActions);
    updateActions();
}

CollectionAnalysis::Subjects
CollectionAnalysis::subjectsOf(const std::vector<Document*>& documents) {
    Subjects subjects;
    for (Document* document : documents)
        for (int row = 0; row < document->levelCount(); ++row) {
            const Level& level = document->levelAt(row);
            const LevelId id = document->idAt(row);
            subjects.push_back({document, id, level.board, level.solutions});
            subjects.back().solutions.push_back({{}, document->verdict(id).solution});
        }
    return subjects;
}

bool CollectionAnalysis::isCurrent(const Subject& subject) {
    const Level* level = subject.document->level(subject.id);
    return level != nullptr && level->board == subject.board;
}

void CollectionAnalysis::sortByDifficulty() {
    Document* document = workspace_.document();
    const auto task = [this, document, subjects = subjectsOf({document})](
                          const design::Effort& effort, const JobContext& context) {
        std::vector<std::optional<double>> estimates(subjects.size());
        design::forEachItem(static_cast<int>(subjects.size()), effort, [&](int item) {
            estimates[item] =
                quickEstimate(subjects[item].board, subjects[item].solutions, effort.stop);
        });
        if (effort.spent())
            context.post([this] { panel_.setSummary(TR("Cancelled.")); });
        else
            context.post([=, this] { applyOrder(*document, subjects, estimates); });
    };
    Workspace::revealDock(panel_);
    panel_.ask(sort_, TR("Estimating each level's difficulty…"), task);
}

void CollectionAnalysis::applyOrder(Document& document, const Subjects& subjects,
                                    const std::vector<std::optional<double>>& estimates) {
    std::vector<std::optional<double>> byRow(document.levelCount());
    for (std::size_t at = 0; at < subjects.size(); ++at)
        if (isCurrent(subjects[at]))
            byRow[document.rowOf(subjects[at].id)] = estimates[at];
    std::vector<LevelId> order;
    for (const int row : design::orderByDifficulty(byRow)) {
        order.push_back(document.idAt(row));
        const QString estimate = byRow[row] ? QString::number(*byRow[row], 'f', 1) : "?";
        addLink(&document, order.back(), estimate + "  " + document.titleAt(row));
    }
    document.setOrder(std::move(order), tr("Sort levels"));
    panel_.setSummary(TR("Sorted by estimated difficulty. Levels with no estimate come last."));
}

void CollectionAnalysis::findDuplicates() {
    const auto task = [this, subjects = subjectsOf(workspace_.documents())](
                          const design::Effort& effort, const JobContext& context) {
        std::vector<std::string> prints(subjects.size());
        design::forEachItem(static_cast<int>(subjects.size()), effort, [&](int item) {
            prints[item] = design::fingerprint(subjects[item].board);
        });
        if (effort.spent())
            context.post([this] { panel_.setSummary(TR("Cancelled.")); });
        else
            context.post([this, subjects, groups = design::duplicateGroups(prints)] {
                showDuplicates(subjects, groups);
            });
    };
    Workspace::revealDock(panel_);
    panel_.ask(duplicates_, TR("Comparing levels…"), task);
}

void CollectionAnalysis::showDuplicates(const Subjects& subjects,
                                        const std::vector<std::vector<int>>& groups) {
    int shown = 0;
    for (std::vector<int> group : groups) {
        std::erase_if(group, [&](int at) { return !isCurrent(subjects[at]); });
        if (group.size() < 2)
            continue;
        ++shown;
        for (const int at : group) {
            const Subject& subject = subjects[at];
            const QString title = subject.document->titleAt(subject.document->rowOf(subject.id));
            addLink(subject.document, subject.id,
                    [shown, title, name = subject.document->displayName()] {
                        return tr("Group %1: %2 in %3").arg(QString::number(shown), title, name);
                    });
        }
    }
    panel_.setSummary(shown == 0 ? TR("No two levels in the open collections are the same.")
                                 : TR("The levels of a group are the same, up to rotation, "
                                      "mirroring, ornament and where the player starts."));
}

void CollectionAnalysis::addLink(Document* document, LevelId id, const Text& text) {
    panel_.addEntry({text, [this, document, id] {
                         if (document->level(id))
                             workspace_.setCurrent(document, id);
                     }});
}

} // namespace sokosmith::ui
