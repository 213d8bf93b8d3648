#include "core/game/audience.h"
#include "widgets/board/board_view.h"
#include "widgets/collection/panels.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QScrollArea>

#include <map>

namespace sokosmith::ui {
namespace {

/// Notes as their box shows them: without the lines that have a field of their own, which a word
/// typed into the box would otherwise spoil.
class FreeNotes {
public:
    explicit FreeNotes(std::vector<std::string_view> keys) : keys_(std::move(keys)) {}

    QString read(const Notes& notes) {
        apart_.clear();
        std::vector<std::string_view> wanted = keys_;
        const std::vector<bool> isComment = commentLines(notes);
        QStringList lines;
        for (std::size_t at = 0; at < notes.lines.size(); ++at) {
            const Notes line{{notes.lines[at]}};
            if (isComment[at] || std::erase_if(wanted, [&](std::string_view key) {
                                     return !line.value(key).empty();
                                 }) > 0)
                apart_[at] = notes.lines[at];
            else
                lines << QString::fromStdString(notes.lines[at]);
        }
        return lines.join('\n');
    }

    /// With the lines that the last read() left out, in their old places.
    Notes written(const QString& text) const {
        Notes notes;
        if (!text.isEmpty())
            for (const QString& line : text.split('\n'))
                notes.lines.push_back(line.toStdString());
        for (const auto& [at, line] : apart_)
            notes.lines.insert(notes.lines.begin() + std::min(at, notes.lines.size()), line);
        return notes;
    }

private:
    std::vector<std::string_view> keys_;
    std::map<std::size_t, std::string> apart_;
};

/// Tab leads to the end of the text, where a new note belongs.
class NotesEdit : public QPlainTextEdit {
public:
    QSize sizeHint() const override { return minimumSizeHint(); }

protected:
    void focusInEvent(QFocusEvent* event) override {
        if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
            moveCursor(QTextCursor::End);
        QPlainTextEdit::focusInEvent(event);
    }
};

Notes withValue(Notes notes, const char* key, const QString& value) {
    notes.setValue(key, value.trimmed().toStdString());
    return notes;
}

/// Each key goes to the document as it is typed, so that a save never misses any.
class DetailsPanel : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(DetailsPanel)

public:
    explicit DetailsPanel(Workspace& workspace) : workspace_(workspace) {
        auto* page = new QWidget;
        form_ = new QFormLayout(page);
        form_->setContentsMargins(8, 8, 8, 8);
        addLevelFields();
        addCollectionFields();
        setWidget(page);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        workspace.addDock("detailsDock", TR("Details"), this, DockPlace::Left);
        connect(&workspace, &Workspace::currentLevelChanged, this, &DetailsPanel::refresh);
        connect(&workspace, &Workspace::documentStateChanged, this, &DetailsPanel::refresh);
        refresh();
    }

private:
    using Read = std::function<QString()>;
    using Write = std::function<void(const QString&)>;

    Document& document() const { return *workspace_.document(); }
    const Level& level() const { return *workspace_.level(); }

    void addLevelFields() {
        addHeading(TR("Level"));
        addLine(
            "levelTitle", TR("Title"), true,
            [this] { return QString::fromStdString(level().title); },
            [this](const QString& text) {
                document().setTitle(workspace_.levelId(), text.trimmed().toStdString(), gesture_);
            });
        addLine(
            "levelAuthor", TR("Author"), true,
            [this] { return QString::fromStdString(level().notes.value("Author")); },
            [this](const QString& text) {
                document().setLevelNotes(workspace_.levelId(),
                                         withValue(level().notes, "Author", text), gesture_);
            });
        addNotes(
            "levelComment", TR("Comment for players"), true,
            [this] { return QString::fromStdString(commentOf(level().notes)); },
            [this](const QString& text) {
                document().setLevelNotes(workspace_.levelId(),
                                         withComment(level().notes, text.toStdString()), gesture_);
            });
        addNotes(
            "levelNotes", TR("Private notes"), true,
            [this] { return levelNotes_.read(level().notes); },
            [this](const QString& text) {
                document().setLevelNotes(workspace_.levelId(), levelNotes_.written(text), gesture_);
            });
    }

