#include "widgets/common/save_prompt.h"

#include "widgets/common/canvas.h"
#include "widgets/common/message_text.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSettings>

namespace sokosmith::ui {

QString fileStem(const QString& name) {
    QString stem = displayable(name).left(60);
    for (const QChar reserved : QString("/\\:*?\"<>|."))
        stem.replace(reserved, '_');
    return stem;
}

void askWhereToExport(QWidget* parent, const QString& name, const QString& suffix,
                      const std::function<void(const QString&)>& save) {
    static constexpr auto folderKey = "export/folder";
    auto* dialog = new QFileDialog(
        parent, QCoreApplication::translate("Export", "Export"),
        QSettings().value(folderKey).toString(),
        QCoreApplication::translate("Export", "%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileStem(name) + '.' + suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [save](const QString& path) {
        QSettings().setValue(folderKey, QFileInfo(path).path());
        save(path);
    });
    dialog->open();
}

QString exportBytes(const QString& path, const QByteArray& bytes, io::Content content) {
    if (bytes.isEmpty())
        return QCoreApplication::translate("Export", "There is nothing to write to %1.").arg(path);
    const std::string_view view(bytes.constData(), bytes.size());
    return messageText(io::saveBytes(path, view, {content}).value_or(Message()));
}

} // namespace sokosmith::ui
