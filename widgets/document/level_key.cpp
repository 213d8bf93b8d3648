#include "widgets/document/level_key.h"

#include "core/batch/provenance.h"
#include "core/design/duplicates.h"
#include "core/game/transform.h"

namespace sokosmith::ui {
namespace {

QString shortHashOf(std::string_view text) {
    return QString::fromStdString(io::hashOf(text).substr(0, 32));
}

} // namespace

LevelKey::LevelKey(const Board& board) {
    const design::Canonical form = design::canonical(board);
    if (form.fingerprint.empty())
        return;
    id_ = shortHashOf(form.fingerprint);
    text_ = id_ + ':' + QString::number(form.player);
    symmetry_ = form.symmetry;
}

QString LevelKey::stored(std::string_view moves) const {
    return QString::fromStdString(transformedMoves(moves, symmetry_));
}

std::string LevelKey::asDrawn(const QString& stored) const {
    return transformedMoves(stored.toStdString(), inverse(symmetry_));
}

QString outlineId(const Board& board) {
    return shortHashOf(design::outline(board));
}

} // namespace sokosmith::ui
