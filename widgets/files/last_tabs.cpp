#include "widgets/files/last_tabs.h"

#include "core/batch/save.h"
#include "widgets/files/files.h"
#include "widgets/shell/workspace.h"

#include <QFileInfo>
#include <QSettings>
#include <QTimer>

#include <algorithm>

namespace sokosmith::ui {
namespace {

constexpr int tabsVersion = 1;

QString fileOf(const Document& document) {
    return document.path().isEmpty() ? document.fileState().source : document.path();
}

/// Takes from the documents that were recovered after a crash the one that this tab showed.
Document* takeRecovered(std::vector<Document*>& recovered, const QString& path,
                        const QString& sample) {
    const auto found = std::ranges::find_if(recovered, [&](const Document* document) {
        return fileOf(*document) == path && document->fileState().sample == sample;
    });
    if (found == recovered.end())
        return nullptr;
    Document* document = *found;
    recovered.erase(found);
    return document;
}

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
        if (fileOf(*document).isEmpty() && document->fileState().sample.isEmpty())
            continue;
        settings.setArrayIndex(count++);
        settings.setValue("path", fileOf(*document));
        settings.setValue("sample", document->fileState().sample);
        settings.setValue("level", document->rowOf(workspace.lastLevelIn(*document)) + 1);
        settings.setValue("current", document == workspace.document());
    }
    settings.endArray();
    settings.sync();
    io::makePrivate(settings.fileName());
}

void keepTabsRemembered(Files& files) {
    Workspace& workspace = files.workspace();
    auto* soon = new QTimer(&files);
    soon->setSingleShot(true);
    soon->setInterval(200);
    QObject::connect(soon, &QTimer::timeout, &files, [&files] { rememberTabs(files); });
    const auto note = [soon] {
        if (!soon->isActive())
            soon->start();
    };
    const auto watch = [soon, note](Document* document) {
        QObject::connect(document, &Document::pathSet, soon, note);
        note();
    };
    std::ranges::for_each(workspace.documents(), watch);
    QObject::connect(&workspace, &Workspace::documentAdded, soon, watch);
    QObject::connect(&workspace, &Workspace::documentClosing, soon, note);
    QObject::connect(&workspace, &Workspace::currentLevelChanged, soon, note);
}

bool reopenTabs(Files& files) {
    Workspace& workspace = files.workspace();
    QSettings settings;
    settings.beginGroup("tabs");
    if (settings.value("version").toInt() != tabsVersion)
        return false;
    // Work that was recovered after a crash stays in front.
    Document* current = workspace.document();
    std::vector<Document*> recovered = workspace.documents();
    QStringList gone;
    for (int at = 0, count = settings.beginReadArray("open"); at < count; ++at) {
        settings.setArrayIndex(at);
        const QString path = settings.value("path").toString();
        const QString sample = settings.value("sample").toString();
        Document* document = takeRecovered(recovered, path, sample);
        if (!document && !path.isEmpty() && !QFileInfo::exists(path))
            gone << path;
        else if (!document)
            document = path.isEmpty() ? files.openSample(sample) : files.open(path);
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
