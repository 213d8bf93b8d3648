#include "tests/support/browser/page_player.h"

#include <QFile>
#include <QLineF>

namespace sokosmith::test {

ui::Page PagePlayer::pageOf(const Collection& collection) {
    return ui::Page::of(io::packOf(collection, io::allRowsOf(collection)));
}

void PagePlayer::show(const ui::Page& page, const QString& name) {
    QFile file(folder_.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(page.toHtml()) <= 0 || !file.flush())
        throw std::runtime_error("cannot write the page");
    url_ = QUrl::fromLocalFile(file.fileName());
    reload();
}

void PagePlayer::forget() {
    run("localStorage.clear()");
    reload();
}

QString PagePlayer::text(const QString& id) {
    return run("const part = document.getElementById(arguments[0]);"
               "return part.checkVisibility() ? part.value || part.innerText : ''",
               {id})
        .toString();
}

QRectF PagePlayer::boxOf(const QString& id) {
    const QJsonValue box =
        run("return document.getElementById(arguments[0]).getBoundingClientRect().toJSON()", {id});
    return {box["x"].toDouble(), box["y"].toDouble(), box["width"].toDouble(),
            box["height"].toDouble()};
}

QPointF PagePlayer::centreOf(Cell cell) {
    const QJsonValue point =
        run("return new DOMPoint(...arguments)"
            ".matrixTransform(document.getElementById('scene').getScreenCTM()).toJSON()",
            {100 * cell.column + 50, 100 * cell.row + 50});
    return {point["x"].toDouble(), point["y"].toDouble()};
}

QString PagePlayer::moves() {
    // Firefox hides the page's variables from a driver's scripts.
    return run("const probe = document.createElement('script');"
               "probe.text = 'window.shownMoves = (session.replay || session.game).moves';"
               "document.head.appendChild(probe).remove(); return window.shownMoves")
        .toString();
}

QString PagePlayer::levels() {
    return run("return [...document.getElementById('levels').options]"
               ".map((option) => (option.selected ? '>' : '') + option.text).join('|')")
        .toString();
}

void PagePlayer::press(const QString& id) {
    const QRectF box = boxOf(id);
    if (box.isEmpty())
        throw std::runtime_error(id.toStdString() + " does not show");
    if (isFirefox())
        click(box.center());
    else
        touch({{box.center()}});
}

void PagePlayer::drag(Cell from, Cell to) {
    const QLineF way(centreOf(from), centreOf(to));
    touch({{way.p1(), way.center(), way.p2()}});
}

void PagePlayer::play(const QString& moves) {
    QString keys = moves.toLower();
    type(keys.replace('u', up).replace('r', right).replace('d', down).replace('l', left));
}

} // namespace sokosmith::test
