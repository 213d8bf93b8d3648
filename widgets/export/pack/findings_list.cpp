#include "widgets/export/pack/findings_list.h"

#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/status_label.h"
#include "widgets/shell/playback.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QMainWindow>

#include <set>

namespace sokosmith::ui {
namespace {

/// Laying out more wrapped lines than this would hold the window. The gravest come first.
constexpr std::size_t maxFindingsListed = 1000;

} // namespace

FindingsList::FindingsList(Workspace& workspace, const PackCheck& check, const QString& name)
    : workspace_(workspace), check_(check), summary_(new StatusLabel(name + "Summary")),
      list_(new QListWidget) {
    list_->setObjectName(name + "List");
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    keepText(list_, "accessibleName", TR("Findings"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(summary_, 0, Qt::AlignTop);
    layout->addWidget(list_, 1);
    for (const auto chosen : {&QListWidget::clicked, &QListWidget::activated})
        connect(list_, chosen, this, [this](const QModelIndex& index) { follow(index.row()); });
}

void FindingsList::showFlaws(const std::vector<LevelId>& pack) {
    using Kind = design::Flaw::Kind;
    std::vector<Line> lines;
    for (std::size_t at = 0; std::vector<design::Flaw> & flaws : check_.flawsOf(pack)) {
        for (design::Flaw& flaw : flaws) {
            const bool isGrave = flaw.kind == Kind::Invalid || flaw.kind == Kind::Unsolvable ||
                                 flaw.kind == Kind::Cooked;
            lines.push_back({pack[at], flaw.sentence, std::move(flaw.moves),
                             isGrave                      ? Tone::Danger
                             : flaw.kind < Kind::Untitled ? Tone::Warning
                                                          : Tone::Neutral});
        }
        ++at;
    }
    std::ranges::stable_sort(lines, {}, &Line::tone);
    const auto checked =
        std::ranges::count_if(pack, [this](LevelId id) { return check_.resultFor(id) != nullptr; });
    if (checked < std::ssize(pack))
        summary_->report(tr("Levels checked so far: %1 of %2").arg(checked).arg(pack.size()),
                         Tone::Info);
    else if (lines.empty())
        summary_->report(tr("The check found nothing."), Tone::Good);
    else
        summary_->report(tr("Findings: %1. Click one to go there.").arg(lines.size()),
                         lines.front().tone);
    showLines(std::move(lines));
}

void FindingsList::showTesters() {
    using Kind = design::TesterOutcome::Kind;
    std::vector<Line> lines;
    std::set<std::string> testers;
    for (const LevelId id : check_.levels())
        if (const PackCheck::Result* result = check_.resultFor(id))
            for (const design::TesterOutcome& outcome : result->testers) {
                testers.insert(outcome.tester);
                lines.push_back({id, outcome.sentence, outcome.moves,
                                 outcome.kind >= Kind::Shortcut ? Tone::Danger
                                 : outcome.kind == Kind::GaveUp ? Tone::Warning
                                                                : Tone::Neutral});
            }
    std::ranges::stable_sort(lines, {}, &Line::tone);
    summary_->report(lines.empty()
                         ? tr("Paste the results that your testers copy from the web page.")
                         : tr("Testers: %1. Click a line to see the moves.").arg(testers.size()));
    showLines(std::move(lines));
}

void FindingsList::showLines(std::vector<Line> lines) {
    lines.resize(std::min(lines.size(), maxFindingsListed));
    lines_ = std::move(lines);
    // In place, so that the list keeps its scrolling while the check goes on.
    while (list_->count() > std::ssize(lines_))
        delete list_->item(list_->count() - 1);
    for (int row = 0; const Line& line : lines_) {
        QListWidgetItem* item =
            row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        const int place = check_.document()->rowOf(line.level);
        item->setText(QStringLiteral("#%1 %2\n%3")
                          .arg(QString::number(place + 1),
                               check_.document()->titleAt(place).left(80),
                               messageText(line.sentence)));
        item->setForeground(currentTheme().color(line.tone));
        ++row;
    }
    list_->setVisible(!lines_.empty());
}

void FindingsList::follow(int row) {
    const Line line = lines_[row];
    Document* document = check_.document();
    if (!document || !document->level(line.level))
        return;
    workspace_.setCurrent(document, line.level);
    if (Playback* playback = workspace_.playback(); playback && !line.moves.empty())
        playback->offerReplay(line.moves);
    emit followed();
    workspace_.window().activateWindow();
}

} // namespace sokosmith::ui
