#include "core/game/rules.h"
#include "widgets/common/appearance.h"
#include "widgets/export/export_dialog.h"
#include "widgets/export/export_source.h"
#include "widgets/export/exports.h"
#include "widgets/export/film.h"
#include "widgets/export/page.h"
#include "widgets/export/sheet.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

/// Adds a switch where the window has a skin, and returns what gives the skin to export with.
std::function<std::shared_ptr<const Skin>()> addSkinSwitch(ExportDialog& dialog) {
    const std::shared_ptr<const Skin> skin = currentTheme().skin;
    const QCheckBox* box =
        skin ? dialog.addSwitch("skin", ExportDialog::tr("With the skin"), true) : nullptr;
    return [skin, box] { return box && box->isChecked() ? skin : nullptr; };
}

/// Adds a switch for the skin, each overlay and the path, and returns what reads them.
std::function<PictureStyle()> addOverlaySwitches(ExportDialog& dialog, Game game) {
    std::vector<std::pair<OverlayKind, QCheckBox*>> switches;
    const auto add = [&](OverlayKind kind, const QString& name, const QString& label) {
        if (rulesOf(game).hasOverlay(kind))
            switches.emplace_back(kind, dialog.addSwitch(name, label));
    };
    const auto skin = addSkinSwitch(dialog);
    QCheckBox* path = dialog.addSwitch("path", ExportDialog::tr("The solution's path"));
    add(OverlayKind::DeadCells, "dead", ExportDialog::tr("Taboo cells: dead"));
    add(OverlayKind::CornerCells, "corners", ExportDialog::tr("Taboo cells: corners"));
    add(OverlayKind::Access, "access", ExportDialog::tr("Access area"));
    add(OverlayKind::PushDistance, "distance", ExportDialog::tr("Push distance"));
    add(OverlayKind::StuckPieces, "stuck", ExportDialog::tr("Stuck pieces"));
    return [switches, path, skin] {
        PictureStyle style{.skin = skin()};
        for (const auto& entry : switches)
            if (entry.second->isChecked())
                style.overlays.push_back(entry.first);
        style.path = path->isChecked();
        return style;
    };
}

/// Returns what gives the current level as a picture shows it.
std::function<Level()> addLevelChoices(ExportDialog& dialog, const ExportSource& source) {
    return [source, choice = addPackChoices(dialog, source, {})] {
        const ChosenPack chosen = choice();
        const Collection alone = source.solved(chosen.pack).collection;
        Level level = credited(alone.levels.front(), alone.notes);
        level.title = chosen.name.toStdString();
        return level;
    };
}

QImage levelImage(const Level& level, const PictureStyle& style, int cellSize) {
    return QImage::fromData(renderLevel(level, style, PictureFormat::Png, cellSize));
}

} // namespace

void offerPicture(ExportDialog& dialog, const ExportSource& source) {
    QComboBox* formats =
        dialog.addChoice("format", ExportDialog::tr("Format:"), {"PNG", "SVG", "PDF"});
    QSpinBox* cellSize = dialog.addNumber("cellSize", ExportDialog::tr("Cell size:"), minCellSize,
                                          maxCellSize, usualCellSize);
    QCheckBox* caption = dialog.addSwitch("caption", ExportDialog::tr("Title and author"));
    QCheckBox* dark = dialog.addSwitch("dark", ExportDialog::tr("Dark colours"));
    const auto overlays =
        addOverlaySwitches(dialog, gameOf(source.collection->levels[source.row].board));
    const auto chosenLevel = addLevelChoices(dialog, source);
    dialog.setOutput([=] {
        const Level level = chosenLevel();
        PictureStyle style = overlays();
        style.caption = caption->isChecked();
        style.dark = dark->isChecked();
        const auto format = static_cast<PictureFormat>(formats->currentIndex());
        const int cell = cellSize->value();
        const int side = std::max({rowsOf(level.board), columnsOf(level.board), 1});
        const QSize size = pictureSize(level, style, cell);

        ExportOutput output{QString::fromStdString(level.title), suffixOf(format)};
        output.picture = levelImage(level, style, std::max(minCellSize, 880 / side));
        output.note = ExportDialog::tr("Size: %1 × %2").arg(size.width()).arg(size.height());
        if (style.path && !workingSolution(level))
            output.note += '\n' + ExportDialog::tr("There is no working solution yet.");
        output.make = [=](const std::stop_token&) {
            return renderLevel(level, style, format, cell);
        };
        output.copy = [=] {
            QGuiApplication::clipboard()->setImage(levelImage(level, style, cell));
        };
        return output;
    });
}

