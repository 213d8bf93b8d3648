#pragma once

#include "core/batch/save.h"

#include <QString>

#include <functional>

class QWidget;

namespace sokosmith::ui {

/// Any text as the start of a file's name.
QString fileStem(const QString& name);

/// Asks, without blocking, where to save a file with this suffix. `name` may be any text.
void askWhereToExport(QWidget* parent, const QString& name, const QString& suffix,
                      const std::function<void(const QString& path)>& save);

/// Replaces the file in one step. Returns why it failed, or an empty string.
QString exportBytes(const QString& path, const QByteArray& bytes,
                    io::Content content = io::Content::Other);

} // namespace sokosmith::ui
