#include "widgets/library/record_keeper.h"

#include "widgets/document/jobs/job_queue.h"
#include "widgets/document/player_progress.h"
#include "widgets/document/records.h"
#include "widgets/document/searches.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>
#include <QTimer>

#include <set>

namespace sokosmith::ui {
namespace {

/// For one document.
class RecordKeeper : public QObject {
    Q_DECLARE_TR_FUNCTIONS(RecordKeeper)

public:
    RecordKeeper(Workspace& workspace, Document& document)
        : QObject(&workspace), workspace_(workspace), document_(document) {
        pause_.setSingleShot(true);
        connect(&pause_, &QTimer::timeout, this, [this] { flush(enoughAfter(0.005)); });
        connect(&document, &Document::verdictChanged, this, [this](LevelId id) {
            if (!document_.verdict(id).keptFrom)
                note(id);
        });
        connect(&document, &Document::solutionsChanged, this, &RecordKeeper::note);
        connect(&document, &Document::boardChanged, this,
                [this](LevelId id) { changed_.erase(id); });
        connect(&workspace, &Workspace::boardChanged, this, &RecordKeeper::recallCurrent);
        connect(&workspace.jobs(), &JobQueue::rested, this, &RecordKeeper::recallAll);
        connect(&workspace, &Workspace::documentClosing, this, [this](const Document* closing) {
            if (closing != &document_)
                return;
            flush(enoughAfter(2));
            delete this;
        });
        for (int row = 0; row < document.levelCount(); ++row)
            for (const Solution& solution : document.levelAt(row).solutions)
                opened_.insert(qHash(QByteArrayView(solution.moves)));
        recallAll();
    }

private:
    void note(LevelId id) {
        changed_.insert(id);
        // A board that is soon drawn over is no level worth a record.
        pause_.start(std::chrono::seconds(2));
    }

    void recallCurrent() {
        if (const Level* level = workspace_.document() == &document_ ? workspace_.level() : nullptr)
            offerVerdict(document_, workspace_.levelId(), level->board,
                         workspace_.records().verdict(LevelKey(level->board), level->board,
                                                      enoughAfter(0.05)));
    }

    void recallAll() {
        job_.start([this, ids = document_.ids(),
                    levels = std::make_shared<const Collection>(document_.collection()),
                    takesStored = !hasOpened_, name = document_.displayName(),
                    recordsPath = workspace_.records().store().path(),
                    adopter = Adopter(workspace_.progress())](const JobContext& context) {
            Records records(recordsPath);
            Adopter adopt = adopter;
            int better = 0;
            for (std::size_t at = 0; at < ids.size() && !context.stop.stop_requested(); ++at) {
                const Level& level = levels->levels[at];
                const LevelKey key(level.board);
                const Enough enough = enoughAfter(1, context.stop);
                adopt(level.board);
                if (takesStored && !level.solutions.empty()) {
                    const bool hadOne = !records.solutions(key).empty();
                    better += records.offerStored(key, level, name, enough) && hadOne;
                }
                if (const Verdict verdict = records.verdict(key, level.board, enough);
                    verdict.keptFrom)
                    context.post([this, id = ids[at], board = level.board, verdict] {
                        offerVerdict(document_, id, board, verdict);
                    });
            }
            context.post([this] { hasOpened_ = true; });
            if (better > 0)
                context.post([this, better] {
                    workspace_.showMessage(
                        tr("Levels for which this file has a better solution than your records: %1")
                            .arg(better));
                    emit workspace_.records().changed();
                });
        });
    }

    /// Returns whether a solution was kept.
    bool keep(LevelId id) {
        const Level* level = document_.level(id);
        if (!level)
            return false;
        Records& records = workspace_.records();
        const LevelKey key(level->board);
        const Verdict verdict = document_.verdict(id);
        records.keepProof(key, gameOf(level->board), verdict);
        // Until the file's solutions are marked as the file's, they would pass for the user's.
        if (!hasOpened_)
            records.offerStored(key, *level, document_.displayName(), enoughForGuiThread());
        Level found{.board = level->board, .solutions = level->solutions};
        std::erase_if(found.solutions, [this](const Solution& each) {
            return opened_.contains(qHash(QByteArrayView(each.moves)));
        });
        found.solutions.push_back({.moves = verdict.solution});
        return records.offerStored(key, found, {}, enoughForGuiThread());
    }

    /// Keeps what has changed for as long as `enough` allows, and comes back for the rest.
    void flush(const Enough& enough) {
        bool hasKept = false;
        while (!changed_.empty() && !enough())
            hasKept |= keep(changed_.extract(changed_.begin()).value());
        if (!changed_.empty())
            pause_.start(20);
        if (hasKept)
            emit workspace_.records().changed();
    }

    Workspace& workspace_;
    Document& document_;
    std::set<LevelId> changed_;
    QSet<std::size_t> opened_; ///< Hashes of the solutions that the file came with.
    bool hasOpened_ = false;   ///< The records have been offered those.
    QTimer pause_;
    Job job_;
};

} // namespace

void keepRecords(Workspace& workspace) {
    QObject::connect(&workspace, &Workspace::documentAdded, &workspace,
                     [&workspace](Document* added) { new RecordKeeper(workspace, *added); });
}

} // namespace sokosmith::ui
