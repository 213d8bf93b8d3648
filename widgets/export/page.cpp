#include "widgets/export/page.h"

#include "core/batch/playtest.h"
#include "core/formats/strings/printable.h"
#include "core/game/audience.h"
#include "core/game/rules.h"
#include "widgets/board/web_tiles.h"
#include "widgets/common/message_text.h"
#include "widgets/export/page_words.h"
#include "widgets/export/picture.h"

#include <QFile>

namespace sokosmith::ui {
namespace {

/// Each after those that it needs at once.
constexpr std::array pageScripts{"data",   "words",   "rules",   "routes", "hint",   "progress",
                                 "game",   "results", "tiles",   "board",  "camera", "speech",
                                 "panels", "session", "pointer", "main"};

/// Sorts a position into the lists that resources/page/rules.js describes.
class SceneJson {
public:
    SceneJson(const Board& position, WebTiles& tiles)
        : pieces_(pieceCells(position)), tiles_(tiles) {
        const std::vector<Sprite> scene = sceneOf(position);
        const Grid<Ground> ground = groundOf(position, scene);
        marks_.resize(ground.rows());
        for (const Cell cell : ground.cells())
            marks_[cell.row] += ground[cell] == Ground::Wall    ? '#'
                                : ground[cell] == Ground::Floor ? '-'
                                                                : ' ';
        for (const Finding& dead : rulesOf(position).findings(position, OverlayKind::DeadCells, {}))
            for (const Cell cell : dead.cells)
                marks_[cell.row][cell.column] = 'x';
        for (const char* list : {"boxes", "atoms", "bonds", "modifiers"})
            lists_[list] = io::Json::array();
        for (const Sprite& each : scene)
            std::visit([this](const auto& drawn) { add(drawn); }, each);
        lists_.update({{"ground", marks_}, {"tiles", tiles.addGround(ground)}});
    }

    const io::Json& lists() const { return lists_; }

private:
    void add(const sprite::Player& /*player*/) {}
    void add(const sprite::Goal& goal) { marks_[goal.cell.row][goal.cell.column] = '.'; }

    void add(const sprite::Box& box) {
        tiles_.addBox(box);
        lists_["boxes"].push_back({{"cell", box.cell}, {"weight", box.weight}});
    }

    void add(const sprite::Atom& atom) {
        lists_["atoms"].push_back({{"cell", atom.cell},
                                   {"symbol", atom.element.symbol},
                                   {"electrons", atom.element.electrons},
                                   {"player", atom.player},
                                   {"tile", tiles_.addAtom(atom)}});
    }

    void add(const sprite::Bond& bond) {
        const auto indexOf = [this](Cell cell) {
            return std::ranges::find(pieces_, cell) - pieces_.begin();
        };
        lists_["bonds"].push_back(
            {{"one", indexOf(bond.from)}, {"other", indexOf(bond.to)}, {"order", bond.order}});
    }

    void add(const sprite::Corner& corner) {
        lists_["modifiers"].push_back(
            {{"cell", corner.cell}, {"kind", tiles_.addModifier(corner.modifier)}});
    }

    std::vector<Cell> pieces_;
    WebTiles& tiles_;
    std::vector<std::string> marks_;
    io::Json lists_;
};

/// The comment, then whatever else a pack discloses. The page shows title and author elsewhere.
std::string pageComment(Notes notes) {
    QString text = QString::fromStdString(commentOf(notes));
    notes = withComment(notes, {});
    for (const std::string_view key :
         {std::string_view("Collection"), std::string_view("Author"), draftKey})
        notes.setValue(key, {});
    for (const std::string& line : notes.lines)
        text += '\n' + QString::fromStdString(line);
    return text.trimmed().toStdString();
}

io::Json pageLevelJson(const Level& level, bool withSolution, WebTiles& tiles) {
    const Board start = startingPosition(level.board);
    const io::PageKey key = io::pageKeyOf(level.board);
    const std::optional<std::string> solution =
        withSolution ? workingSolution(level) : std::nullopt;
    io::Json json{{"id", key.id},
                  {"turn", key.turn},
                  {"title", level.title},
                  {"author", level.notes.value("Author")},
                  {"comment", pageComment(level.notes)},
                  {"game", name(gameOf(start))},
                  {"player", playerCell(start).value()},
                  {"solution", solution},
                  {"isContested", solution && !contestedLabel(level.board, *solution).isEmpty()}};
    json.update(SceneJson(start, tiles).lists());
    return json;
}

/// Without a script the page cannot know its reader's language, so it says this in each.
std::string noScriptHtml(const io::Json& languages) {
    std::string html;
    for (const auto& language : languages.items())
        html.insert(language.key() == pageLanguage() ? 0 : html.size(),
                    "  <p lang=\"" + language.key() + "\">" +
                        io::markupText(language.value()["words"]["noScript"].get<std::string>()) +
                        "</p>\n");
    return html;
}

QByteArray pagePart(const QString& name) {
    QFile file(":/page/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

Page Page::of(const io::Pack& pack) {
    const Collection& collection = pack.collection;
    Page page{QString::fromStdString(collection.notes.value("Collection")),
              pageComment(collection.notes)};
    for (std::size_t at = 0; at < collection.levels.size(); ++at) {
        if (whyUnplayable(collection.levels[at]))
            continue;
        Level& level = page.levels.emplace_back(credited(collection.levels[at], collection.notes));
        if (collection.levels.size() > 1 || level.title.empty())
            level.title = numberedTitle(level, pack.numbers[at]);
        else
            page.heading = QString::fromStdString(level.title);
    }
    return page;
}

QByteArray Page::toHtml() const {
    if (levels.empty())
        return {};
    const std::string title =
        displayable(heading.isEmpty() ? messageText(traitsOf(levels[0].board).title()) : heading)
            .toStdString();
    io::Json json{{"heading", title},
                  {"comment", comment},
                  {"language", pageLanguage()},
                  {"languages", pageLanguages()}};
    WebTiles tiles(skin);
    json["levels"] = io::jsonArray(
        levels, [&](const Level& level) { return pageLevelJson(level, hasSolutions, tiles); });
    json.update(tiles.json());
    QByteArray script;
    for (const char* part : pageScripts)
        script += pagePart(QString(part) + ".js");
    const std::map<QByteArray, QByteArray> fillings{
        {"LANGUAGE", QByteArray::fromStdString(pageLanguage())},
        {"TITLE", QByteArray::fromStdString(io::markupText(title))},
        {"STYLE", pagePart("page.css")},
        {"NOSCRIPT", QByteArray::fromStdString(noScriptHtml(json["languages"]))},
        // With no angle bracket in it, no text can end its element.
        {"DATA", QByteArray::fromStdString(io::jsonText(json)).replace("<", "\\u003c")},
        {"SCRIPT", script}};
    // In one pass, so that a title that looks like a slot is never filled.
    QByteArray html;
    for (bool isSlot = false; const QByteArray& part : pagePart("page.html").split('@'))
        html += std::exchange(isSlot, !isSlot) ? fillings.at(part) : part;
    return html;
}

} // namespace sokosmith::ui
