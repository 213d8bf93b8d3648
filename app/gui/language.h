#pragma once

#include <QList>
#include <QStringList>

namespace sokosmith::ui {

struct Language {
    QString code;
    QString name; ///< In that language.
};

/// English first; the others are machine-translated.
QList<Language> languages();

/// The first of these locale names that we have in its own script, else English.
QString languageFor(const QStringList& wishes);
/// The language chosen earlier, else the system's if we have it, else English.
QString preferredLanguage();
QString currentLanguage();
/// Rewords the open windows too. False where we have no such language.
bool useLanguage(const QString& code);

} // namespace sokosmith::ui
