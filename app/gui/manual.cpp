#include "app/gui/manual.h"

#include "widgets/lab/lab_window.h"
#include "widgets/play/play_session.h"
#include "widgets/shell/side_window.h"
#include "widgets/solver/compare/compare_window.h"

#include <QAction>
#include <QApplication>
#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace sokosmith::ui {
namespace {

/// In the order of reading.
constexpr std::array manualPages{
    "first-level.md",  "workbench.md",  "solving.md",      "level-library.md",
    "design-tools.md", "publishing.md", "lab.md",          "experiments.md",
    "sokobond.md",     "algorithms.md", "command-line.md", "batches.md",
    "python.md",       "importing.md",  "formats.md",      "glossary.md"};

QString markdownOf(const QString& page) {
    QFile file(":/docs/" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation("[^\\w -]");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

void restyleTables(const QTextDocument& page) {
    for (QTextFrame* frame : page.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setCellPadding(4);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
}

QString addressFor(const QWidget* inUse, Workspace& workspace) {
    static const QHash<QString, QString> docks{{"levelsDock", "workbench.md#collections"},
                                               {"detailsDock", "workbench.md#collections"},
                                               {"problemsDock", "workbench.md#drawing"},
                                               {"solver", "solving.md#solving"},
                                               {"solutions", "solving.md#solutions-and-replays"},
                                               {"designDock", "design-tools.md"},
                                               {"historyDock", "workbench.md#history"},
                                               {"libraryWindow", "level-library.md"},
                                               {"jobsWindow", "level-library.md#jobs"},
                                               {"generator", "design-tools.md#generating"}};
    for (; inUse; inUse = inUse->parentWidget()) {
        if (docks.contains(inUse->objectName()))
            return docks[inUse->objectName()];
        if (qobject_cast<const LabWindow*>(inUse))
            return "lab.md";
        if (qobject_cast<const CompareWindow*>(inUse))
            return "experiments.md";
    }
    if (!workspace.document())
        return "first-level.md";
    return PlaySession::of(workspace).isActive() ? "solving.md#playing" : "workbench.md#drawing";
}

} // namespace

Manual::Manual(Workspace& workspace) : QDialog(&workspace.window()), page_(new QTextBrowser) {
    keepText(this, "windowTitle", TR("Manual"));
    auto* contents = new QListWidget;
    keepText(contents, "accessibleName", TR("Contents"));
    keepText(page_, "accessibleName", TR("Manual"));
    contents->setWordWrap(true);
    contents->setSpacing(3);
    contents->setFixedWidth(200);
    for (const char* name : manualPages)
        contents->addItem(markdownOf(name).section('\n', 0, 0).mid(2));
    connect(contents, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            showPage(manualPages[row]);
    });
    connect(page_, &QObject::objectNameChanged, contents, [contents](const QString& name) {
        const QSignalBlocker quiet(contents);
        contents->setCurrentRow(static_cast<int>(
            std::ranges::find(manualPages, name, [](const char* each) { return QString(each); }) -
            manualPages.begin()));
    });
    page_->setOpenLinks(false);
    page_->document()->setDocumentMargin(16);
    connect(page_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            showPage(link.toString());
        else
            QDesktopServices::openUrl(link);
    });
    auto* row = new QHBoxLayout(this);
    row->addWidget(contents);
    row->addWidget(page_, 1);
    resize(940, 640);
}

void Manual::showPage(const QString& address) {
    const QString name = address.startsWith('#') ? page_->objectName()
                                                 : QFileInfo(address.section('#', 0, 0)).fileName();
    const QString markdown = markdownOf(name);
    if (markdown.isEmpty())
        return;
    page_->setObjectName(name);
    static const QRegularExpression picture("!\\[.*\\)");
    page_->setMarkdown(QString(markdown).remove(picture));
    restyleTables(*page_->document());
    // Qt gives a Markdown heading no anchor.
    for (QTextBlock block = page_->document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 &&
            anchorOf(block.text()) == address.section('#', 1)) {
            page_->moveCursor(QTextCursor::End);
            page_->setTextCursor(QTextCursor(block));
        }
}

void installManual(Workspace& workspace) {
    QAction* action = workspace.addAction(
        Menu::Help, {"manual",
                     [] { return Manual::tr("&Manual"); },
                     [] { return Manual::tr("Read about the panel in use (in English)"); },
                     {},
                     QKeySequence::HelpContents});
    action->setShortcutContext(Qt::ApplicationShortcut);
    QObject::connect(action, &QAction::triggered, &workspace, [&workspace] {
        const QWidget* focus = QApplication::focusWidget();
        const QString address =
            addressFor(focus ? focus : workspace.window().focusWidget(), workspace);
        showWindow<Manual>(workspace).showPage(address);
    });
}

} // namespace sokosmith::ui
