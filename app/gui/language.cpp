#include "app/gui/language.h"

#include "widgets/common/text.h"

#include <QApplication>
#include <QGlyphRun>
#include <QLibraryInfo>
#include <QLocale>
#include <QRawFont>
#include <QSettings>
#include <QTextLayout>
#include <QTranslator>

#include <algorithm>

namespace sokosmith::ui {
namespace {

constexpr const char* languageProperty = "language";

bool isOffered(const QString& code) {
    const QList<Language> all = languages();
    return std::any_of(all.begin(), all.end(),
                       [&](const Language& each) { return each.code == code; });
}

/// The application's font, or the one that stands in for it where it lacks these characters.
QFont fontShowing(const QString& text) {
    QFont font = QApplication::font();
    QTextLayout layout(text, font);
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    if (const QList<QGlyphRun> runs = layout.glyphRuns(); !runs.isEmpty())
        font.setFamilies({runs.first().rawFont().familyName()});
    return font;
}

} // namespace

QString languageFor(const QStringList& wishes) {
    for (const QString& wish : wishes) {
        const QLocale wished(wish);
        for (const Language& each : languages())
            if (const QLocale offered(each.code);
                offered.language() == wished.language() && offered.script() == wished.script())
                return each.code;
    }
    return "en";
}

QString preferredLanguage() {
    return languageFor(QStringList{QSettings().value("language").toString()} +
                       QLocale::system().uiLanguages());
}

QString currentLanguage() {
    return qApp->property(languageProperty).toString();
}

bool useLanguage(const QString& code) {
    if (!isOffered(code))
        return false;
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    // Qt has no Indonesian, so we bring some of its texts. English has a file for its plurals.
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
          ":/translations/qtbase_" + code, ":/translations/sokosmith_" + code}) {
        auto* translator = new QTranslator(qApp);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
    QLocale::setDefault(QLocale(code));
    // A spin box draws its text too high if that text comes from a fallback font.
    QApplication::setFont(fontShowing(QLocale().nativeLanguageName()), "QAbstractSpinBox");
    qApp->setProperty(languageProperty, code);
    announceLanguage();
    return true;
}

} // namespace sokosmith::ui
