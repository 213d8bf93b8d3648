#include "widgets/common/notice_bar.h"

#include "widgets/common/appearance.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

#include <algorithm>

namespace sokosmith::ui {

NoticeBar::NoticeBar(const QString& name, Tone tone)
    : tone_(tone), label_(new QLabel), more_(new QLabel), row_(new QHBoxLayout(this)) {
    setObjectName(name);
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row_->setContentsMargins(10, 4, 6, 4);
    row_->addWidget(label_, 1);
    keepText(more_, "toolTip", TR("Further messages follow this one"));
    row_->addWidget(more_);
    onLanguageChange(this, [this] { label_->setText(text_()); });
    hide();
}

void NoticeBar::notify(Text text, std::vector<Choice> choices) {
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    if (choices.empty())
        choices.push_back({TR("Dismiss"), [] {}});
    for (Choice& choice : choices) {
        auto* button = withText(new QPushButton, choice.text);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, act = std::move(choice.act)] {
            hide();
            act();
        });
        row_->addWidget(button);
    }
    text_ = std::move(text);
    label_->setText(text_());
    show();
}

void NoticeBar::setVisible(bool visible) {
    static quint64 lastTurn = 0;
    turn_ = visible ? ++lastTurn : 0;
    const QList<NoticeBar*> bars =
        parent() ? parent()->findChildren<NoticeBar*>(Qt::FindDirectChildrenOnly) : QList{this};
    const NoticeBar* latest = *std::ranges::max_element(bars, {}, &NoticeBar::turn_);
    const auto waiting = bars.size() - 1 - std::ranges::count(bars, quint64{0}, &NoticeBar::turn_);
    for (NoticeBar* bar : bars) {
        bar->more_->setText(waiting > 0 ? QStringLiteral("+%1").arg(waiting) : QString());
        bar->QFrame::setVisible(bar == latest && bar->turn_ > 0);
    }
}

QString NoticeBar::text() const {
    return label_->text();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QColor tint = Theme::dark().color(tone_);
    tint.setAlpha(currentTheme().isDark ? 44 : 80);
    QPainter(this).fillRect(rect(), tint);
}

} // namespace sokosmith::ui
