#include "widgets/library/library_window.h"

#include "core/batch/load.h"
#include "widgets/board/board_painter.h"
#include "widgets/common/action_button.h"
#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/tables.h"
#include "widgets/document/player_progress.h"
#include "widgets/document/records.h"
#include "widgets/library/search_form.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QListWidget>
#include <QMainWindow>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace sokosmith::ui {
namespace {

constexpr QSize previewSize(250, 220);

TextTable::Cell stateCell(LibraryLevel::State state) {
    const std::array texts{LibraryWindow::tr("Not valid"), QString(),
                           LibraryWindow::tr("Unsolvable"), LibraryWindow::tr("Solvable"),
                           LibraryWindow::tr("Solved by you")};
    constexpr std::array tones{Tone::Warning, Tone::Neutral, Tone::Danger, Tone::Neutral,
                               Tone::Good};
    const auto at = static_cast<std::size_t>(state);
    return {texts[at], currentTheme().color(tones[at])};
}

} // namespace

LibraryWindow::LibraryWindow(Workspace& workspace)
    : QDialog(&workspace.window(), Qt::Window), workspace_(workspace),
      library_(*workspace.findChild<Library*>()), form_(new SearchForm(workspace)),
      table_(new QTableView), roots_(new QListWidget), picture_(new QLabel),
      summary_(new StatusLabel("librarySummary")), indexing_(new StatusLabel("libraryIndexing")) {
    setObjectName("libraryWindow");
    keepText(this, "windowTitle", TR("Library"));
    addTable();
    auto* column = new QVBoxLayout;
    column->addWidget(form_);
    column->addWidget(table_, 1);
    column->addWidget(summary_);
    auto* row = new QHBoxLayout(this);
    row->addLayout(column, 1);
    row->addWidget(makeSide());
    resize(1160, 640);
    form_->setFocus();

    connect(&workspace, &QObject::destroyed, this, &QObject::deleteLater);
    connect(form_, &SearchForm::edited, this, &LibraryWindow::search);
    connect(form_, &SearchForm::refused, this,
            [this](const QString& reason) { summary_->report(reason, Tone::Warning); });
    connect(&workspace.records(), &Records::changed, this, &LibraryWindow::search);
    if (const PlayerProgress* progress = workspace.progress())
        connect(progress, &PlayerProgress::changed, this, &LibraryWindow::search);
    connect(&search_, &Job::finished, this, [this] {
        if (isStale_)
            search();
    });
    connect(&library_, &Library::indexed, this, [this](int done, int total) {
        const QStringList faults = library_.unreadable();
        indexing_->report(
            [done, total, count = faults.size()] {
                return total > 0   ? tr("Reading file %1 of %2…").arg(done).arg(total)
                       : count > 0 ? tr("Files that could not be read: %1").arg(count)
                                   : QString();
            },
            total > 0 ? Tone::Info : Tone::Warning);
        indexing_->setToolTip(faults.isEmpty() ? QString()
                                               : plainToolTip(faults.mid(0, 20).join('\n')));
        search();
    });
    connect(&library_, &Library::failed, this, [this](const QString& reason) {
        indexing_->report([reason] { return tr("The library cannot be indexed: %1").arg(reason); },
                          Tone::Danger);
    });
}

