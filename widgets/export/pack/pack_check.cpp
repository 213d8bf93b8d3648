#include "widgets/export/pack/pack_check.h"

#include "core/base/messages/pack.h"
#include "core/game/must.h"
#include "widgets/document/searches.h"

namespace sokosmith::ui {
namespace {

constexpr double secondsPerCheckSearch = 4;
constexpr const char* checkCacheName = "packCheckCache";

/// The parts of a level that its check depends on.
Level checkedPartOf(const Level& level) {
    return {{},
            level.board,
            withMustTexts({}, mustTexts(level.notes)),
            level.solutions,
            level.unreadable};
}

} // namespace

struct PackCheck::Entry {
    const LevelId id;
    const Level level;
    const Verdict known;
    std::optional<Result> result; ///< The workers never touch it.
};

class PackCheck::Cache : public QObject {
public:
    using QObject::QObject;

    std::map<LevelId, std::shared_ptr<Entry>> entries;
};

PackCheck::PackCheck(QObject* parent) : QObject(parent) {
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (renewEntries())
            start();
        emit changed();
    });
    connect(&job_, &Job::failed, this, [this](const QString& /*reason*/, int item) {
        if (item >= 0)
            running_[item]->result = {
                {.flaws = {{design::Flaw::Kind::Unproved, messages::packUnproved()}}}};
        pause_.start();
    });
}

void PackCheck::follow(Document* document, std::optional<std::vector<LevelId>> levels) {
    if (document == document_ && levels == levels_)
        return;
    if (document_)
        document_->disconnect(this);
    document_ = document;
    levels_ = std::move(levels);
    cache_ = document ? document->findChild<QObject*>(checkCacheName) : nullptr;
    if (document && !cache_) {
        cache_ = new Cache(document);
        cache_->setObjectName(checkCacheName);
    }
    if (document) {
        const auto lookSoon = [this] {
            if (!pause_.isActive())
                pause_.start();
        };
        // Every edit changes the undo stack.
        connect(document, &Document::stateChanged, this, lookSoon);
        connect(document, &Document::dataChanged, this, lookSoon);
        connect(document, &Document::verdictChanged, this, lookSoon);
    }
    renewEntries();
    start();
    emit changed();
}

std::vector<LevelId> PackCheck::levels() const {
    if (!document_)
        return {};
    std::vector<LevelId> ids = levels_ ? *levels_ : document_->ids();
    std::erase_if(ids, [this](LevelId id) { return !document_->level(id); });
    return ids;
}

const PackCheck::Result* PackCheck::resultFor(LevelId id) const {
    if (!cache_)
        return nullptr;
    const auto& entries = static_cast<Cache&>(*cache_).entries;
    const auto found = entries.find(id);
    if (found == entries.end())
        return nullptr;
    const std::optional<Result>& result = found->second->result;
    return result ? &*result : nullptr;
}

std::vector<std::vector<design::Flaw>> PackCheck::flawsOf(const std::vector<LevelId>& pack) const {
    std::vector<design::PackEntry> entries;
    for (const LevelId id : pack) {
        const Result* result = resultFor(id);
        entries.push_back(
            {document_->rowOf(id) + 1, document_->level(id), result ? &result->check : nullptr});
    }
    return design::flawsOf(entries);
}

bool PackCheck::renewEntries() {
    bool hasRenewed = false;
    for (const LevelId id : levels()) {
        std::shared_ptr<Entry>& entry = static_cast<Cache&>(*cache_).entries[id];
        Level level = checkedPartOf(*document_->level(id));
        const Verdict verdict = document_->verdict(id);
        const Result* result = resultFor(entry ? id : noLevel);
        const bool knowsMore =
            result && !result->check.best.isDecided() && verdict.kind != entry->known.kind;
        if (entry && entry->level == level && !knowsMore)
            continue;
        entry = std::make_shared<Entry>(Entry{id, std::move(level), verdict});
        hasRenewed = true;
    }
    return hasRenewed;
}

void PackCheck::start() {
    job_.abandon();
    running_.clear();
    for (const LevelId id : levels())
        if (!resultFor(id))
            running_.push_back(static_cast<Cache&>(*cache_).entries[id]);
    if (running_.empty())
        return;
    job_.startBatch(static_cast<int>(running_.size()), [this, entries = running_](
                                                           int item, const JobContext& context) {
        const std::shared_ptr<Entry>& entry = entries[item];
        design::Effort effort = backgroundEffort(secondsPerCheckSearch, context.stop);
        effort.memoryLimitMib = batchOptions({}).memoryLimitMib;
        const bool isUnsolvable = entry->known.kind == Verdict::Kind::Unsolvable;
        SolveResult known{.status = isUnsolvable ? Status::Unsolvable : Status::GaveUp};
        known.solution = entry->known.solution;
        known.contested = entry->known.contested;
        const Result result{design::checkLevel(entry->level, effort, known),
                            design::testerOutcomes(entry->level, effort.enoughForOneSearch())};
        context.post([this, entry, result] {
            entry->result = result;
            if (const Board& board = entry->level.board; document_ && result.check.best.isDecided())
                offerVerdict(*document_, entry->id, board,
                             verdictOf(result.check.best, {}, gameOf(board)));
            if (!pause_.isActive())
                pause_.start();
        });
    });
}

} // namespace sokosmith::ui
