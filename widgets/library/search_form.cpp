#include "widgets/library/search_form.h"

#include "core/game/problem.h"
#include "widgets/common/message_text.h"
#include "widgets/shell/importer.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>

namespace sokosmith::ui {

SearchForm::SearchForm(Workspace& workspace)
    : workspace_(workspace), words_(new QLineEdit), paste_(new QPushButton),
      solved_(new QComboBox) {
    words_->setObjectName("libraryWords");
    words_->setClearButtonEnabled(true);
    words_->installEventFilter(this);
    keepText(words_, "placeholderText", TR("Title, author or collection"));
    keepText(words_, "accessibleName", TR("Title, author or collection"));
    setFocusProxy(words_);
    paste_->setObjectName("findPasted");
    paste_->setAutoDefault(false);
    keepText(paste_, "toolTip",
             TR("Which level is the board or screenshot on the clipboard, and have I solved it?"));
    solved_->setObjectName("librarySolved");
    keepText(solved_, "accessibleName", TR("Solved or not"));
    for (const Text& text : {TR("Solved or not"), TR("Solved by you"), TR("Not solved by you"),
                             TR("No solution known")})
        addChoice(solved_, text, {});
    auto* limits = new QHBoxLayout;
    const std::array captions{TR("Boxes or atoms from"), TR("to"), TR("Size up to"),
                              Text(QStringLiteral("×"))};
    for (std::size_t at = 0; at < limits_.size(); ++at) {
        auto* box = limits_[at] = new QSpinBox;
        box->setObjectName(std::array{"minPieces", "maxPieces", "maxWidth", "maxHeight"}[at]);
        box->setRange(0, 9999);
        keepText(box, "specialValueText", TR("any"));
        limits->addSpacing(at == 2 ? 16 : 0);
        limits->addWidget(captionFor(box, captions[at]));
        limits->addWidget(box);
        connect(box, &QSpinBox::valueChanged, this, &SearchForm::edited);
    }
    limits->addStretch();
    limits->addWidget(solved_);
    auto* first = new QHBoxLayout;
    first->addWidget(words_, 1);
    first->addWidget(paste_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(first);
    column->addLayout(limits);

    connect(words_, &QLineEdit::textEdited, this, [this] { setBoard({}); });
    connect(solved_, &QComboBox::currentIndexChanged, this, &SearchForm::edited);
    connect(paste_, &QPushButton::clicked, this, [this] { board_ ? setBoard({}) : paste(); });
    inEachLanguage(this, [this] { setBoard(board_); });
}

LibraryQuery SearchForm::query() const {
    if (board_)
        return {.board = board_};
    return {words_->text(),      limits_[0]->value(),
            limits_[1]->value(), limits_[2]->value(),
            limits_[3]->value(), static_cast<LibraryQuery::Solved>(solved_->currentIndex())};
}

void SearchForm::setBoard(std::optional<Board> board) {
    board_ = std::move(board);
    paste_->setText(board_ ? tr("Show All Levels") : tr("Find Pasted Level"));
    solved_->setEnabled(!board_);
    for (QSpinBox* box : limits_)
        box->setEnabled(!board_);
    emit edited();
}

void SearchForm::paste() {
    const auto find = [this](const Collection& pasted) {
        if (pasted.levels.empty())
            return emit refused(tr("There is no level on the clipboard."));
        if (const std::optional<Message> fault = whyUnplayable(pasted.levels.front()))
            return emit refused(sentenceText(*fault));
        words_->clear();
        setBoard(pasted.levels.front().board);
        window()->raise();
    };
    const QMimeData* held = QGuiApplication::clipboard()->mimeData();
    if (!held)
        find({});
    else if (!workspace_.importer() || !workspace_.importer()->read(*held, find))
        find(io::readBytes(held->text().toStdString()).collection);
}

bool SearchForm::eventFilter(QObject* watched, QEvent* event) {
    // A picture or several lines are no words to look for.
    if (event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Paste))
        if (const QMimeData* held = QGuiApplication::clipboard()->mimeData();
            held && (held->hasImage() || held->text().trimmed().contains('\n'))) {
            paste();
            return true;
        }
    return QWidget::eventFilter(watched, event);
}

} // namespace sokosmith::ui