void LibraryWindow::addTable() {
    const auto column = [this](const Text& heading, auto text, bool isNumber = false) {
        return TextTable::Column{
            heading, [this, text](int row) { return TextTable::Cell{text(matches_.listed[row])}; },
            isNumber};
    };
    const auto countOf = [](std::optional<int> LibraryLevel::*count) {
        return [count](const LibraryLevel& level) {
            return level.*count ? QString::number(*(level.*count)) : QString();
        };
    };
    model_ = new TextTable(
        {column(TR("Title"),
                [](const LibraryLevel& level) {
                    return level.title.isEmpty() ? tr("Level %1").arg(level.number) : level.title;
                }),
         column(TR("Author"), std::mem_fn(&LibraryLevel::author)),
         column(TR("File"),
                [](const LibraryLevel& level) {
                    return QStringLiteral("%1 #%2").arg(level.path.section('/', -1),
                                                        QString::number(level.number));
                }),
         column(
             TR("Size"),
             [](const LibraryLevel& level) {
                 return QStringLiteral("%1×%2").arg(level.width).arg(level.height);
             },
             true),
         column(
             TR("Pieces"), [](const LibraryLevel& level) { return QString::number(level.pieces); },
             true),
         {TR("State"), [this](int row) { return stateCell(matches_.listed[row].state); }, true},
         column(TR("Moves"), countOf(&LibraryLevel::moves), true),
         column(TR("Pushes"), countOf(&LibraryLevel::pushes), true)},
        this);
    table_->setObjectName("libraryTable");
    keepText(table_, "accessibleName", TR("Library"));
    table_->setModel(model_);
    styleAsList(*table_);
    QHeaderView& header = *table_->horizontalHeader();
    for (int section = 0; section < header.count(); ++section)
        if (section <= static_cast<int>(LibraryQuery::Order::File))
            header.setSectionResizeMode(section, QHeaderView::Stretch);
        else
            header.resizeSection(
                section, fontMetrics().averageCharWidth() *
                             (section == static_cast<int>(LibraryQuery::Order::State) ? 17 : 11));
    header.setSortIndicatorShown(true);
    header.setSortIndicator(static_cast<int>(LibraryQuery::Order::File), Qt::AscendingOrder);
    connect(&header, &QHeaderView::sortIndicatorChanged, this, &LibraryWindow::search);
    connect(table_, &QTableView::doubleClicked, this, &LibraryWindow::openChosen);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &LibraryWindow::preview);
}

QWidget* LibraryWindow::makeSide() {
    auto* side = new QWidget;
    side->setFixedWidth(previewSize.width());
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    const auto addButton = [&](const char* name, const Text& text,
                               const std::function<void()>& act) {
        QPushButton* button = pushButton(name, text, this, act);
        column->addWidget(button);
        return button;
    };
    picture_->setFixedSize(previewSize);
    column->addWidget(picture_);
    QPushButton* open = addButton("openFound", TR("Open This Level"), [this] { openChosen(); });
    open->setDefault(true);
    const auto offerOpen = [this, open] { open->setEnabled(chosen()); };
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, open, offerOpen);
    connect(this, &LibraryWindow::searched, open, offerOpen);
    column->addSpacing(10);
    column->addWidget(captionFor(roots_, TR("Folders and archives")));
    roots_->setTextElideMode(Qt::ElideLeft);
    roots_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    column->addWidget(roots_, 1);
    column->addWidget(indexing_);
    addButton("addFolder", TR("Add Folder…"), [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this); !folder.isEmpty())
            addRoots({folder});
    });
    addButton("addArchive", TR("Add Archives or Files…"),
              [this] { addRoots(QFileDialog::getOpenFileNames(this)); });
    QPushButton* remove = addButton("removeRoot", TR("Remove from Library"), [this] {
        QStringList roots = Library::roots();
        roots.removeAll(roots_->currentItem()->data(Qt::UserRole).toString());
        library_.setRoots(roots);
        listRoots();
    });
    keepText(remove, "toolTip", TR("The files stay where they are, and so do your records"));
    remove->setEnabled(false);
    connect(roots_, &QListWidget::currentRowChanged, remove,
            [remove](int row) { remove->setEnabled(row >= 0); });
    return side;
}

void LibraryWindow::addRoots(const QStringList& paths) {
    library_.setRoots(Library::roots() + paths);
    listRoots();
}

void LibraryWindow::listRoots() {
    roots_->clear();
    for (const QString& root : Library::roots()) {
        auto* item = new QListWidgetItem(QDir::toNativeSeparators(root), roots_);
        item->setData(Qt::UserRole, root);
        item->setToolTip(plainToolTip(item->text()));
    }
}

void LibraryWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    listRoots();
    library_.setWatched(true);
    search();
}

void LibraryWindow::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    library_.setWatched(false);
}

void LibraryWindow::search() {
    // One search at a time, so that quick typing does not start one for each key.
    isStale_ = search_.isRunning();
    if (isStale_ || !isVisible())
        return;
    LibraryQuery query = form_->query();
    query.order =
        static_cast<LibraryQuery::Order>(table_->horizontalHeader()->sortIndicatorSection());
    query.isDescending = table_->horizontalHeader()->sortIndicatorOrder() == Qt::DescendingOrder;
    search_.start([this, query, files = library_.files()](const JobContext& context) {
        if (const std::optional<LibraryMatches> found = searchLibrary(files, query))
            context.post([this, query, matches = *found] { showMatches(matches, query); });
    });
}

