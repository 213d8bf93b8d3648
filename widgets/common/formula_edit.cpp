#include "widgets/common/formula_edit.h"

#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QPainter>
#include <QStandardItemModel>

namespace sokosmith::ui {

FormulaEdit::FormulaEdit(QWidget* parent)
    : QLineEdit(parent), names_(new QStandardItemModel(this)),
      completer_(new QCompleter(names_, this)) {
    completer_->setWidget(this);
    completer_->setMaxVisibleItems(14);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& name) {
                const int start = wordStart();
                setSelection(start, cursorPosition() - start);
                insert(name);
                completer_->popup()->hide();
            });
    connect(this, &QLineEdit::textChanged, this, &FormulaEdit::check);
    connect(this, &QLineEdit::textEdited, this, &FormulaEdit::offerNames);
    inEachLanguage(this, [this] { listNames(); });
}

void FormulaEdit::setGame(Game game) {
    game_ = game;
    listNames();
    check();
}

std::string FormulaEdit::formula() const {
    const std::string typed = text().trimmed().toStdString();
    return isFormula(typed) ? typed : "(" + typed + ")";
}

void FormulaEdit::setFormula(const std::string& formula) {
    if (formula == this->formula())
        return;
    const std::string inner = formula.size() > 2 ? formula.substr(1, formula.size() - 2) : formula;
    const bool needsBrackets = !formula.ends_with(')') || isFormula(inner) || findFault(inner, {});
    setText(QString::fromStdString(needsBrackets ? formula : inner));
}

QString FormulaEdit::complaint() const {
    return fault_ ? tr("At character %1: %2.")
                        .arg(placeOf(fault_->at) + 1)
                        .arg(messageText(fault_->cause))
                  : QString();
}

void FormulaEdit::listNames() {
    names_->clear();
    for (const FormulaName& name : formulaNames(game_)) {
        auto* item = new QStandardItem(QString::fromStdString(name.name));
        item->setToolTip(messageText(name.help));
        names_->appendRow(item);
    }
    for (const std::string& function : formulaFunctions())
        names_->appendRow(new QStandardItem(QString::fromStdString(function) + '('));
}

void FormulaEdit::check() {
    fault_ = findFault(text().toStdString(), game_);
    update();
    emit checked();
}

int FormulaEdit::wordStart() const {
    const QString typed = text();
    int start = cursorPosition();
    while (start > 0 && (typed[start - 1].isLetter() || typed[start - 1] == '_'))
        --start;
    return start;
}

void FormulaEdit::offerNames() {
    const QString word = text().left(cursorPosition()).mid(wordStart());
    completer_->setCompletionPrefix(word);
    if (word.isEmpty() || !hasFocus()) {
        completer_->popup()->hide();
        return;
    }
    completer_->complete();
    completer_->popup()->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

int FormulaEdit::placeOf(std::size_t byte) const {
    return static_cast<int>(
        QString::fromUtf8(text().toUtf8().left(static_cast<qsizetype>(byte))).size());
}

void FormulaEdit::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (!fault_)
        return;
    const auto widthTo = [this](int place) {
        return fontMetrics().horizontalAdvance(text().left(place));
    };
    const int origin = cursorRect().center().x() - widthTo(cursorPosition());
    const int left = origin + widthTo(placeOf(fault_->at));
    const int right = std::max(origin + widthTo(placeOf(fault_->at + fault_->length)), left + 8);
    QPolygon wave;
    for (int x = left; x <= right; x += 2)
        wave << QPoint(x, height() - 4 - (x - left) % 4);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(currentTheme().color(Tone::Danger), 1.5));
    painter.drawPolyline(wave);
}

} // namespace sokosmith::ui
