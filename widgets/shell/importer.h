#pragma once

#include "core/batch/load.h"

class QMimeData;

namespace sokosmith::ui {

/// Takes in pictures and other people's notations, and shows the user what it had to guess. It may
/// ask first, so the levels can come after a call has returned.
class Importer {
public:
    virtual ~Importer() = default;

    using Take = std::function<void(Collection)>;

    /// Gives `add` the levels that were pasted or dropped. False where they are none of those.
    virtual bool read(const QMimeData& data, const Take& add) = 0;
    /// The same, and adds them to the current collection.
    virtual bool take(const QMimeData& data, const QString& undoText) = 0;
    /// Opens the file as a new collection. False where `read`, which is what io::readFile() made of
    /// it, leaves nothing to ask.
    virtual bool open(const QString& path, const io::ReadResult& read) = 0;
};

} // namespace sokosmith::ui
