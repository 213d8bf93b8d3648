#include "widgets/lab/rivals_page.h"

#include "core/batch/run_spec.h"
#include "widgets/common/message_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/transport.h"
#include "widgets/lab/node_board.h"
#include "widgets/lab/tree_legend.h"
#include "widgets/lab/tree_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

namespace sokosmith::ui {

RivalsPage::RivalsPage()
    : sessions_{new LabSession(this), new LabSession(this)}, own_(new QLabel),
      rival_(new QComboBox) {
    own_->setTextFormat(Qt::PlainText);
    rival_->setObjectName("rival");
    rival_->setEditable(true);
    for (const Algorithm& algorithm : algorithms())
        if (algorithm.isTextbookSearch())
            rival_->addItem(QString::fromUtf8(algorithm.name));
    for (const char* property : {"toolTip", "accessibleName"})
        keepText(rival_, property,
                 TR("The other search. Choose one, or type one such as astar:zero weight=2"));
    clock_.setSpeed(2);
    auto* sides = new QGridLayout;
    for (int side = 0; QWidget * heading : std::initializer_list<QWidget*>{own_, rival_}) {
        LabSession& session = *sessions_[side];
        auto* status = new StatusLabel("rivalStatus" + QString::number(side));
        heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        sides->addWidget(heading, 0, side);
        sides->addWidget(new NodeBoard(session), 1, side);
        sides->addWidget(new TreeView(session), 2, side);
        sides->addWidget(status, 3, side, Qt::AlignTop);
        sides->setColumnStretch(side++, 1);
        connect(&session, &LabSession::stepChanged, this, [this, &session, status] {
            status->report(session.status(), session.statusTone());
            fitClock();
        });
    }
    sides->setRowStretch(1, 2);
    sides->setRowStretch(2, 3);
    auto* column = new QVBoxLayout(this);
    column->addWidget(new Transport(clock_, Transport::Unit::Step));
    column->addLayout(sides, 1);
    column->addWidget(new TreeLegend);
    connect(&clock_, &Playhead::changed, this, [this] {
        for (LabSession* session : sessions_)
            session->playhead().jumpTo(std::min(clock_.step(), session->playhead().length()));
    });
    connect(rival_, &QComboBox::activated, this, &RivalsPage::recordBoth);
}

void RivalsPage::setSearch(std::optional<Level> level, const SolveOptions& options) {
    level_ = std::move(level);
    options_ = options;
    isRecorded_ = false;
    for (LabSession* session : sessions_)
        session->clear();
    if (isVisible())
        recordBoth();
}

void RivalsPage::showEvent(QShowEvent* /*event*/) {
    if (!isRecorded_)
        recordBoth();
}

void RivalsPage::recordBoth() {
    isRecorded_ = true;
    own_->setText(QString::fromStdString(io::runName(options_)));
    if (!level_)
        return;
    sessions_[0]->record(*level_, options_);
    const io::RunSpecs specs = io::readRunSpec(rival_->currentText().toStdString());
    if (specs.runs.empty())
        sessions_[1]->clear([error = specs.error] { return messageText(error); });
    else
        sessions_[1]->record(*level_, specs.runs.front().options);
    clock_.jumpTo(0);
}

void RivalsPage::fitClock() {
    const int length =
        std::max(sessions_[0]->playhead().length(), sessions_[1]->playhead().length());
    if (length == clock_.length())
        return;
    const bool wasPlaying = clock_.isPlaying();
    clock_.reset(length, std::min(clock_.step(), length));
    clock_.setPlaying(wasPlaying);
}

} // namespace sokosmith::ui
