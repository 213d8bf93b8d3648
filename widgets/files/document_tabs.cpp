#include "widgets/common/appearance.h"
#include "widgets/document/level_data.h"
#include "widgets/files/file_parts.h"
#include "widgets/files/files.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDropEvent>
#include <QMainWindow>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

class DocumentTabs : public QTabBar {
    Q_DECLARE_TR_FUNCTIONS(DocumentTabs)

public:
    explicit DocumentTabs(Files& files) : files_(files), workspace_(files.workspace()) {
        setObjectName("documentTabs");
        setDocumentMode(true);
        setExpanding(false);
        // Eliding would squeeze many tabs down to dots instead of scrolling them.
        setElideMode(Qt::ElideNone);
        setUsesScrollButtons(true);
        setFocusPolicy(Qt::NoFocus);
        setAcceptDrops(true);
        workspace_.addBoardHeader(withList());
        connect(&workspace_, &Workspace::documentAdded, this, &DocumentTabs::add);
        connect(&workspace_, &Workspace::documentClosing, this, &DocumentTabs::remove);
        connect(&workspace_, &Workspace::documentStateChanged, this, &DocumentTabs::refresh);
        connect(this, &QTabBar::currentChanged, this,
                [this](int tab) { workspace_.setCurrent(documents_.value(tab)); });
        inEachLanguage(this, [this] { refresh(); });
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(LevelData::in(event->mimeData()) != nullptr);
    }

    void dragMoveEvent(QDragMoveEvent* event) override {
        event->setDropAction(Qt::CopyAction);
        event->setAccepted(receiverOf(*event) != nullptr);
    }

    void dropEvent(QDropEvent* event) override {
        Document* receiver = receiverOf(*event);
        if (!receiver)
            return;
        event->setDropAction(Qt::CopyAction);
        event->accept();
        workspace_.setCurrent(receiver);
        addLevels(workspace_, LevelData::in(event->mimeData())->levels, tr("Drop Levels"),
                  LevelPlace::Last);
    }

private:
    /// The strip that holds the tabs, and a button that lists them.
    QWidget* withList() {
        auto* strip = new QWidget;
        auto* menu = new QMenu(list_);
        menu->setToolTipsVisible(true);
        list_->setObjectName("tabList");
        list_->setIcon(icon("down"));
        list_->setAutoRaise(true);
        list_->setMenu(menu);
        list_->setPopupMode(QToolButton::InstantPopup);
        list_->setStyleSheet("QToolButton::menu-indicator { image: none; }");
        for (const char* property : {"toolTip", "accessibleName"})
            keepText(list_, property, TR("List the open collections"));
        connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillList(*menu); });
        auto* row = new QHBoxLayout(strip);
        row->setContentsMargins({});
        row->setSpacing(0);
        row->addWidget(this, 1);
        row->addWidget(list_);
        return strip;
    }

    void fillList(QMenu& menu) {
        menu.clear();
        for (int tab = 0; tab < count(); ++tab) {
            Document* document = documents_[tab];
            QAction* entry = menu.addAction(labelOf(*document, nameOf(*document)), document,
                                            [this, document] { workspace_.setCurrent(document); });
            entry->setToolTip(tabToolTip(tab));
            entry->setCheckable(true);
            entry->setChecked(tab == currentIndex());
        }
        menu.addSeparator();
        menu.addAction(workspace_.window().findChild<QAction*>("closeAll"));
    }

    /// The collection under the pointer, if it can take copies of the dragged levels.
    Document* receiverOf(const QDropEvent& event) const {
        Document* document = documents_.value(tabAt(event.position().toPoint()));
        const LevelData* dragged = LevelData::in(event.mimeData());
        return dragged && document && document != dragged->source && !document->isReadOnly()
                   ? document
                   : nullptr;
    }

    void add(Document* document) {
        const QSignalBlocker quiet(this);
        documents_ << document;
        auto* close = new QToolButton;
        close->setIcon(icon("close"));
        close->setIconSize({12, 12});
        close->setAutoRaise(true);
        keepText(close, "toolTip", TR("Close this collection"));
        // Queued, since closing deletes the button.
        connect(
            close, &QToolButton::clicked, document, [this, document] { files_.close(*document); },
            Qt::QueuedConnection);
        setTabButton(addTab({}), RightSide, close);
        connect(document, &Document::stateChanged, this, &DocumentTabs::refresh);
    }

    void remove(Document* document) {
        const QSignalBlocker quiet(this);
        document->disconnect(this);
        removeTab(static_cast<int>(documents_.indexOf(document)));
        documents_.removeOne(document);
        refresh();
    }

    static QString nameOf(const Document& document) {
        const QString name = document.displayName().left(80);
        return document.isReadOnly() ? tr("%1 (read-only)").arg(name) : name;
    }

    static QString labelOf(const Document& document, QString name) {
        return name.replace('&', "&&") + (document.isModified() ? " •" : "");
    }

    void refresh() {
        constexpr int tabsThatAlwaysFit = 2;
        const int widestName = 30 * fontMetrics().averageCharWidth();
        const QSignalBlocker quiet(this);
        list_->setVisible(count() > tabsThatAlwaysFit);
        for (int tab = 0; tab < count(); ++tab) {
            const Document& document = *documents_[tab];
            const QString text = labelOf(
                document, fontMetrics().elidedText(nameOf(document), Qt::ElideMiddle, widestName));
            if (tabText(tab) != text)
                setTabText(tab, text);
            setTabToolTip(
                tab, plainToolTip(document.path().isEmpty() ? nameOf(document) : document.path()));
        }
        const Document* current = workspace_.document();
        setCurrentIndex(static_cast<int>(documents_.indexOf(current)));
        workspace_.window().setWindowTitle(
            current ? nameOf(*current).replace("[*]", "[*][*]") + "[*] – Sokosmith" : "Sokosmith");
        workspace_.window().setWindowModified(current && current->isModified());
    }

    Files& files_;
    Workspace& workspace_;
    QList<Document*> documents_;
    QToolButton* list_ = new QToolButton;
};

} // namespace

void addDocumentTabs(Files& files) {
    new DocumentTabs(files);
}

} // namespace sokosmith::ui
