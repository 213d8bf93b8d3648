#pragma once

#include "core/base/messages/message.h"
#include "widgets/common/question.h"

/// What opening and saving ask the user. Each waits for the answer, which is empty on Cancel.
namespace sokosmith::ui {

/// The first few, a line each.
QString firstLinesOf(const std::vector<Message>& messages);

QStringList askWhatToOpen(QWidget& parent, const QString& folder);
/// `suffix` is sok, slc or bond.
QString askWhereToSave(QWidget& parent, const QString& folder, const QString& stem,
                       const QString& suffix);
QString askForEncoding(QWidget& parent);

} // namespace sokosmith::ui
