#include "widgets/document/searches.h"
#include "widgets/files/files.h"
#include "widgets/files/questions.h"
#include "widgets/shell/workspace.h"

#include <QMainWindow>

#include <algorithm>

namespace sokosmith::ui {

bool Files::mayClose(Document& document) {
    workspace_.gatherWork(document);
    const std::vector<KeptGame> games = document.unsavedGames();
    if (!document.isModified() && games.empty())
        return true;
    workspace_.setCurrent(&document);
    QStringList question;
    Answers answers;
    if (document.isModified()) {
        question << tr("Save the changes to %1?").arg(document.displayName());
        answers.emplace_back(needsCopy(document) ? tr("Save a Copy…") : tr("Save"),
                             QMessageBox::AcceptRole);
    }
    if (!games.empty()) {
        question << tr("%1 has %n game(s) in progress, which will be lost unless saved with it.",
                       nullptr, static_cast<int>(games.size()))
                        .arg(document.displayName());
        answers.emplace_back(tr("Save with Games"), QMessageBox::YesRole);
    }
    answers.emplace_back(tr("Discard"), QMessageBox::DestructiveRole);
    const Answer answer = ask(workspace_.window(), question.join('\n'), answers);
    if (answer == QMessageBox::YesRole)
        document.asOneUndo(tr("Save Games"), [&] {
            for (const KeptGame& game : games)
                keepSolution(document, game.level, tr("Saved game"), game.moves);
        });
    return answer == QMessageBox::DestructiveRole ||
           (answer != QMessageBox::RejectRole &&
            (needsCopy(document) ? askToSaveAs(document) : save(document)));
}

bool Files::close(Document& document) {
    return mayClose(document) && workspace_.takeDocument(document);
}

void Files::closeAll() {
    for (Document* document : workspace_.documents())
        if (!close(*document))
            return;
}

bool Files::mayCloseAll() {
    const std::vector<Document*> documents = workspace_.documents();
    return std::all_of(documents.begin(), documents.end(),
                       [this](Document* each) { return mayClose(*each); });
}

} // namespace sokosmith::ui
