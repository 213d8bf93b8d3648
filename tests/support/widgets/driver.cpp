#include "tests/support/widgets/driver.h"

#include "core/formats/formats.h"
#include "core/formats/text/bond_format.h"
#include "widgets/collection/panels.h"
#include "widgets/document/store.h"
#include "widgets/edit/editor.h"
#include "widgets/files/files.h"
#include "widgets/view/view_menu.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QMouseEvent>
#include <QSettings>
#include <QTest>
#include <QTimer>

namespace sokosmith::test {

sokoban::Board sokobanPicture(const QString& rows) {
    const QStringList lines = rows.split('|');
    sokoban::Board board(static_cast<int>(lines.size()), static_cast<int>(lines.first().size()));
    for (const Cell cell : board.cells()) {
        const QChar mark = lines[cell.row][cell.column];
        board[cell] = {mark == '#', QString(".*+").contains(mark), QString("$*").contains(mark),
                       QString("@+").contains(mark)};
    }
    return board;
}

ui::Document& Driver::open(std::vector<Level> levels) {
    return workspace.addDocument(std::make_unique<ui::Document>(Collection{{}, std::move(levels)}));
}

QString Driver::picture() const {
    const auto& board = std::get<sokoban::Board>(workspace.level()->board);
    QString text;
    for (const Cell cell : board.cells()) {
        const sokoban::Square square = board[cell];
        if (cell.row > 0 && cell.column == 0)
            text += '|';
        text += square.wall ? '#' : (square.box ? "$*" : square.player ? "@+" : " .")[square.goal];
    }
    return text;
}

QByteArray Driver::bytes() const {
    return QByteArray::fromStdString(io::write(document().collection(), io::bondFormat()).bytes);
}

QAction& Driver::action(const QString& name) const {
    return find<QAction>(name);
}

QString Driver::label(const QString& name) const {
    return find<QLabel>(name).text();
}

void Driver::show(QSize size) const {
    QMainWindow& window = workspace.window();
    window.resize(size);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not open");
}

void Driver::trigger(const QString& name) const {
    action(name).trigger();
}

void Driver::dragThrough(const QList<QPointF>& positions, Qt::MouseButton button) const {
    const auto send = [&](QEvent::Type type, QPointF position, Qt::MouseButton cause,
                          Qt::MouseButtons held) {
        QMouseEvent event(type, position, view().mapToGlobal(position), cause, held, {});
        QApplication::sendEvent(&view(), &event);
    };
    send(QEvent::MouseButtonPress, positions.first(), button, button);
    for (const QPointF position : positions.mid(1))
        send(QEvent::MouseMove, position, Qt::NoButton, button);
    send(QEvent::MouseButtonRelease, positions.last(), button, Qt::NoButton);
}

void Driver::drag(const std::vector<Cell>& cells, Qt::MouseButton button) const {
    QList<QPointF> positions;
    for (const Cell cell : cells)
        positions << view().cellRect(cell).center();
    dragThrough(positions, button);
}

void Driver::clickAt(QPointF point, Qt::MouseButton button) const {
    dragThrough({view().cellRect({}).topLeft() + point * view().cellSize()}, button);
}

void Driver::press(std::initializer_list<Qt::Key> keys, Qt::KeyboardModifiers modifiers) const {
    view().setFocus();
    for (const Qt::Key key : keys)
        QTest::keyClick(&view(), key, modifiers);
}

QString Driver::answer(const QString& button, const std::function<void()>& act) {
    QString question;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        if (!box || !question.isEmpty())
            return;
        question = box->text();
        for (QAbstractButton* each : box->buttons())
            if (each->text() == button)
                return each->click();
        qFatal("No button says %s", qPrintable(button));
    });
    timer.start(0);
    act();
    return question;
}

void Driver::choose(const QString& bar, const QString& button) const {
    QCoreApplication::processEvents();
    for (QAbstractButton* each : find<QWidget>(bar).findChildren<QAbstractButton*>())
        if (each->isVisible() && each->text() == button)
            return each->click();
    QFAIL(qPrintable("No button says " + button));
}

QString Driver::takeError() const {
    const std::unique_ptr<QMessageBox> box(workspace.window().findChild<QMessageBox*>());
    return box && box->textFormat() == Qt::PlainText ? box->text() : QString();
}

FreshStart::FreshStart() {
    for (const char* name :
         {"progress.sqlite", "history.sqlite", "records.sqlite", "library.sqlite"})
        for (const char* suffix : {"", "-wal", "-shm"})
            QFile::remove(ui::Store::pathOf(name) + suffix);
    QSettings().remove("tabs");
    QSettings().remove("library");
    QSettings().remove("compare");
}

EditorRig::EditorRig() : Driver(bare), files(ui::installFiles(bare)) {
    QSettings().clear();
    ui::installEditor(bare);
    ui::installViewMenu(bare);
    ui::installCollectionPanel(bare);
    ui::installDetailsPanel(bare);
    ui::installProblemsPanel(bare);
    show({1280, 720});
}

} // namespace sokosmith::test
