#include "widgets/files/last_tabs.h"

#include "widgets/files/files.h"
#include "widgets/shell/workspace.h"

#include <QFileInfo>
#include <QSettings>

namespace sokosmith::ui {
namespace {

constexpr int tabsVersion = 1;

} // namespace

void rememberTabs(const Files& files) {
    const Workspace& workspace = files.workspace();
    QSettings settings;
    settings.beginGroup("tabs");
    settings.remove({});
    settings.setValue("version", tabsVersion);
    settings.beginWriteArray("open");
    int count = 0;
    for (const Document* document : workspace.documents()) {
        if (document->path().isEmpty() && document->fileState().sample.isEmpty())
            continue;
        settings.setArrayIndex(count++);
        settings.setValue("path", document->path());
        settings.setValue("sample", document->fileState().sample);
        settings.setValue("level", document->rowOf(workspace.lastLevelIn(*document)) + 1);
        settings.setValue("current", document == workspace.document());
    }
    settings.endArray();
}

bool reopenTabs(Files& files) {
    Workspace& workspace = files.workspace();
    QSettings settings;
    settings.beginGroup("tabs");
    if (settings.value("version").toInt() != tabsVersion)
        return false;
    // Work that was recovered after a crash stays in front.
    Document* current = workspace.document();
    QStringList gone;
    for (int at = 0, count = settings.beginReadArray("open"); at < count; ++at) {
        settings.setArrayIndex(at);
        const QString path = settings.value("path").toString();
        if (!path.isEmpty() && !QFileInfo::exists(path)) {
            gone << path;
            continue;
        }
        Document* document = path.isEmpty() ? files.openSample(settings.value("sample").toString())
                                            : files.open(path);
        if (!document)
            continue;
        workspace.setCurrent(document, document->idAt(settings.value("level").toInt() - 1));
        if (!current && settings.value("current").toBool())
            current = document;
    }
    if (current)
        workspace.setCurrent(current);
    if (!gone.isEmpty())
        workspace.showMessage(Files::tr("No longer there: %1").arg(gone.join(", ")));
    return true;
}

} // namespace sokosmith::ui
