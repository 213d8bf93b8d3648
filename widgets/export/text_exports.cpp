#include "core/base/messages/imports.h"
#include "core/base/messages/searches.h"
#include "core/batch/table.h"
#include "core/formats/formats.h"
#include "core/formats/strings/printable.h"
#include "core/game/replay.h"
#include "widgets/common/message_text.h"
#include "widgets/export/export_dialog.h"
#include "widgets/export/export_source.h"
#include "widgets/export/exports.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>

namespace sokosmith::ui {
namespace {

ExportOutput textOutput(const QString& name, std::string_view suffix, const std::string& text) {
    ExportOutput output{name, QString::fromStdString(std::string(suffix)),
                        QString::fromStdString(text)};
    if (text.empty())
        return output;
    output.make = [bytes = QByteArray::fromStdString(text)](const std::stop_token&) {
        return bytes;
    };
    output.copy = [copied = output.text] { QGuiApplication::clipboard()->setText(copied); };
    return output;
}

/// The level's working solutions, one a line. With more than one in the file, each has a heading.
struct SolutionListing {
    std::vector<std::pair<std::string, std::string>> entries;
    int leftOut = 0;

    void add(const Level& level, int number, Notation notation) {
        for (const Solution& solution : level.solutions) {
            const Replay played = replay(level.board, solution.moves);
            if (!played.solved || played.error) {
                ++leftOut;
                continue;
            }
            std::string heading = "; " + std::to_string(number) + ". " + level.title;
            if (!solution.title.empty())
                heading += " (" + solution.title + ")";
            const std::string mark =
                played.contested
                    ? "; " + messageText(messages::solutionIsContested()).toStdString() + '\n'
                    : "";
            entries.emplace_back(io::printable(heading),
                                 mark + writeMoves(level.board, played.lurd, notation));
        }
    }

    std::string text() const {
        std::string all;
        for (const auto& entry : entries)
            all += (all.empty() ? "" : "\n") + (entries.size() > 1 ? entry.first + '\n' : "") +
                   entry.second + '\n';
        return all;
    }
};

} // namespace

void offerLevels(ExportDialog& dialog, const ExportSource& source) {
    const std::span<const io::Format* const> formats = io::formats();
    QStringList names;
    for (const io::Format* each : formats)
        names << QStringLiteral("%1 (%2)").arg(
            messageText(each->traits.description()),
            each->traits.description().is(messages::dialectFormat)
                ? QString::fromUtf8(each->traits.name)
                : '.' + QString::fromUtf8(each->traits.extensions.front()));
    const auto choice = addPackChoices(dialog, source, {PackChoices::Scope::ThisLevel, true, true});
    QComboBox* format = dialog.addChoice("format", ExportDialog::tr("Format:"), names);
    const Collection alone{{}, {{.board = source.collection->levels[source.row].board}}};
    const io::Format& usual = io::usualFormat(alone);
    format->setCurrentIndex(static_cast<int>(std::ranges::find(formats, &usual) - formats.begin()));
    QCheckBox* solutions = dialog.addSwitch("solutions", ExportDialog::tr("With solutions"), true);
    QCheckBox* runLength = dialog.addSwitch("runLength", ExportDialog::tr("Run-length encoded"));
    dialog.setOutput([=] {
        ChosenPack pack = choice();
        Collection& chosen = pack.pack.collection;
        if (!solutions->isChecked())
            for (Level& level : chosen.levels)
                level.solutions.clear();
        const io::Format& wanted = *formats[format->currentIndex()];
        runLength->setEnabled(wanted.traits.runLength);
        const io::WriteResult written = io::write(chosen, wanted, {runLength->isChecked()});
        ExportOutput output = textOutput(pack.name, wanted.traits.extensions.front(),
                                         written.levels > 0 ? written.bytes : "");
        output.note = pack.note;
        if (!written.losses.empty())
            output.note += ExportDialog::tr("This format cannot hold everything:");
        for (const Message& loss : written.losses)
            output.note += "\n• " + messageText(loss);
        output.companion = written.companion;
        output.content = io::Content::Levels;
        if (written.companion)
            output.note.prepend(ExportDialog::tr("%1 is saved beside it.")
                                    .arg(QString::fromStdString(written.companion->name)) +
                                '\n');
        return output;
    });
}

void offerSolutions(ExportDialog& dialog, const ExportSource& source) {
    const auto choice = addPackChoices(dialog, source, {PackChoices::Scope::ThisLevel});
    QComboBox* notation =
        dialog.addChoice("notation", ExportDialog::tr("Notation:"),
                         {ExportDialog::tr("LURD letters"), ExportDialog::tr("Actions in words"),
                          ExportDialog::tr("Macro: each push")});
    dialog.setOutput([=] {
        const ChosenPack chosen = choice();
        const io::Pack pack = source.solved(chosen.pack);
        SolutionListing listing;
        for (std::size_t at = 0; const Level& level : pack.collection.levels)
            listing.add(level, pack.numbers[at++], static_cast<Notation>(notation->currentIndex()));
        ExportOutput output = textOutput(chosen.name, "txt", listing.text());
        output.note = chosen.note;
        if (listing.entries.empty())
            output.note += ExportDialog::tr("There is no working solution yet.");
        else if (listing.leftOut > 0)
            output.note +=
                ExportDialog::tr("Broken or unfinished, and left out: %1").arg(listing.leftOut);
        return output;
    });
}

} // namespace sokosmith::ui
