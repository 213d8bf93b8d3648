#include "tests/support/widgets/desk.h"

#include "widgets/export/export_dialog.h"
#include "widgets/export/exports.h"
#include "widgets/lab/lab_window.h"
#include "widgets/play/playing.h"
#include "widgets/solver/compare/compare_window.h"
#include "widgets/solver/solving.h"

#include <QAction>
#include <QPointer>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

namespace sokosmith::test {

Desk::Desk(std::initializer_list<const char*> levels, bool liveVerdict) : Driver(bare) {
    ui::installPlay(workspace);
    ui::installSolver(workspace);
    ui::installCompare(workspace);
    ui::installLab(workspace);
    ui::installExport(workspace);
    if (liveVerdict)
        ui::installVerdict(workspace);
    std::vector<Level> opened;
    for (const char* text : levels)
        opened.push_back({{}, boardOf(text)});
    open(std::move(opened));
    show({1000, 700});
}

void Desk::use(const QString& name) const {
    QVERIFY2(action(name).isEnabled(), qPrintable(name));
    action(name).trigger();
}

void Desk::setBoard(const Board& board) const {
    document().setBoard(workspace.levelId(), board, {"Edit"});
}

QByteArray Desk::exported() const {
    const QPointer dialog = &find<ui::ExportDialog>();
    const QTemporaryDir folder;
    QFile file(folder.filePath("exported"));
    QSignalSpy saved(dialog, &ui::ExportDialog::saved);
    if (dialog->findChild<QPushButton*>("save")->isEnabled()) {
        dialog->saveTo(file.fileName());
        saved.wait(60'000);
    }
    delete dialog;
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace sokosmith::test
