#include "widgets/history/history_panel.h"

#include "core/design/difficulty/estimate.h"
#include "core/game/problem.h"
#include "core/game/reshape.h"
#include "widgets/board/board_painter.h"
#include "widgets/common/action_button.h"
#include "widgets/common/appearance.h"
#include "widgets/common/job.h"
#include "widgets/common/notice_bar.h"
#include "widgets/common/status_label.h"
#include "widgets/document/searches.h"
#include "widgets/history/history_keeper.h"
#include "widgets/shell/action_set.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDateTime>
#include <QDockWidget>
#include <QInputDialog>
#include <QListWidget>
#include <QMainWindow>
#include <QPainter>

namespace sokosmith::ui {
namespace {

Version measured(Version version, const std::stop_token& stop) {
    const Level& level = version.level;
    const design::Effort effort = backgroundEffort(1, stop);
    const SolveResult best = design::findShortestOrAny(level.board, effort, level.solutions);
    version.length =
        best.status == Status::Unsolvable ? -1 : design::lengthOf(best, gameOf(level.board));
    version.isShortest = best.optimal.has_value();
    if (best.status == Status::Solved)
        if (const auto estimate =
                design::estimateDifficulty(level.board, effort, {{.moves = best.solution}}))
            version.difficulty = estimate->score;
    return version;
}

class HistoryPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HistoryPanel)

public:
    HistoryPanel(Workspace& workspace, const QString& path)
        : workspace_(workspace), keeper_(*new HistoryKeeper(workspace, path)) {
        list_->setObjectName("versionList");
        keepText(list_, "accessibleName", TR("History"));
        list_->setFrameShape(QFrame::NoFrame);
        list_->setIconSize({84, 84});
        list_->setSpacing(2);
        list_->setWordWrap(true);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        advice_->setContentsMargins(6, 6, 6, 0);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addWidget(advice_);
        column->addWidget(list_, 1);
        column->addLayout(addActions());
        workspace.addDock("historyDock", TR("History"), this, DockPlace::Left).hide();
        reportTrouble();

        connect(&workspace, &Workspace::currentLevelChanged, this, &HistoryPanel::reload);
        connect(&keeper_, &HistoryKeeper::changed, this, &HistoryPanel::reload);
        connect(&workspace, &Workspace::documentStateChanged, this, [this] { actions_.refresh(); });
        connect(list_, &QListWidget::currentRowChanged, this, [this] { actions_.refresh(); });
        connect(list_, &QListWidget::activated, this, &HistoryPanel::restoreChosen);
        inEachLanguage(this, [this] { reload(); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { reload(); }

private:
    QLayout* addActions() {
        actions_.addSeparator();
        actions_.add({"showHistory",
                      TR("&History"),
                      TR("Show this level's earlier versions"),
                      {},
                      Qt::CTRL | Qt::Key_H},
                     [this] { Workspace::revealDock(*this); });
        QAction* keep = actions_.add(
            {"keepVersion",
             TR("&Keep This Version…"),
             TR("Give the level as it stands a name in its history"),
             {},
             Qt::CTRL | Qt::Key_K},
            [this] { return workspace_.level() != nullptr; }, [this] { askForName(); });
        const auto isChosen = [this] {
            return list_->currentRow() >= 0 && workspace_.isEditable();
        };
        QAction* restore = actions_.add({"restoreVersion", TR("&Restore Version"),
                                         TR("Go back to the chosen version, as one undo")},
                                        isChosen, [this] { restoreChosen(); });
        QAction* remove =
            actions_.add({"deleteVersion", TR("Delete &Version"),
                          TR("Remove the chosen version from the history"), "delete"},
                         isChosen, [this] {
                             keeper_.store().remove(versions_[list_->currentRow()].id);
                             reload();
                         });
        keepText(keep, "iconText", TR("Keep…"));
        keepText(restore, "iconText", TR("Restore"));
        auto* row = new QHBoxLayout;
        row->setContentsMargins(4, 0, 4, 4);
        for (QAction* action : {keep, restore})
            row->addWidget(actionButton(action, QSizePolicy::Expanding));
        QToolButton* button = actionButton(remove);
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        row->addWidget(button);
        return row;
    }

    void reportTrouble() {
        auto* notice = new NoticeBar("historyNotice");
        workspace_.addBoardHeader(notice);
        connect(&keeper_.store(), &Store::rescued, notice, [notice](int rows, const QString& kept) {
            notice->notify([rows, kept] {
                return tr("The file with your levels' histories was damaged. Versions rescued: %1. "
                          "The old "
                          "file is kept as %2.")
                    .arg(QString::number(rows), kept);
            });
        });
        connect(&keeper_.store(), &Store::failed, notice,
                [notice, path = keeper_.store().path()](const QString& reason) {
                    notice->notify([path, reason] {
                        return tr("Your levels' histories are not being kept in %1: %2")
                            .arg(path, reason.isEmpty()
                                           ? tr("it is from a later version of Sokosmith.")
                                           : reason);
                    });
                });
    }

    void askForName() {
        auto* dialog = new QInputDialog(&workspace_.window());
        dialog->setObjectName("versionName");
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(tr("Keep This Version"));
        dialog->setLabelText(tr("A name for it:"));
        connect(&workspace_, &Workspace::currentLevelChanged, dialog, &QDialog::reject);
        connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& name) {
            keeper_.keepNamed(name.trimmed().isEmpty() ? tr("Kept") : name.simplified());
            Workspace::revealDock(*this);
        });
        dialog->open();
    }

    void restoreChosen() {
        // A copy, since restoring reloads the list.
        if (list_->currentRow() >= 0 && workspace_.isEditable())
            keeper_.restore(Version(versions_[list_->currentRow()]));
    }

    void reload() {
        const qint64 chosen = list_->currentRow() >= 0 ? versions_[list_->currentRow()].id : -1;
        job_.abandon();
        list_->clear();
        versions_ = isVisible() ? keeper_.versions() : std::vector<Version>();
        for (std::size_t row = 0; row < versions_.size(); ++row) {
            new QListWidgetItem(thumbnailOf(row), textOf(versions_[row]), list_);
            if (versions_[row].id == chosen)
                list_->setCurrentRow(static_cast<int>(row));
        }
        advice_->report(versions_.empty()
                            ? tr("As you edit this level, its versions are kept here.")
                            : tr("Frames mark what each version changed."));
        actions_.refresh();
        measure();
    }

    void measure() {
        std::vector<std::pair<int, Version>> open;
        for (int row = 0; row < std::ssize(versions_); ++row)
            if (!versions_[row].length)
                open.emplace_back(row, versions_[row]);
        if (open.empty())
            return;
        job_.start([this, open](const JobContext& context) {
            for (const auto& each : open)
                if (!context.stop.stop_requested())
                    context.post(
                        [this, row = each.first, version = measured(each.second, context.stop)] {
                            keeper_.store().setMeasures(versions_[row] = version);
                            list_->item(row)->setText(textOf(version));
                        });
        });
    }

    QIcon thumbnailOf(std::size_t row) const {
        const Board& board = versions_[row].level.board;
        Overlay changes;
        if (row + 1 < versions_.size())
            for (const Cell cell : changedCells(versions_[row + 1].level.board, board))
                for (const Pattern pattern : {Pattern::Wash, Pattern::Frame})
                    changes.marks.push_back(
                        {.cell = cell, .pattern = pattern, .tone = Tone::Special, .strength = 0.6});
        return paintedIcon([board, changes](QPainter& painter, int side, bool /*enabled*/) {
            paintBoard(painter, QRectF(0, 0, side, side), board, currentTheme(), {{changes}});
        });
    }

    static QString textOf(const Version& version) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(version.time);
        QStringList lines{version.name, time.date() == QDate::currentDate()
                                            ? QLocale().toString(time.time(), QLocale::ShortFormat)
                                            : QLocale().toString(time, QLocale::ShortFormat)};
        const int length = version.length.value_or(0);
        const QString count = traitsOf(version.level.board).hasPushes
                                  ? tr("%n push(es)", nullptr, length)
                                  : tr("%n move(s)", nullptr, length);
        if (whyInvalid(version.level.board))
            lines << tr("Unfinished");
        else if (length != 0)
            lines << (length < 0           ? tr("Unsolvable")
                      : version.isShortest ? count
                                           : tr("At most %1").arg(count));
        if (version.difficulty)
            lines << tr("Difficulty %1").arg(*version.difficulty, 0, 'f', 0);
        return lines.join('\n').trimmed();
    }

    Workspace& workspace_;
    HistoryKeeper& keeper_;
    StatusLabel* advice_ = new StatusLabel("historyAdvice");
    QListWidget* list_ = new QListWidget;
    std::vector<Version> versions_;
    ActionSet actions_{workspace_, Menu::Level, *this};
    Job job_;
};

} // namespace

void installHistory(Workspace& workspace, const QString& path) {
    new HistoryPanel(workspace, path);
}

} // namespace sokosmith::ui
