#pragma once

#include "tests/support/browser/browser.h"
#include "widgets/export/page.h"

namespace sokosmith::test {

/// Works an exported page as its player would, and reads what it shows.
class PagePlayer : public Browser {
public:
    static ui::Page pageOf(const Collection& collection);

    /// Saves the page under this name, and opens that file.
    void show(const ui::Page& page, const QString& name = "pack.html");
    void reload() { open(url_); }
    /// Reloads with nothing kept.
    void forget();

    /// Of the element with this id; empty where it is hidden.
    QString text(const QString& id);
    QRectF boxOf(const QString& id);
    QPointF centreOf(Cell cell);
    QString moves();
    /// The entries of the list of levels, joined by '|', with a '>' before the current one.
    QString levels();

    /// With a finger in Chromium, and the mouse in Firefox, whose driver has no touch screen.
    void press(const QString& id);
    void tap(Cell cell) { touch({{centreOf(cell)}}); }
    void drag(Cell from, Cell to);
    /// With the arrow keys. Any other letter is typed as it is.
    void play(const QString& moves);

private:
    QTemporaryDir folder_;
    QUrl url_;
};

} // namespace sokosmith::test
