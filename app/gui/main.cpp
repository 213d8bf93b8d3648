#include "app/gui/inbox.h"
#include "app/gui/language.h"
#include "app/gui/main_window.h"
#include "core/base/os/os.h"
#include "core/batch/provenance.h"
#include "widgets/common/appearance.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

namespace {

using namespace sokosmith::ui;

int refuse(const QString& message) {
    std::fprintf(stderr, "sokosmith: %s\n", qPrintable(message));
    return 2;
}

QString languageCodes() {
    QStringList codes;
    for (const Language& each : languages())
        codes << each.code;
    const QString last = codes.takeLast();
    return codes.join(", ") + " or " + last;
}

} // namespace

int main(int argc, char** argv) {
    // Without a display Qt would abort before the arguments are read, --help included.
    const bool hasDisplay =
        sokosmith::os::hasDisplay() || qEnvironmentVariableIsSet("QT_QPA_PLATFORM");
    if (!hasDisplay)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("sokosmith");
    QApplication::setApplicationName("sokosmith");
    QApplication::setApplicationVersion(QString::fromUtf8(sokosmith::io::version()));
    QApplication::setDesktopFileName("sokosmith");
    QApplication::setWindowIcon(applicationIcon());

    QCommandLineParser parser;
    parser.setApplicationDescription("Draw, play and solve Sokoban and Sokobond levels.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"language", "Show the window in " + languageCodes() + ".", "code"});
    parser.addOption(
        {"reuse-window", "Give the files to a window that is open already, if any is."});
    parser.addPositionalArgument(
        "files", "Collections to open; by default, those that were open last.", "[files...]");
    if (!parser.parse(QApplication::arguments()))
        return refuse(parser.errorText());
    parser.process(application);
    applyPreferredTheme();
    if (!useLanguage(parser.isSet("language") ? parser.value("language") : preferredLanguage()))
        return refuse("there is no language '" + parser.value("language") + "'; choose " +
                      languageCodes());
    if (!hasDisplay)
        return refuse("there is no display; sokosmith-cli works without one");

    if (parser.isSet("reuse-window") && Inbox::post(parser.positionalArguments()))
        return 0;
    Inbox inbox;
    MainWindow window;
    QObject::connect(&inbox, &Inbox::received, &window, &MainWindow::receive);
    window.show();
    window.start(parser.positionalArguments());
    return QApplication::exec();
}
