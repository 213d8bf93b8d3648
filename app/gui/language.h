#pragma once

#include "widgets/common/languages.h"

#include <QStringList>

namespace sokosmith::ui {

/// The first of these locale names that we have in its own script, else English.
QString languageFor(const QStringList& wishes);
/// The language chosen earlier, else the system's if we have it, else English.
QString preferredLanguage();
QString currentLanguage();
/// Rewords the open windows too. False where we have no such language.
bool useLanguage(const QString& code);

} // namespace sokosmith::ui