void offerFilm(ExportDialog& dialog, const ExportSource& source) {
    const QString storyboard = ExportDialog::tr("Storyboard as %1");
    QComboBox* kind = dialog.addChoice("format", ExportDialog::tr("Format:"),
                                       {ExportDialog::tr("Animated GIF"), storyboard.arg("PNG"),
                                        storyboard.arg("SVG"), storyboard.arg("PDF")});
    QSpinBox* cellSize = dialog.addNumber("cellSize", ExportDialog::tr("Cell size:"), minCellSize,
                                          maxCellSize, usualFilmCellSize);
    QSpinBox* columns =
        dialog.addNumber("columns", ExportDialog::tr("Columns:"), 1, maxSheetColumns, 4);
    QCheckBox* dark = dialog.addSwitch("dark", ExportDialog::tr("Dark colours"));
    const auto skin = addSkinSwitch(dialog);
    const auto chosenLevel = addLevelChoices(dialog, source);
    dialog.setOutput([=] {
        const Level level = chosenLevel();
        const std::optional<std::string> moves = workingSolution(level);
        const bool isGif = kind->currentIndex() == 0;
        const auto format = static_cast<PictureFormat>(std::max(0, kind->currentIndex() - 1));
        const PictureStyle style{.dark = dark->isChecked(), .skin = skin()};
        columns->setEnabled(!isGif);
        ExportOutput output{QString::fromStdString(level.title), isGif ? "gif" : suffixOf(format)};
        if (!moves) {
            output.note = ExportDialog::tr("There is no working solution yet.");
            return output;
        }
        output.picture =
            isGif ? levelImage(level, style, cellSize->value())
                  : QImage::fromData(renderStoryboard(level, *moves, style, PictureFormat::Png, 16,
                                                      columns->value()));
        if (isGif && moves->size() > maxAnimatedMoves) {
            output.note =
                ExportDialog::tr("An animation has at most %1 moves. Optimize the solution first.")
                    .arg(maxAnimatedMoves);
            return output;
        }
        output.note = ExportDialog::tr("Moves: %1").arg(moves->size());
        output.make = [=, cell = cellSize->value(),
                       across = columns->value()](const std::stop_token& stop) {
            return isGif ? renderAnimation(level, *moves, style, cell, stop)
                         : renderStoryboard(level, *moves, style, format, cell, across);
        };
        return output;
    });
}

void offerPage(ExportDialog& dialog, const ExportSource& source) {
    const auto choice = addPackChoices(dialog, source, {PackChoices::Scope::AllLevels, true, true});
    QCheckBox* solutions =
        dialog.addSwitch("solutions", ExportDialog::tr("Hints and solutions on request"), true);
    const auto skin = addSkinSwitch(dialog);
    dialog.setOutput([=] {
        const ChosenPack chosen = choice();
        const auto page = std::make_shared<Page>(Page::of(source.solved(chosen.pack)));
        page->hasSolutions = solutions->isChecked();
        page->skin = skin();
        ExportOutput output{.name = chosen.name, .suffix = "html", .note = chosen.note};
        if (page->heading.isEmpty())
            page->heading = output.name;
        if (const std::size_t unplayable = chosen.pack.rows.size() - page->levels.size())
            output.note += ExportDialog::tr("Levels left out, since they cannot be played: %1")
                               .arg(unplayable);
        if (page->levels.empty())
            return output;
        output.picture =
            levelImage(page->levels[0], {.caption = true, .skin = page->skin}, usualCellSize);
        output.make = [page](const std::stop_token&) { return page->toHtml(); };
        return output;
    });
}

void offerSheet(ExportDialog& dialog, const ExportSource& source) {
    const auto choice =
        addPackChoices(dialog, source, {PackChoices::Scope::AllLevels, false, true});
    QComboBox* paper = dialog.addChoice("paper", ExportDialog::tr("Paper:"),
                                        {"A4", ExportDialog::tr("US Letter")});
    QSpinBox* columns = dialog.addNumber("columns", ExportDialog::tr("Columns:"), 1,
                                         maxSheetColumns, Sheet().columns);
    const auto overlays =
        addOverlaySwitches(dialog, gameOf(source.collection->levels[source.row].board));
    dialog.setOutput([=] {
        const ChosenPack chosen = choice();
        const auto sheet = std::make_shared<Sheet>(Sheet::of(source.solved(chosen.pack)));
        if (sheet->heading.isEmpty())
            sheet->heading = source.collectionName;
        sheet->style = overlays();
        sheet->columns = columns->value();
        sheet->paper = paper->currentIndex() == 0 ? QPageSize::A4 : QPageSize::Letter;
        ExportOutput output{
            .name = chosen.name, .suffix = suffixOf(PictureFormat::Pdf), .note = chosen.note};
        if (sheet->levels.empty())
            return output;
        output.picture = sheet->firstPage(800);
        output.note += ExportDialog::tr("Pages: %1").arg(sheet->pageCount());
        output.make = [sheet](const std::stop_token& stop) { return sheet->toPdf(stop); };
        return output;
    });
}

} // namespace sokosmith::ui
