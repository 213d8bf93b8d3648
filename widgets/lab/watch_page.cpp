#include "widgets/lab/watch_page.h"

#include "core/batch/report/tree_files.h"
#include "widgets/common/save_prompt.h"
#include "widgets/common/status_label.h"
#include "widgets/common/transport.h"
#include "widgets/lab/breakpoint_bar.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_board.h"
#include "widgets/lab/node_tables.h"
#include "widgets/lab/node_text.h"
#include "widgets/lab/recording_page.h"
#include "widgets/lab/step_chart.h"
#include "widgets/lab/tree_legend.h"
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
    : session_(session), node_(new StatusLabel("labNode")), status_(new StatusLabel("labStatus")) {
    setAutoFillBackground(true); // Spares each step a repaint of the tabs behind it.
    auto* board = new NodeBoard(session);
    board->setObjectName("labBoard");
    auto* selected = new QWidget;
    auto* beside = new QVBoxLayout(selected);
    beside->setContentsMargins({});
    beside->addWidget(board, 1);
    beside->addWidget(node_);

    auto* tree = new QWidget;
    auto* treeColumn = new QVBoxLayout(tree);
    treeColumn->setContentsMargins({});
    treeColumn->setSpacing(2);
    treeColumn->addWidget(new TreeView(session), 1);
    treeColumn->addWidget(new TreeLegend);
    QSplitter* left = splitOf(Qt::Vertical, tree, new StepChart(session), {380, 110});
    left->setCollapsible(1, true);

    auto* footer = new QHBoxLayout;
    footer->addWidget(new BreakpointBar(session, mainBoard));
    footer->addStretch();
    footer->addWidget(makeExportButton());
    auto* column = new QVBoxLayout(this);
    column->addWidget(new Transport(session.playhead(), Transport::Unit::Step));
    column->addWidget(
        splitOf(Qt::Horizontal, left,
                splitOf(Qt::Vertical, selected, new NodeTable(session, NodeTable::Kind::Children),
                        {290, 200}),
                {590, 340}),
        1);
    column->addWidget(status_);
    column->addLayout(footer);

    connect(&session, &LabSession::selectionChanged, this, &WatchPage::showSelected);
    connect(&session, &LabSession::stepChanged, this,
            [this] { status_->report(session_.status(), session_.statusTone()); });
    connect(&session, &LabSession::breakpointMissed, this, [this] {
        status_->report(TR("No later step of the recording meets the breakpoint."), Tone::Warning);
    });
}

QWidget* WatchPage::makeExportButton() {
    auto* button = withText(new QPushButton, TR("&Export"));
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    for (const QString suffix : {"html", "svg", "dot"}) {
        QAction* action = menu->addAction(QString(), this, [this, suffix] {
            askWhereToExport(
                this, tr("tree"), suffix, [this, bytes = treeBytes(suffix)](const QString& path) {
                    if (const QString error = exportBytes(path, bytes); error.isEmpty())
                        status_->report([path] { return tr("Exported to %1").arg(path); });
                    else
                        status_->report(error, Tone::Danger);
                });
        });
        withText(action, [suffix] {
            return suffix == "html" ? tr("Recording as a Web Page…")
                                    : tr("Tree as %1…").arg(suffix.toUpper());
        });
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
    if (suffix == "html")
        return QByteArray::fromStdString(recordingPage(recording, session_.shortest()));
    return QByteArray::fromStdString(suffix == "svg"
                                         ? io::treeToSvg(recording, session_.step(), *focus)
                                         : io::treeToDot(recording, session_.step()));
}

void WatchPage::showSelected() {
    if (const std::optional<search::StateId> id = session_.selected())
        node_->report([node = session_.recording()->nodes[*id], step = session_.step()] {
            return nodeText(node, step);
        });
    else
        node_->report({});
}

} // namespace sokosmith::ui
