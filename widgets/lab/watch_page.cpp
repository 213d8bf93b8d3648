#include "widgets/lab/watch_page.h"

#include "core/batch/report/tree_files.h"
#include "widgets/board/board_view.h"
#include "widgets/common/result_text.h"
#include "widgets/common/save_prompt.h"
#include "widgets/common/status_label.h"
#include "widgets/common/transport.h"
#include "widgets/lab/breakpoint_bar.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_tables.h"
#include "widgets/lab/node_text.h"
#include "widgets/lab/step_chart.h"
#include "widgets/lab/tree_view.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

namespace sokosmith::ui {
namespace {

QSplitter* splitOf(Qt::Orientation way, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(way);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

WatchPage::WatchPage(LabSession& session, const BoardView& mainBoard)
    : session_(session), board_(new BoardView), node_(new StatusLabel("labNode")),
      status_(new StatusLabel("labStatus")) {
    setAutoFillBackground(true); // Spares each step a repaint of the tabs behind it.
    board_->setObjectName("labBoard");
    keepText(board_, "accessibleName", TR("The selected node"));
    board_->setFocusPolicy(Qt::NoFocus);
    board_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    board_->setMinimumSize(200, 100);
    auto* selected = new QWidget;
    auto* beside = new QVBoxLayout(selected);
    beside->setContentsMargins({});
    beside->addWidget(board_, 1);
    beside->addWidget(node_);

    auto* controls = new QHBoxLayout;
    controls->addWidget(new Transport(session.playhead(), Transport::Unit::Step), 1);
    controls->addSpacing(12);
    controls->addWidget(new BreakpointBar(session, mainBoard));
    auto* footer = new QHBoxLayout;
    footer->addWidget(status_, 1);
    footer->addWidget(makeExportButton());
    auto* column = new QVBoxLayout(this);
    column->addLayout(controls);
    column->addWidget(
        splitOf(Qt::Horizontal,
                splitOf(Qt::Vertical, new TreeView(session), new StepChart(session), {380, 130}),
                splitOf(Qt::Vertical, selected, new NodeTable(session, NodeTable::Kind::Children),
                        {280, 230}),
                {590, 340}),
        1);
    column->addLayout(footer);

    connect(&session, &LabSession::selectionChanged, this, &WatchPage::showSelected);
    connect(&session, &LabSession::stepChanged, this, &WatchPage::showStatus);
    connect(&session, &LabSession::breakpointMissed, this, [this] {
        status_->report(TR("No later step of the recording meets the breakpoint."), Tone::Warning);
    });
}

QWidget* WatchPage::makeExportButton() {
    auto* button = withText(new QPushButton, TR("&Export Tree"));
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    for (const QString suffix : {"svg", "dot"}) {
        QAction* action = menu->addAction(QString(), this, [this, suffix] {
            askWhereToExport(
                this, tr("tree"), suffix, [this, bytes = treeBytes(suffix)](const QString& path) {
                    if (const QString error = exportBytes(path, bytes); error.isEmpty())
                        status_->report([path] { return tr("Exported to %1").arg(path); });
                    else
                        status_->report(error, Tone::Danger);
                });
        });
        withText(action, [suffix] { return tr("As %1…").arg(suffix.toUpper()); });
    }
    connect(&session_, &LabSession::selectionChanged, button,
            [this, button] { button->setEnabled(session_.selected().has_value()); });
    return button;
}

QByteArray WatchPage::treeBytes(const QString& suffix) const {
    const std::optional<search::StateId> focus = session_.selected();
    if (!focus)
        return {};
    const Recording& recording = *session_.recording();
    return QByteArray::fromStdString(suffix == "svg"
                                         ? io::treeToSvg(recording, session_.step(), *focus)
                                         : io::treeToDot(recording, session_.step()));
}

void WatchPage::showSelected() {
    const Recording* recording = session_.recording();
    const std::optional<search::StateId> id = session_.selected();
    board_->removeOverlay("move");
    if (!id) {
        board_->setBoard(recording ? recording->board : Board());
        node_->report({});
        return;
    }
    const Recording::Node& node = recording->nodes[*id];
    board_->setBoard(recording->boardOf(*id, session_.reader()));
    if (const std::optional<Cell> piece =
            node.backward ? std::nullopt : session_.reader().pieceOf(node.move))
        board_->setOverlay(
            "move", {{{step(*piece, node.move.direction()), Pattern::Frame, fateTone(node)}}});
    node_->report([node, step = session_.step()] { return nodeText(node, step); });
}

void WatchPage::showStatus() {
    const Recording* recording = session_.recording();
    if (!recording) {
        status_->report([this] { return session_.whyEmpty(); }, Tone::Danger);
    } else if (session_.isAtEnd()) {
        status_->report(
            [result = recording->result, game = gameOf(recording->board),
             steps = recording->steps()] {
                return tr("After %n step(s):", nullptr, steps) + ' ' +
                       resultText(result, game, {}).replace('\n', " · ");
            },
            statusTone(recording->result.status));
    } else {
        status_->report(
            [step = session_.step(), steps = recording->steps(), isWhole = recording->isWhole] {
                return (isWhole ? tr("Step %1 of %2")
                                : tr("Step %1 of the %2 recorded; the search goes on"))
                    .arg(countText(step), countText(steps));
            });
    }
}

} // namespace sokosmith::ui
