#pragma once

#include <QList>
#include <QString>

namespace sokosmith::ui {

struct Language {
    QString code;
    QString name; ///< In that language.
};

/// English first; the others are machine-translated.
inline QList<Language> languages() {
    return {{"en", "English"}, {"id", "Bahasa Indonesia"}, {"de", "Deutsch"},
            {"es", "Español"}, {"fr", "Français"},         {"ru", "Русский"},
            {"ja", "日本語"},  {"zh_CN", "简体中文"}};
}

} // namespace sokosmith::ui
