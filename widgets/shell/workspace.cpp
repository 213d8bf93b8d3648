#include "widgets/shell/workspace.h"

#include "widgets/board/board_view.h"
#include "widgets/document/jobs/job_queue.h"
#include "widgets/document/records.h"

#include <QAbstractItemView>
#include <QMainWindow>

#include <algorithm>
#include <utility>

namespace sokosmith::ui {

Workspace::Workspace(QMainWindow& window)
    : window_(window), view_(new BoardView),
      records_(std::make_unique<Records>(Records::usualPath())),
      jobs_(std::make_unique<JobQueue>(*records_)) {
    view_->setObjectName("boardView");
    view_->setCanvas(true);
    buildWindow();
}

// Features are destroyed, newest first, before the documents and widgets that they use.
Workspace::~Workspace() {
    while (!open_.empty())
        takeDocument(*open_.back().document);
    while (!children().isEmpty())
        delete children().last();
    view_->setDefaultHandler(nullptr);
    for (QWidget* widget : std::as_const(featureWidgets_))
        delete widget;
}

std::vector<Document*> Workspace::documents() const {
    std::vector<Document*> all;
    all.reserve(open_.size());
    for (const Open& open : open_)
        all.push_back(open.document.get());
    return all;
}

Document& Workspace::addDocument(std::unique_ptr<Document> document) {
    Document& added = *document;
    open_.push_back({std::move(document), noLevel});
    follow(added);
    emit documentAdded(&added);
    setCurrent(&added);
    view_->setFocus();
    return added;
}

void Workspace::gatherWork(Document& document) {
    // A name that is being typed in a list is entered when its field loses the focus.
    for (QWidget* widget = window_.focusWidget(); widget; widget = widget->parentWidget())
        if (qobject_cast<QAbstractItemView*>(widget))
            widget->setFocus();
    emit workWanted(&document);
    document.addHeldSolutions();
}

std::unique_ptr<Document> Workspace::takeDocument(Document& document) {
    const std::vector<Document*> all = documents();
    const auto place =
        static_cast<std::size_t>(std::find(all.begin(), all.end(), &document) - all.begin());
    if (place == all.size())
        return nullptr;
    if (document_ == &document)
        setCurrent(place + 1 < all.size() ? all[place + 1] : place > 0 ? all[place - 1] : nullptr);
    emit documentClosing(&document);
    document.disconnect(this);
    std::unique_ptr<Document> taken = std::move(open_[place].document);
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(place));
    return taken;
}

bool Workspace::mayQuit() const {
    return std::ranges::all_of(quitGuards_, [](const auto& guard) { return guard(); });
}

const Level* Workspace::level() const {
    return document_ ? document_->level(levelId_) : nullptr;
}

LevelId Workspace::lastLevelIn(const Document& document) const {
    for (const Open& open : open_)
        if (open.document.get() == &document)
            return open.lastLevel;
    return noLevel;
}

void Workspace::setCurrent(Document* document, LevelId id) {
    const auto open = std::find_if(open_.begin(), open_.end(), [&](const Open& each) {
        return each.document.get() == document;
    });
    if (open == open_.end()) {
        document = nullptr;
        id = noLevel;
    } else {
        if (document->rowOf(id) < 0)
            id = document->rowOf(open->lastLevel) < 0 ? document->idAt(0) : open->lastLevel;
        open->lastLevel = id;
    }
    const bool otherDocument = std::exchange(document_, document) != document;
    const bool otherLevel = std::exchange(levelId_, id) != id;
    if (otherLevel) {
        view_->setSelectedCell({});
        view_->setBoard(level() ? level()->board : Board{});
    }
    if (otherDocument) {
        emit currentDocumentChanged();
        emit documentStateChanged();
    }
    if (otherLevel) {
        emit currentLevelChanged();
        emit boardChanged();
        view_->fit();
    }
}

std::vector<LevelId> Workspace::selectedLevels() const {
    if (!level())
        return {};
    std::vector<LevelId> levels = selected_;
    std::erase_if(levels, [this](LevelId id) { return !document_->level(id); });
    std::ranges::sort(levels, {}, [this](LevelId id) { return document_->rowOf(id); });
    return levels.empty() ? std::vector{levelId_} : levels;
}

void Workspace::setSelectedLevels(std::vector<LevelId> levels) {
    selected_ = std::move(levels);
    emit selectedLevelsChanged();
}

void Workspace::follow(Document& document) {
    connect(&document, &Document::boardChanged, this, [this](LevelId id, Cell shift) {
        if (id != levelId_)
            return;
        view_->setBoard(level()->board, shift);
        emit boardChanged();
    });
    connect(&document, &Document::solutionsChanged, this, [this](LevelId id) {
        if (id == levelId_)
            emit solutionsChanged();
    });
    connect(&document, &Document::solutionsBroken, this, [this](int count) {
        showMessage(
            tr("This edit breaks %n stored solution(s). Nothing was removed.", nullptr, count));
    });
    connect(&document, &Document::mustsRemoved, this, [this](int count) {
        showMessage(tr("This edit removes %n must(s).", nullptr, count));
    });
    connect(&document, &Document::detailsChanged, this, [this](LevelId id) {
        if (id == levelId_)
            emit detailsChanged();
    });
    connect(&document, &Document::verdictChanged, this, [this](LevelId id) {
        if (id == levelId_)
            emit verdictChanged();
    });
    connect(&document, &Document::stateChanged, this, [this, &document] {
        if (&document == document_)
            emit documentStateChanged();
    });
    // When the current level goes, or an empty document gets one, the nearest becomes current.
    const auto keepALevel = [this, &document](const QModelIndex& /*parent*/, int first) {
        if (&document == document_ && !level())
            setCurrent(&document, document.idAt(std::min(first, document.levelCount() - 1)));
    };
    connect(&document, &Document::rowsRemoved, this, keepALevel);
    connect(&document, &Document::rowsInserted, this, keepALevel);
}

} // namespace sokosmith::ui
