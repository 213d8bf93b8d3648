#pragma once

#include "widgets/common/text.h"
#include "widgets/document/document.h"

#include <optional>

class QAction;

namespace sokosmith::ui {

class AnswerView;
class Workspace;

/// The questions about whole collections: their order of difficulty, and their duplicates.
class CollectionAnalysis : public QObject {
    Q_OBJECT

public:
    CollectionAnalysis(Workspace& workspace, AnswerView& panel);

    QList<QAction*> actions() const { return {sort_, duplicates_}; }

private:
    /// A level as it was when the question was asked.
    struct Subject {
        Document* document = nullptr;
        LevelId id = noLevel;
        Board board;
        std::vector<Solution> solutions; ///< With the verdict's.
    };
    using Subjects = std::vector<Subject>;

    static Subjects subjectsOf(const std::vector<Document*>& documents);
    /// The level is still there, with the same board.
    static bool isCurrent(const Subject& subject);

    void sortByDifficulty();
    void applyOrder(Document& document, const Subjects& subjects,
                    const std::vector<std::optional<double>>& estimates);
    void findDuplicates();
    void showDuplicates(const Subjects& subjects, const std::vector<std::vector<int>>& groups);
    void addLink(Document* document, LevelId id, const Text& text);

    Workspace& workspace_;
    AnswerView& panel_;
    QAction* sort_;
    QAction* duplicates_;
};

} // namespace sokosmith::ui
