#include "widgets/export/sheet.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>

namespace sokosmith::ui {
namespace {

// Pages are laid out in these units, fine enough that cells of a whole size waste no room.
constexpr int sheetDotsPerInch = 300;
constexpr double sheetMargin = 170;
constexpr double sheetHeadingHeight = 80;
constexpr double sheetGap = 60;
constexpr double sheetLineHeight = 54;

QSize pageSizeOf(const Sheet& sheet) {
    return QPageSize(sheet.paper).sizePixels(sheetDotsPerInch);
}

int rowsPerPage(const Sheet& sheet) {
    return qRound(sheet.columns * 1.3);
}

int levelsPerPage(const Sheet& sheet) {
    return sheet.columns * rowsPerPage(sheet);
}

void paintSheetPage(QPainter& painter, const Sheet& sheet, int page) {
    QRectF body = QRectF({}, pageSizeOf(sheet))
                      .adjusted(sheetMargin, sheetMargin, -sheetMargin, -sheetMargin);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::black);
    paintTextLine(painter, {body.topLeft(), QSizeF(body.width(), sheetHeadingHeight)},
                  sheet.heading, Qt::AlignLeft, true);
    paintTextLine(painter, {body.bottomLeft(), QSizeF(body.width(), sheetLineHeight)},
                  QString("%1 / %2").arg(page + 1).arg(sheet.pageCount()), Qt::AlignHCenter);
    body.setTop(body.top() + sheetHeadingHeight + sheetGap);

    PictureStyle style = sheet.style;
    style.caption = true;
    style.dark = false;
    const double width = (body.width() + sheetGap) / sheet.columns;
    const double height = body.height() / rowsPerPage(sheet);
    const int first = page * levelsPerPage(sheet);
    const int count = std::min(levelsPerPage(sheet), static_cast<int>(sheet.levels.size()) - first);
    for (int place = 0; place < count; ++place) {
        const int row = place / sheet.columns;
        const QRectF area(body.left() + place % sheet.columns * width, body.top() + row * height,
                          width - sheetGap, height - sheetGap / 2);
        paintLevel(painter, area, sheet.levels[first + place], style, sheetLineHeight);
    }
}

} // namespace

Sheet Sheet::of(const io::Pack& pack) {
    const Collection& collection = pack.collection;
    Sheet sheet;
    QStringList heading{QString::fromStdString(collection.notes.value("Collection")),
                        QString::fromStdString(collection.notes.value("Author"))};
    heading.removeAll(QString());
    sheet.heading = heading.join(" — ");
    sheet.levels = collection.levels;
    for (std::size_t at = 0; Level & level : sheet.levels)
        level.title = numberedTitle(level, pack.numbers[at++]);
    return sheet;
}

int Sheet::pageCount() const {
    return std::max(0, static_cast<int>(levels.size()) - 1) / levelsPerPage(*this) + 1;
}

QByteArray Sheet::toPdf(const std::stop_token& stop) const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&file);
    pdf.setResolution(sheetDotsPerInch);
    pdf.setPageSize(QPageSize(paper));
    pdf.setPageMargins({});
    pdf.setTitle(displayable(heading));
    pdf.setCreator("Sokosmith");
    QPainter painter(&pdf);
    for (int page = 0; page < pageCount(); ++page) {
        if (stop.stop_requested())
            return {};
        if (page > 0)
            pdf.newPage();
        paintSheetPage(painter, *this, page);
    }
    painter.end();
    return file.data();
}

QImage Sheet::firstPage(int height) const {
    const QSize page = pageSizeOf(*this);
    const double scale = static_cast<double>(height) / page.height();
    QImage image(page * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintSheetPage(painter, *this, 0);
    painter.end();
    return image;
}

} // namespace sokosmith::ui
