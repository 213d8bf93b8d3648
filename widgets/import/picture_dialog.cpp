#include "widgets/import/picture_dialog.h"

#include "core/base/messages/imports.h"
#include "core/game/problem.h"
#include "core/game/transform.h"
#include "core/import/sokoban/picture/tile_size.h"
#include "widgets/board/board_view.h"
#include "widgets/board/shapes.h"
#include "widgets/common/appearance.h"
#include "widgets/common/image_file.h"
#include "widgets/common/message_text.h"
#include "widgets/common/status_label.h"
#include "widgets/import/picture_view.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>

namespace sokosmith::ui {

PictureDialog::PictureDialog(const QImage& picture, QWidget* parent)
    : QDialog(parent), pixels_(std::make_shared<const io::Pixels>(pixelsOf(picture))),
      view_(new PictureView(picture)), preview_(new BoardView),
      status_(new StatusLabel("pictureStatus")),
      onlyOne_(new QCheckBox(tr("&Only this tile, not all like it"))),
      tileSize_(new QDoubleSpinBox) {
    setWindowTitle(tr("Level from a Picture"));
    setAttribute(Qt::WA_DeleteOnClose);
    preview_->setFocusPolicy(Qt::NoFocus);
    onlyOne_->setObjectName("onlyOneTile");
    tileSize_->setObjectName("tileSize");
    tileSize_->setRange(io::minTileSize, std::max(picture.width(), 8));
    tileSize_->setSingleStep(0.1);
    tileSize_->setKeyboardTracking(false);
    auto* form = new QFormLayout;
    form->addRow(tr("Tile &size in pixels:"), tileSize_);
    auto* help =
        new QLabel(tr("To correct a tile, click it and say what it is. Drag the grid to move it, "
                      "or a blue handle to stretch it."));
    help->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    add_ = buttons->addButton(tr("&Use This Level"), QDialogButtonBox::AcceptRole);
    add_->setObjectName("addPictured");
    add_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);

    auto* side = new QVBoxLayout;
    side->addWidget(preview_, 1);
    side->addWidget(status_);
    side->addWidget(help);
    side->addLayout(makeRoleButtons());
    side->addWidget(onlyOne_);
    side->addLayout(form);
    side->addWidget(buttons);
    auto* columns = new QHBoxLayout(this);
    columns->addWidget(view_, 1);
    columns->addLayout(side);
    if (parent)
        resize(parent->size() * 0.85);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(view_, &PictureView::selectionChanged, this, &PictureDialog::refresh);
    connect(view_, &PictureView::gridDragged, this, &PictureDialog::useGrid);
    connect(tileSize_, &QDoubleSpinBox::valueChanged, this, [this](double size) {
        useGrid({reading_.firstTile.x, reading_.firstTile.y, size, size});
    });
    connect(&job_, &Job::runningChanged, this, &PictureDialog::refresh);
    connect(
        &job_, &Job::failed, this,
        [this](const QString& reason) { status_->report(reason, Tone::Danger); },
        Qt::QueuedConnection);
    view_->setFocus();
    startReading([pixels = pixels_] { return io::readPicture(*pixels); });
}

QLayout* PictureDialog::makeRoleButtons() {
    const std::array<QString, io::allRoles.size()> names{
        tr("&Wall"),        tr("&Floor"),  tr("&Goal"),          tr("&Box"),
        tr("Bo&x on Goal"), tr("&Player"), tr("Pla&yer on Goal")};
    auto* grid = new QGridLayout;
    for (const io::Role role : io::allRoles) {
        const int index = static_cast<int>(role);
        auto* button =
            new QPushButton(paintedIcon([role](QPainter& painter, int side, bool enabled) {
                                painter.setOpacity(enabled ? 1 : 0.35);
                                painter.scale(side / shapes::side, side / shapes::side);
                                paintRole(painter, role);
                            }),
                            names[index]);
        button->setObjectName(QString::fromUtf8(roleName(role)));
        button->setAutoDefault(false);
        button->setCheckable(true);
        connect(button, &QPushButton::clicked, this, [this, role] { correct(role); });
        // The goal has a row to itself, so that each piece stands beside its twin.
        const int place = index + (role > io::Role::Goal);
        grid->addWidget(button, place / 2, place % 2);
        roleButtons_ << button;
    }
    return grid;
}

Board PictureDialog::board() const {
    return trimmed(reading_.board());
}

void PictureDialog::startReading(std::function<io::PictureReading()> read) {
    job_.start([this, read = std::move(read)](const JobContext& context) {
        context.post([this, reading = read()] {
            reading_ = reading;
            corrections_.resize(reading_.legend.size());
            view_->setReading(reading_);
            preview_->setBoard(board());
            const QSignalBlocker quiet(tileSize_);
            tileSize_->setValue(reading_.firstTile.width);
        });
    });
}

void PictureDialog::useGrid(const io::Patch& tile) {
    corrections_.clear();
    startReading([pixels = pixels_, tile] { return io::readPicture(*pixels, tile); });
}

void PictureDialog::correct(io::Role role) {
    const std::optional<Cell> cell = view_->selected();
    if (!cell || isBusy())
        return;
    io::Grouping& grouping = reading_.grouping;
    int& kind = grouping.kinds[*cell];
    if (onlyOne_->isChecked() && grouping.groups[kind].count > 1) {
        --grouping.groups[kind].count;
        grouping.groups.push_back({grouping.groups[kind].look, 1});
        kind = static_cast<int>(grouping.groups.size()) - 1;
        reading_.legend.resize(grouping.groups.size());
        corrections_.resize(grouping.groups.size());
    }
    corrections_[kind] = role;
    startReading([reading = reading_, corrections = corrections_] {
        return io::corrected(reading, corrections);
    });
}

void PictureDialog::refresh() {
    const std::optional<Cell> cell = view_->selected();
    for (const io::Role role : io::allRoles) {
        QPushButton* button = roleButtons_[static_cast<int>(role)];
        button->setEnabled(cell.has_value());
        button->setChecked(cell && reading_.legend[reading_.grouping.kinds[*cell]] == role);
    }
    const Board read = board();
    const std::optional<Message> fault = whyInvalid(read);
    add_->setEnabled(!isBusy() && rowsOf(read) > 0 && !isTooLarge(rowsOf(read), columnsOf(read)));
    if (isBusy())
        status_->report(tr("Reading…"));
    else if (fault)
        status_->report(sentenceText(rowsOf(read) == 0 ? messages::noLevelInPicture() : *fault),
                        Tone::Danger);
    else if (!reading_.doubtfulCells.empty())
        status_->report(tr("Check the tiles with a question mark."), Tone::Warning);
    else if (const std::vector<Message> doubts = reading_.warnings(); !doubts.empty())
        status_->report(sentenceText(doubts[0]), Tone::Warning);
    else
        status_->report(tr("No tile is in doubt."), Tone::Good);
}

} // namespace sokosmith::ui
