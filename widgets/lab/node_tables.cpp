#include "widgets/lab/node_tables.h"

#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/common/tables.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>

namespace sokosmith::ui {
namespace {

/// Every step repaints both tables, and the style takes too long over a cell for that.
class PlainCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QColor ink = index.data(Qt::ForegroundRole).value<QColor>();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, option.palette.highlight());
            ink = option.palette.highlightedText().color();
        }
        painter->setPen(ink.isValid() ? ink : option.palette.text().color());
        painter->drawText(option.rect.adjusted(3, 0, -3, 0),
                          index.data(Qt::TextAlignmentRole).toInt(), index.data().toString());
    }
};

} // namespace

NodeTable::NodeTable(LabSession& session, Kind kind)
    : session_(session), kind_(kind), caption_(new QLabel), view_(new QTableView),
      model_(makeModel()) {
    const bool isOpenList = kind == Kind::OpenList;
    view_->setObjectName(isOpenList ? "openList" : "children");
    view_->setModel(model_);
    view_->setItemDelegate(new PlainCells(this));
    styleAsList(*view_);
    view_->setAlternatingRowColors(false);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QHeaderView* header = view_->horizontalHeader();
    header->setMinimumSectionSize(20);
    header->setSectionResizeMode(isOpenList ? QHeaderView::Stretch : QHeaderView::Interactive);
    header->setStretchLastSection(!isOpenList);
    fitToFont();
    caption_->setObjectName(view_->objectName() + "Caption");
    caption_->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(caption_);
    column->addWidget(view_, 1);

    const auto list = isOpenList ? &NodeTable::listOpenNodes : &NodeTable::listChildren;
    connect(&session, &LabSession::recordingChanged, this, [this] { model_->refresh(0); });
    connect(&session, isOpenList ? &LabSession::stepChanged : &LabSession::selectionChanged, this,
            list);
    connect(&session, &LabSession::selectionChanged, this, &NodeTable::markSelected);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (choosing_ || chosen.isEmpty())
                    return;
                const QScopedValueRollback guard(choosing_, true);
                session_.select(nodes_[chosen.first().top()]);
            });
    inEachLanguage(this, [this, list] { (this->*list)(); });
}

void NodeTable::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitToFont();
}

void NodeTable::fitToFont() {
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    if (kind_ == Kind::Children)
        for (int column = 0; const char* sample : {"#000 (0, 0) W", "00", "00", "00"})
            view_->horizontalHeader()->resizeSection(column++,
                                                     fontMetrics().horizontalAdvance(sample) + 8);
}

TextTable* NodeTable::makeModel() {
    using Node = Recording::Node;
    const auto column = [this](const Text& heading, bool isNumber, auto cell) {
        return TextTable::Column{heading,
                                 [this, cell](int row) {
                                     return TextTable::Cell{
                                         cell(session_.recording()->nodes[nodes_[row]])};
                                 },
                                 isNumber};
    };
    const auto value = [&](const char* heading, auto member) {
        return column(QString(heading), true, [member](const Node& node) {
            return node.fate == search::Fate::Pruned ? QString() : priorityText(node.*member);
        });
    };
    std::vector<TextTable::Column> columns{
        kind_ == Kind::OpenList
            ? column(TR("Node"), false, [](const Node& node) { return nodeName(node.id); })
            : column(TR("Node"), false,
                     [this](const Node& node) {
                         return nodeName(node.id) + ' ' + moveText(node, session_.reader());
                     }),
        value("g", &Node::g), value("h", &Node::h), value("f", &Node::f)};
    if (kind_ == Kind::Children)
        columns.push_back(column(TR("Fate"), false, [](const Node& node) {
            return TextTable::Cell{fateText(node), currentTheme().color(fateTone(node))};
        }));
    return new TextTable(std::move(columns), this);
}

void NodeTable::listOpenNodes() {
    const Recording* recording = session_.recording();
    Recording::OpenList open =
        recording ? recording->openAt(session_.step(), maxRows) : Recording::OpenList();
    nodes_ = std::move(open.first);
    caption_->setText(
        (open.size > maxRows
             ? tr("Open list: %1, the first %2 shown").arg(countText(open.size), countText(maxRows))
             : tr("Open list: %1").arg(countText(open.size))));
    model_->refresh(static_cast<int>(nodes_.size()));
}

void NodeTable::listChildren() {
    if (choosing_)
        return;
    nodes_.clear();
    caption_->setText(tr("Children"));
    if (const std::optional<search::StateId> selected = session_.selected()) {
        // A node that has no children yet is shown among its siblings.
        const std::vector<Recording::Node>& all = session_.recording()->nodes;
        const search::StateId parent =
            all[*selected].expandedAt <= session_.step() ? *selected : all[*selected].parent;
        if (parent != search::noState) {
            caption_->setText(tr("Children of %1").arg(nodeName(parent)));
            for (const Recording::Node& child : session_.recording()->childrenOf(all[parent]))
                nodes_.push_back(child.id);
        }
    }
    model_->refresh(static_cast<int>(nodes_.size()));
}

void NodeTable::markSelected() {
    if (choosing_)
        return;
    const QScopedValueRollback guard(choosing_, true);
    const auto found = std::ranges::find(nodes_, session_.selected().value_or(search::noState));
    if (found == nodes_.end())
        view_->clearSelection();
    else
        view_->selectRow(static_cast<int>(found - nodes_.begin()));
}

} // namespace sokosmith::ui
