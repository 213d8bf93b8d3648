#include "widgets/document/document.h"

#include "widgets/document/level_data.h"

#include <QDataStream>
#include <QFileInfo>

#include <algorithm>
#include <atomic>

namespace sokosmith::ui {
namespace {

constexpr const char* levelIdsMimeType = "application/x-sokosmith-level-ids";

} // namespace

quint64 newGesture() {
    static quint64 last = 0;
    return ++last;
}

Document::Document(Collection collection, QObject* parent)
    : QAbstractListModel(parent), notes_(std::move(collection.notes)) {
    entries_.reserve(collection.levels.size());
    for (Level& level : collection.levels)
        entries_.push_back({newId(), std::move(level), {}});
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::stateChanged);
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::stateChanged);
}

Document::~Document() {
    // QUndoStack signals that it is clean while it is destroyed, when this object is already half
    // gone.
    undoStack_.disconnect();
}

LevelId Document::newId() {
    static std::atomic<LevelId> last = noLevel;
    return ++last;
}

LevelId Document::idAt(int row) const {
    return row >= 0 && row < levelCount() ? entries_[row].id : noLevel;
}

int Document::rowOf(LevelId id) const {
    if (rows_.isEmpty()) {
        rows_.reserve(levelCount());
        for (int row = 0; row < levelCount(); ++row)
            rows_.insert(entries_[row].id, row);
    }
    return rows_.value(id, -1);
}

const Level* Document::level(LevelId id) const {
    const int row = rowOf(id);
    return row < 0 ? nullptr : &entries_[row].level;
}

QString Document::titleAt(int row) const {
    const std::string& title = entries_[row].level.title;
    return title.empty() ? tr("Level %1").arg(row + 1) : QString::fromStdString(title);
}

Collection Document::collection() const {
    Collection all{notes_, {}};
    all.levels.reserve(entries_.size());
    for (const Entry& entry : entries_)
        all.levels.push_back(entry.level);
    return all;
}

std::vector<Level> Document::levels(const std::vector<LevelId>& wanted) const {
    std::vector<Level> copies;
    copies.reserve(wanted.size());
    for (const LevelId id : wanted)
        copies.push_back(*level(id));
    return copies;
}

std::vector<KeptGame> Document::unsavedGames() const {
    std::vector<KeptGame> unsaved;
    std::ranges::copy_if(games_.all(), std::back_inserter(unsaved), [this](const KeptGame& game) {
        const Level* played = level(game.level);
        return game.step > 0 && !game.row.isStored() && played && played->board == game.board &&
               std::ranges::count(played->solutions, game.moves, &Solution::moves) == 0;
    });
    return unsaved;
}

void Document::setPath(const QString& path, FileState state) {
    fileState_ = std::move(state);
    path_ = path;
    emit pathSet();
    emit stateChanged();
}

QString Document::displayName() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).fileName();
    const std::string title = notes_.value("Collection");
    return title.empty() ? tr("Untitled") : QString::fromStdString(title);
}

void Document::setReadOnly(bool readOnly) {
    readOnly_ = readOnly;
    emit stateChanged();
}

Verdict Document::verdict(LevelId id) const {
    const int row = rowOf(id);
    return row < 0 ? Verdict{} : entries_[row].verdict;
}

void Document::setVerdict(LevelId id, const Board& judged, Verdict verdict) {
    const int row = rowOf(id);
    if (row < 0 || entries_[row].level.board != judged || entries_[row].verdict == verdict)
        return;
    entries_[row].verdict = std::move(verdict);
    announce(id);
    emit verdictChanged(id);
}

IdeaVerdict Document::ideaVerdict(LevelId id) const {
    const int row = rowOf(id);
    return row < 0 ? IdeaVerdict{} : entries_[row].idea;
}

void Document::setIdeaVerdict(LevelId id, IdeaVerdict idea) {
    if (const int row = rowOf(id); row < 0 || std::exchange(entries_[row].idea, idea) == idea)
        return;
    announce(id);
    emit verdictChanged(id);
}

void Document::announce(LevelId id) {
    const QModelIndex changed = index(rowOf(id));
    emit dataChanged(changed, changed);
}

int Document::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : levelCount();
}

QVariant Document::data(const QModelIndex& index, int role) const {
    if (!checkIndex(index) || !index.isValid())
        return {};
    const Entry& entry = entries_[index.row()];
    switch (role) {
    case Qt::DisplayRole: // Never the number: a row must show the same when another is inserted.
        return entry.level.title.empty() ? tr("Untitled") : titleAt(index.row());
    case Qt::EditRole:
        return QString::fromStdString(entry.level.title);
    case IdRole:
        return entry.id;
    case Qt::AccessibleDescriptionRole:
        return verdictText(entry.verdict, gameOf(entry.level.board));
    case SearchTextRole: {
        QString text = titleAt(index.row());
        for (const std::string& line : entry.level.notes.lines)
            text += '\n' + QString::fromStdString(line);
        return text;
    }
    default:
        return {};
    }
}

bool Document::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    setTitle(idAt(index.row()), value.toString().trimmed().toStdString());
    return true;
}

Qt::ItemFlags Document::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractListModel::flags(index);
    if (readOnly_)
        return index.isValid() ? usual | Qt::ItemIsDragEnabled : usual;
    return index.isValid() ? usual | Qt::ItemIsEditable | Qt::ItemIsDragEnabled
                           : Qt::ItemIsDropEnabled;
}

Qt::DropActions Document::supportedDropActions() const {
    return Qt::MoveAction | Qt::CopyAction;
}

QStringList Document::mimeTypes() const {
    return {LevelData::mimeType};
}

QMimeData* Document::mimeData(const QModelIndexList& indexes) const {
    if (indexes.isEmpty())
        return nullptr;
    QModelIndexList rows = indexes; // They come in the order in which they were selected.
    std::sort(rows.begin(), rows.end());
    std::vector<LevelId> dragged;
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    for (const QModelIndex& row : std::as_const(rows))
        stream << dragged.emplace_back(idAt(row.row()));
    auto* data = new LevelData(levels(dragged), this);
    data->setData(levelIdsMimeType, bytes);
    return data;
}

bool Document::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int /*column*/,
                            const QModelIndex& parent) {
    const LevelData* dropped = LevelData::in(data);
    if (readOnly_ || !dropped)
        return false;
    const int before = row >= 0 ? row : parent.isValid() ? parent.row() : levelCount();
    if (dropped->source != this || action == Qt::CopyAction) {
        insertLevels(before, dropped->levels, tr("Drop Levels"));
        return true;
    }
    std::vector<LevelId> ids;
    QDataStream stream(data->data(levelIdsMimeType));
    while (!stream.atEnd())
        stream >> ids.emplace_back();
    moveLevels(ids, before);
    return true;
}

} // namespace sokosmith::ui
