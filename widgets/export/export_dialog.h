#pragma once

#include "core/batch/save.h"
#include "widgets/common/job.h"

#include <QDialog>
#include <QImage>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QSpinBox;

namespace sokosmith::ui {

class StatusLabel;

/// What an export would give with the present choices.
struct ExportOutput {
    QString name; ///< For the file.
    QString suffix;
    QString text; ///< The preview is this text, or else the picture.
    QImage picture;
    QString note; ///< What the user should know first, such as what the format loses.
    /// Makes the file's bytes on a worker; empty where there is nothing to export.
    std::function<QByteArray(const std::stop_token&)> make;
    /// Puts it on the clipboard; empty where that makes no sense.
    std::function<void()> copy;
    std::optional<io::Companion> companion;
    io::Content content = io::Content::Other;
};

/// Choices on the left, a preview on the right, and Copy and Save under them.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const QString& title, QWidget* parent);

    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& items);
    QCheckBox* addSwitch(const QString& name, const QString& label, bool checked = false);
    QSpinBox* addNumber(const QString& name, const QString& label, int least, int most, int value);
    void addUnderChoices(QWidget* widget);
    /// The file that the levels come from, which an export of less than all must not replace.
    void protect(const QString& path) { source_ = path; }
    /// `describe` is called now, after each change of a choice, and before saving.
    void setOutput(std::function<ExportOutput()> describe);

    /// Writes the file in the background, and closes the dialog once it is whole.
    void saveTo(const QString& path);
    void done(int result) override;

signals:
    void saved(const QString& path);

private:
    void refresh();
    void showFailure(const QString& reason);

    std::function<ExportOutput()> describe_;
    ExportOutput output_;
    QString source_;
    QBoxLayout* choices_;
    QFormLayout* form_;
    QPlainTextEdit* text_;
    QLabel* picture_;
    StatusLabel* note_;
    QProgressBar* busy_;
    QPushButton* copy_;
    QPushButton* save_;
    Job job_;
};

} // namespace sokosmith::ui