void LibraryWindow::showMatches(LibraryMatches matches, const LibraryQuery& query) {
    const std::optional<LibraryLevel> before = chosen() ? std::optional(*chosen()) : std::nullopt;
    const int scrolled = table_->verticalScrollBar()->value();
    matches_ = std::move(matches);
    model_->refresh(static_cast<int>(matches_.listed.size()));
    const auto same = std::ranges::find_if(matches_.listed, [&](const LibraryLevel& level) {
        return before && level.path == before->path && level.number == before->number;
    });
    const bool keepsPlace = same != matches_.listed.end();
    table_->selectRow(keepsPlace ? static_cast<int>(same - matches_.listed.begin()) : 0);
    if (keepsPlace)
        table_->verticalScrollBar()->setValue(scrolled);
    if (!chosen())
        preview();
    const PlayerProgress* progress = workspace_.progress();
    summary_->report([count = matches_.count, isByFloor = matches_.isByFloor,
                      isPasted = query.board.has_value(), isEmpty = Library::roots().isEmpty(),
                      isSolved =
                          query.board && progress &&
                          (progress->achievement(*query.board).solved ||
                           std::ranges::count(matches_.listed, LibraryLevel::State::SolvedByPlayer,
                                              &LibraryLevel::state) > 0)] {
        if (isPasted && count == 0)
            return isSolved ? tr("This level is not in the library, but you have solved it.")
                            : tr("This level is not in the library, and you have not solved it.");
        if (isByFloor)
            return tr("No level starts in this position. Levels with the same floor: %1")
                .arg(countText(count));
        if (isPasted)
            return isSolved ? tr("You have solved this level.")
                            : tr("You have not solved this level.");
        if (isEmpty)
            return tr(
                "Add the folders and archives that hold your levels. Nothing is copied or moved.");
        return count > LibraryMatches::maxListed
                   ? tr("Levels: %1. The first %2 are listed.")
                         .arg(countText(count), countText(LibraryMatches::maxListed))
                   : tr("Levels: %1").arg(countText(count));
    });
    emit searched();
}

const LibraryLevel* LibraryWindow::chosen() const {
    const int row = table_->currentIndex().row();
    return row >= 0 && row < std::ssize(matches_.listed) ? &matches_.listed[row] : nullptr;
}

void LibraryWindow::preview() {
    preview_.abandon();
    if (!chosen())
        return picture_->clear();
    preview_.start([this, found = *chosen(), theme = currentTheme(),
                    ratio = devicePixelRatioF()](const JobContext& context) {
        const std::vector<Level> levels = io::readFile(found.path).collection.levels;
        QImage image(previewSize * ratio, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(ratio);
        image.fill(Qt::transparent);
        if (QPainter painter(&image); found.number <= std::ssize(levels))
            paintBoard(painter, QRectF({}, previewSize), levels[found.number - 1].board, theme);
        context.post([this, image] { picture_->setPixmap(QPixmap::fromImage(image)); });
    });
}

void LibraryWindow::openChosen() {
    if (!chosen())
        return;
    const LibraryLevel found = *chosen();
    const std::vector<Document*> open = workspace_.documents();
    const auto imported = std::ranges::find_if(open, [&](const Document* each) {
        return QFileInfo(each->fileState().source).canonicalFilePath() == found.path;
    });
    Document* document = imported != open.end() ? *imported : workspace_.opener()(found.path);
    if (!document)
        return;
    // The tab may have been edited since the file was saved.
    const auto isIt = [&](int row) {
        return row < document->levelCount() &&
               LevelKey(document->levelAt(row).board).text() == found.key;
    };
    int row = found.number - 1;
    for (int other = 0; !isIt(row) && other < document->levelCount(); ++other)
        row = isIt(other) ? other : row;
    workspace_.setCurrent(document, document->idAt(row));
    workspace_.window().raise();
    workspace_.window().activateWindow();
    hide();
}

} // namespace sokosmith::ui
