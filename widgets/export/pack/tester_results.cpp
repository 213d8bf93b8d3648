#include "widgets/export/pack/tester_results.h"

#include "core/batch/playtest.h"
#include "widgets/export/pack/overview_window.h"
#include "widgets/shell/side_window.h"

namespace sokosmith::ui {
namespace {

class ResultsPaste {
    Q_DECLARE_TR_FUNCTIONS(ResultsPaste)

public:
    explicit ResultsPaste(Document& document) : document_(document) {
        for (int row = 0; row < document.levelCount(); ++row)
            if (!whyUnplayable(document.levelAt(row)))
                rowsByKey_[io::pageKeyOf(document.levelAt(row).board).id].push_back(row);
    }

    void take(const io::Playtest& playtest) {
        if (playtest.version != io::Playtest::knownVersion)
            troubles_ << tr("These results are from a later version of Sokosmith.");
        else if (!playtest.isWhole)
            troubles_ << tr("The results of %1 are cut off, so some levels may be missing.")
                             .arg(QString::fromStdString(playtest.tester));
        for (const io::Playtest::Entry& entry : playtest.entries) {
            const std::optional<int> row = rowFor(entry);
            if (!row) {
                strangers_ << QString::fromStdString(entry.title);
                continue;
            }
            Level& level = changed_.try_emplace(*row, document_.levelAt(*row)).first->second;
            level.solutions = io::withRuns(level, playtest.tester, entry);
        }
    }

    /// Returns what the user should be told.
    QString apply() {
        const std::size_t matched = changed_.size();
        std::erase_if(changed_, [this](const auto& each) {
            return each.second == document_.levelAt(each.first);
        });
        if (!changed_.empty())
            document_.asOneUndo(tr("Paste Results"), [this] {
                for (const auto& [row, level] : changed_)
                    document_.setSolutions(document_.idAt(row), level.solutions, {});
            });
        if (!strangers_.isEmpty())
            troubles_ << tr("Not taken, since this collection has no such board now: %1")
                             .arg(strangers_.mid(0, 10).join(", ") +
                                  (strangers_.size() > 10 ? ", …" : ""));
        return (QStringList{tr("Levels with pasted results: %1").arg(matched)} + troubles_)
            .join('\n');
    }

    bool hasTroubles() const { return !troubles_.isEmpty(); }

private:
    /// Of several levels with that board, the title picks one.
    std::optional<int> rowFor(const io::Playtest::Entry& entry) const {
        const auto found = rowsByKey_.find(entry.key.id);
        if (found == rowsByKey_.end())
            return std::nullopt;
        for (const int row : found->second)
            if (const std::string& title = document_.levelAt(row).title;
                !title.empty() && entry.title.ends_with(title))
                return row;
        return found->second.front();
    }

    Document& document_;
    std::map<std::string, std::vector<int>> rowsByKey_;
    std::map<int, Level> changed_;
    QStringList strangers_;
    QStringList troubles_;
};

} // namespace

bool pasteTesterResults(Workspace& workspace, const std::string& text) {
    const std::vector<io::Playtest> playtests = io::readPlaytests(text);
    if (playtests.empty())
        return false;
    if (!workspace.document()) {
        workspace.showError(ResultsPaste::tr(
            "Open the collection that these results are for, and paste them again."));
        return true;
    }
    ResultsPaste paste(*workspace.document());
    for (const io::Playtest& playtest : playtests)
        paste.take(playtest);
    const QString report = paste.apply();
    showWindow<OverviewWindow>(workspace).showTesters(report, paste.hasTroubles() ? Tone::Warning
                                                                                  : Tone::Good);
    return true;
}

} // namespace sokosmith::ui
