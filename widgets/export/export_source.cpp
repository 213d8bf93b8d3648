#include "widgets/export/export_source.h"

#include "widgets/export/export_dialog.h"
#include "widgets/export/pack/findings_list.h"
#include "widgets/export/picture.h"
#include "widgets/shell/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>

namespace sokosmith::ui {
namespace {

std::function<std::vector<int>()> addScopeChoice(ExportDialog& dialog, const ExportSource& source,
                                                 PackChoices::Scope usual) {
    std::vector<std::vector<int>> scopes{{source.row}, io::allRowsOf(*source.collection)};
    if (usual == PackChoices::Scope::OnlyThisLevel)
        return [rows = scopes.front()] { return rows; };
    QComboBox* choice =
        dialog.addChoice("scope", ExportDialog::tr("Levels:"),
                         {ExportDialog::tr("This level"), ExportDialog::tr("All levels")});
    choice->setCurrentIndex(usual == PackChoices::Scope::AllLevels);
    if (source.selectedRows.size() > 1) {
        scopes.push_back(source.selectedRows);
        choice->addItem(ExportDialog::tr("The selected levels"));
        choice->setCurrentIndex(2);
    }
    return [scopes, choice] { return scopes[choice->currentIndex()]; };
}

std::function<io::Disclosure()>
addDisclosureSwitches(ExportDialog& dialog, const ExportSource& source, PackChoices choices) {
    const bool isOneLevel = choices.usual == PackChoices::Scope::OnlyThisLevel;
    const std::vector<int> rows =
        isOneLevel ? std::vector{source.row} : io::allRowsOf(*source.collection);
    const io::Disclosure all{true, true, true, true};
    const Collection whole = io::packOf(*source.collection, rows, all).collection;
    std::vector<std::pair<bool io::Disclosure::*, const QCheckBox*>> switches;
    const auto add = [&](bool io::Disclosure::*part, const QString& name, const QString& label) {
        io::Disclosure others = all;
        others.*part = false;
        if (io::packOf(*source.collection, rows, others).collection != whole)
            switches.emplace_back(part, dialog.addSwitch(name, label));
    };
    add(&io::Disclosure::drafts, "withDrafts", ExportDialog::tr("With drafts"));
    if (choices.holdsNotes) {
        add(&io::Disclosure::notes, "withNotes", ExportDialog::tr("With private notes"));
        add(&io::Disclosure::musts, "withMusts", ExportDialog::tr("With musts and ideas"));
    }
    add(&io::Disclosure::emails, "withEmails", ExportDialog::tr("With e-mail addresses"));
    return [switches] {
        io::Disclosure chosen;
        for (const auto& [part, box] : switches)
            chosen.*part = box->isChecked();
        return chosen;
    };
}

PackCheck* addCheck(ExportDialog& dialog, Workspace& workspace) {
    auto* check = new PackCheck(&dialog);
    auto* findings = new FindingsList(workspace, *check, "exportFlaws");
    dialog.addUnderChoices(findings);
    QObject::connect(check, &PackCheck::changed, findings,
                     [=] { findings->showFlaws(check->levels()); });
    QObject::connect(findings, &FindingsList::followed, &dialog, &QDialog::reject);
    return check;
}

} // namespace

ExportSource::ExportSource(Workspace& shared)
    : workspace(&shared), document(shared.document()),
      collection(std::make_shared<Collection>(document->collection())), ids(document->ids()),
      row(document->rowOf(shared.levelId())),
      collectionName(QFileInfo(document->path()).completeBaseName()) {
    // Not the document's name, which may be a title with an e-mail address.
    if (collectionName.isEmpty())
        collectionName = QString::fromStdString(
            io::packOf({document->notes()}, {}).collection.notes.value("Collection"));
    if (collectionName.isEmpty())
        collectionName = Document::tr("Untitled");
    for (const LevelId id : shared.selectedLevels())
        selectedRows.push_back(document->rowOf(id));
}

io::Pack ExportSource::solved(io::Pack pack) const {
    for (std::size_t at = 0; Level & level : pack.collection.levels) {
        const LevelId id = ids[pack.rows[at++]];
        const Level* now = document ? document->level(id) : nullptr;
        const std::string found =
            now && now->board == level.board ? document->verdict(id).solution : "";
        if (!found.empty() && !workingSolution(level))
            level.solutions.push_back({{}, found, {}});
    }
    return pack;
}

std::function<ChosenPack()> addPackChoices(ExportDialog& dialog, const ExportSource& source,
                                           PackChoices choices) {
    const auto scope = addScopeChoice(dialog, source, choices.usual);
    const auto disclosure = addDisclosureSwitches(dialog, source, choices);
    PackCheck* check = choices.isChecked ? addCheck(dialog, *source.workspace) : nullptr;
    return [=] {
        const std::vector<int> rows = scope();
        ChosenPack chosen{io::packOf(*source.collection, rows, disclosure()),
                          source.collectionName};
        const io::Pack& pack = chosen.pack;
        if (rows.size() == 1) {
            const std::string& title = pack.collection.levels[0].title;
            chosen.name = title.empty() ? Document::tr("Level %1").arg(rows[0] + 1)
                                        : QString::fromStdString(title);
        }
        if (pack.rows.size() < rows.size())
            chosen.note =
                ExportDialog::tr("Drafts left out: %1").arg(rows.size() - pack.rows.size()) + '\n';
        std::vector<LevelId> ids(pack.rows.size());
        std::ranges::transform(pack.rows, ids.begin(), [&](int row) { return source.ids[row]; });
        if (check)
            check->follow(source.document, ids);
        return chosen;
    };
}

} // namespace sokosmith::ui
