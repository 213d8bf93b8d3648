#include "widgets/import/importing.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/batch/load.h"
#include "core/import/sokoban/picture/picture_file.h"
#include "widgets/common/image_file.h"
#include "widgets/common/message_text.h"
#include "widgets/common/notice_bar.h"
#include "widgets/import/legend_dialog.h"
#include "widgets/import/picture_dialog.h"
#include "widgets/shell/importer.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMainWindow>
#include <QMimeData>
#include <QUrl>

namespace sokosmith::ui {
namespace {

class Importing final : public QObject, public Importer {
    Q_DECLARE_TR_FUNCTIONS(Importing)

public:
    explicit Importing(Workspace& workspace)
        : QObject(&workspace), workspace_(workspace), notice_(new NoticeBar("importNotice")) {
        workspace.addBoardHeader(notice_);
        connect(&workspace, &Workspace::currentDocumentChanged, notice_, &QWidget::hide);
    }

    bool take(const QMimeData& data, const QString& undoText) override {
        return read(data, [this, undoText](Collection collection) {
            addLevels(workspace_, std::move(collection.levels), undoText);
        });
    }

    bool read(const QMimeData& data, const Take& add) override {
        // A file manager copies a picture as its path.
        if (const QString path = data.urls().value(0).toLocalFile(); QFileInfo(path).isFile())
            return isPictureFile(path) && review(loadImage(path), add);
        const std::string text = data.text().toStdString();
        io::ReadResult read = io::readBytes(text, {.takesOtherRules = true});
        if (!read.legends.empty()) {
            choose(
                read,
                [text](const std::string& legend) {
                    return io::readBytes(text, {.legend = legend});
                },
                add);
        } else if (read.imported && read.ok()) {
            add(std::move(read.collection));
            showGuesses(read.warnings);
        } else if (!read.ok() && data.hasImage()) {
            const auto image = data.imageData().value<QImage>();
            review({image, image.isNull() ? messages::pictureDamaged() : whyTooBig(image.size())},
                   add);
        } else if (read.error.is(messages::atLine)) {
            workspace_.showError(sentenceText(read.error));
        } else {
            return false;
        }
        return true;
    }

    bool open(const QString& path, const io::ReadResult& read) override {
        const Take add = [this, path](Collection collection) {
            if (collection.levels.size() == 1 && collection.levels[0].title.empty())
                collection.levels[0].title = QFileInfo(path).completeBaseName().toStdString();
            workspace_.addDocument(
                std::make_unique<Document>(Collection{std::move(collection.notes)}));
            addLevels(workspace_, std::move(collection.levels), tr("Import"));
        };
        if (read.error.is(messages::pictureUnsupported))
            return review(loadImage(path), add);
        if (!read.legends.empty())
            choose(
                read,
                [path](const std::string& legend) {
                    return io::readFile(path, {.legend = legend});
                },
                add);
        return !read.legends.empty();
    }

private:
    static bool isPictureFile(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) && io::isPicture(file.read(32).toStdString());
    }

    /// Returns true, since the picture is dealt with either way.
    bool review(const LoadedImage& loaded, const Take& add) {
        if (!loaded.error.empty()) {
            workspace_.showError(sentenceText(loaded.error));
            return true;
        }
        auto* dialog = new PictureDialog(loaded.image, &workspace_.window());
        connect(dialog, &QDialog::accepted, this,
                [dialog, add] { add({.levels = {{.board = dialog->board()}}}); });
        dialog->open();
        return true;
    }

    void choose(const io::ReadResult& read, LegendDialog::Read again, const Take& add) {
        auto* dialog = new LegendDialog(read.legends, std::move(again), &workspace_.window());
        connect(dialog, &QDialog::accepted, this, [dialog, add] { add(dialog->collection()); });
        dialog->open();
    }

    void showGuesses(const std::vector<Message>& warnings) {
        if (warnings.empty())
            notice_->hide();
        else
            notice_->notify([warnings] { return itemText(Message::joined(warnings, "\n")); });
    }

    Workspace& workspace_;
    NoticeBar* notice_;
};

} // namespace

void installImport(Workspace& workspace) {
    workspace.setImporter(new Importing(workspace));
}

} // namespace sokosmith::ui