    void addCollectionFields() {
        addHeading(TR("Collection"));
        const auto addKey = [this](const char* name, const Text& label, const char* key) {
            addLine(
                name, label, false,
                [this, key] { return QString::fromStdString(document().notes().value(key)); },
                [this, key](const QString& text) {
                    document().setNotes(withValue(document().notes(), key, text), gesture_);
                });
        };
        addKey("collectionTitle", TR("Title"), "Collection");
        addKey("collectionAuthor", TR("Author"), "Author");
        addNotes(
            "collectionComment", TR("Comment for players"), false,
            [this] { return QString::fromStdString(commentOf(document().notes())); },
            [this](const QString& text) {
                document().setNotes(withComment(document().notes(), text.toStdString()), gesture_);
            });
        addNotes(
            "collectionNotes", TR("Private notes"), false,
            [this] { return collectionNotes_.read(document().notes()); },
            [this](const QString& text) {
                document().setNotes(collectionNotes_.written(text), gesture_);
            });
    }

    void addHeading(const Text& text) {
        auto* heading = withText(new QLabel, text);
        QFont bold = heading->font();
        bold.setBold(true);
        heading->setFont(bold);
        form_->addRow(heading);
    }

    void addLine(const char* name, const Text& label, bool ofLevel, Read read, Write write) {
        auto* edit = new QLineEdit;
        edit->setObjectName(name);
        form_->addRow(captionFor(edit, label), edit);
        connect(edit, &QLineEdit::returnPressed, this,
                [this] { workspace_.boardView().setFocus(); });
        connect(edit, &QLineEdit::textEdited, this,
                [this, edit, store = std::move(write)] { type(edit, store, edit->text()); });
        fields_.push_back({edit, ofLevel, std::move(read), [edit](const QString& text) {
                               // A space that has just been typed is not stored yet.
                               if (edit->text().trimmed() == text)
                                   return;
                               edit->setText(text);
                               edit->setCursorPosition(0);
                           }});
    }

    void addNotes(const char* name, const Text& label, bool ofLevel, Read read, Write write) {
        auto* edit = new NotesEdit;
        edit->setObjectName(name);
        edit->setTabChangesFocus(true);
        form_->addRow(captionFor(edit, label));
        form_->addRow(edit);
        // Raw text, because toPlainText() would turn no-break spaces into plain ones.
        const auto typed = [edit] {
            return edit->document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
        };
        connect(edit, &QPlainTextEdit::textChanged, this,
                [this, edit, typed, store = std::move(write)] {
                    if (!refreshing_)
                        type(edit, store, typed());
                });
        fields_.push_back({edit, ofLevel, std::move(read), [edit, typed](const QString& text) {
                               if (typed() != text)
                                   edit->setPlainText(text);
                           }});
    }

    void type(QWidget* edit, const Write& write, const QString& text) {
        if (std::exchange(lastTyped_, edit) != edit)
            gesture_ = newGesture();
        const QScopedValueRollback typing(typing_, true);
        write(text);
    }

    void refresh() {
        const QScopedValueRollback quiet(refreshing_, true);
        if (!typing_)
            lastTyped_ = nullptr;
        for (const Field& field : fields_) {
            const bool present =
                field.ofLevel ? workspace_.level() != nullptr : workspace_.document() != nullptr;
            field.edit->setEnabled(present);
            field.edit->setProperty("readOnly", present && document().isReadOnly());
            if (field.edit != lastTyped_)
                field.show(present ? field.read() : QString());
        }
    }

    struct Field {
        QWidget* edit;
        bool ofLevel;
        Read read;
        Write show;
    };

    Workspace& workspace_;
    QFormLayout* form_ = nullptr;
    std::vector<Field> fields_;
    FreeNotes levelNotes_{{"Author"}};
    FreeNotes collectionNotes_{std::vector<std::string_view>{"Collection", "Author"}};
    QWidget* lastTyped_ = nullptr;
    quint64 gesture_ = 0;
    bool typing_ = false;
    bool refreshing_ = false;
};

} // namespace

void installDetailsPanel(Workspace& workspace) {
    new DetailsPanel(workspace);
}

} // namespace sokosmith::ui
