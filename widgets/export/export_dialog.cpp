#include "widgets/export/export_dialog.h"

#include "widgets/common/message_text.h"
#include "widgets/common/save_prompt.h"
#include "widgets/common/status_label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

constexpr QSize exportPreviewSize(440, 400);
constexpr int maxPreviewLength = 20'000;

} // namespace

ExportDialog::ExportDialog(const QString& title, QWidget* parent)
    : QDialog(parent), choices_(new QVBoxLayout), form_(new QFormLayout), text_(new QPlainTextEdit),
      picture_(new QLabel), note_(new StatusLabel("note")), busy_(new QProgressBar) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    text_->setReadOnly(true);
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setFrameShape(QFrame::StyledPanel);
    note_->setAlignment(Qt::AlignTop);
    busy_->setRange(0, 0);
    busy_->hide();

    choices_->addLayout(form_);
    choices_->addWidget(note_, 1);
    choices_->addWidget(busy_);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(12);
    columns->addLayout(choices_);
    for (QWidget* preview : std::initializer_list<QWidget*>{text_, picture_}) {
        preview->setMinimumSize(exportPreviewSize + QSize(16, 16));
        preview->setAccessibleName(tr("Preview"));
        columns->addWidget(preview, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    copy_ = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
    copy_->setObjectName("copy");
    copy_->setToolTip(tr("Copy to the clipboard"));
    save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save_->setObjectName("save");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(copy_, &QPushButton::clicked, this, [this] {
        output_.copy();
        accept();
    });
    connect(save_, &QPushButton::clicked, this, [this] {
        askWhereToExport(this, output_.name, output_.suffix,
                         [this](const QString& path) { saveTo(path); });
    });
    connect(&job_, &Job::runningChanged, busy_, &QWidget::setVisible);
    connect(&job_, &Job::failed, this, &ExportDialog::showFailure);
}

QComboBox* ExportDialog::addChoice(const QString& name, const QString& label,
                                   const QStringList& items) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setMaximumWidth(300);
    choice->addItems(items);
    form_->addRow(label, choice);
    connect(choice, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    return choice;
}

QCheckBox* ExportDialog::addSwitch(const QString& name, const QString& label, bool checked) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(checked);
    form_->addRow(box);
    connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    return box;
}

QSpinBox* ExportDialog::addNumber(const QString& name, const QString& label, int least, int most,
                                  int value) {
    auto* number = new QSpinBox;
    number->setObjectName(name);
    number->setRange(least, most);
    number->setValue(value);
    form_->addRow(label, number);
    connect(number, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    return number;
}

void ExportDialog::addUnderChoices(QWidget* widget) {
    widget->setMinimumSize(300, 200);
    choices_->setStretchFactor(note_, 0);
    choices_->insertWidget(choices_->indexOf(busy_), widget, 1);
}

void ExportDialog::setOutput(std::function<ExportOutput()> describe) {
    describe_ = std::move(describe);
    refresh();
}

void ExportDialog::refresh() {
    if (!describe_)
        return;
    output_ = describe_();
    const bool pictured = !output_.picture.isNull();
    text_->setVisible(!pictured);
    picture_->setVisible(pictured);
    if (pictured) {
        QPixmap preview = QPixmap::fromImage(output_.picture.scaled(
            exportPreviewSize * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
        preview.setDevicePixelRatio(devicePixelRatio());
        picture_->setPixmap(preview);
    }
    const bool cut = output_.text.size() > maxPreviewLength;
    text_->setPlainText(cut ? output_.text.left(maxPreviewLength) + "\n…" : output_.text);
    note_->report(output_.note.trimmed());
    copy_->setEnabled(static_cast<bool>(output_.copy));
    save_->setEnabled(static_cast<bool>(output_.make));
}

void ExportDialog::showFailure(const QString& reason) {
    note_->report(reason, Tone::Danger);
}

void ExportDialog::saveTo(const QString& path) {
    if (QFileInfo::exists(source_) && QFileInfo(path) == QFileInfo(source_))
        return showFailure(
            tr("%1 is the collection's own file. Choose another, so that nothing is lost.")
                .arg(path));
    // The check may have found solutions meanwhile.
    refresh();
    job_.start([this, path, make = output_.make, companion = output_.companion,
                content = output_.content](const JobContext& context) {
        const QByteArray bytes = make ? make(context.stop) : QByteArray();
        if (context.stop.stop_requested())
            return;
        QString error = companion
                            ? messageText(io::saveCompanion(path, *companion).value_or(Message()))
                            : QString();
        if (error.isEmpty())
            error = exportBytes(path, bytes, content);
        context.post([this, path, error] {
            if (!error.isEmpty()) {
                showFailure(error);
                return;
            }
            emit saved(path);
            accept();
        });
    });
}

void ExportDialog::done(int result) {
    job_.abandon();
    QDialog::done(result);
}

} // namespace sokosmith::ui
