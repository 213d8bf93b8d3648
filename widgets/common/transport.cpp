#include "widgets/common/transport.h"

#include "widgets/common/appearance.h"
#include "widgets/common/playhead.h"
#include "widgets/common/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QToolButton>

namespace sokosmith::ui {

class Scrubber : public QSlider {
public:
    Scrubber() : QSlider(Qt::Horizontal) { setMinimumSize(80, 26); }

    std::vector<int> marks;

protected:
    void paintEvent(QPaintEvent* event) override {
        QSlider::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(currentTheme().color(Tone::Warning));
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        for (const int mark : marks) {
            const double x = handle / 2.0 +
                             QStyle::sliderPositionFromValue(0, maximum(), mark, width() - handle);
            painter.drawPolygon(QPolygonF({{x - 5, 0}, {x + 5, 0}, {x, 8}}));
        }
    }
};

Transport::Transport(Playhead& playhead, Unit unit) : scrubber_(new Scrubber) {
    const bool inMoves = unit == Unit::Move;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    Playhead* const head = &playhead;
    const auto addButton = [&](const QString& name, const Text& text,
                               const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setIcon(icon(name));
        keepText(button, "text", text);
        keepText(button, "toolTip", text);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, head, act);
        row->addWidget(button);
        return button;
    };
    auto* first = addButton("first", TR("Go to the start"), [head] { head->jumpTo(0); });
    auto* back = addButton("previous", inMoves ? TR("One move back") : TR("One step back"),
                           [head] { head->glideTo(head->step() - 1); });
    auto* play =
        addButton("play", TR("Play or pause"), [head] { head->setPlaying(!head->isPlaying()); });
    auto* next = addButton("next", inMoves ? TR("One move on") : TR("One step on"),
                           [head] { head->glideTo(head->step() + 1); });
    auto* last = addButton("last", TR("Go to the end"), [head] { head->jumpTo(head->length()); });

    scrubber_->setObjectName("scrubber");
    scrubber_->setFocusPolicy(Qt::TabFocus);
    connect(scrubber_, &QSlider::valueChanged, head, &Playhead::jumpTo);
    row->addWidget(scrubber_, 1);

    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    for (const char* property : {"toolTip", "accessibleName"}) {
        keepText(scrubber_, property, inMoves ? TR("Drag to any move") : TR("Drag to any step"));
        keepText(speed, property, TR("Replay speed"));
    }
    speed->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    speed->setFocusPolicy(Qt::TabFocus);
    for (const int rate : inMoves ? std::array{1, 2, 4, 8, 16, 32, 64, 256}
                                  : std::array{1, 2, 4, 8, 32, 100, 1000, 10'000})
        addChoice(
            speed,
            [=] {
                return inMoves ? tr("%n move(s)/s", nullptr, rate)
                               : tr("%n step(s)/s", nullptr, rate);
            },
            rate);
    speed->setCurrentIndex(speed->findData(qRound(head->speed())));
    connect(speed, &QComboBox::currentIndexChanged, head,
            [head, speed] { head->setSpeed(speed->currentData().toDouble()); });
    row->addSpacing(6);
    row->addWidget(speed);

    const auto follow = [=, this, playIcon = icon("play"), pauseIcon = icon("pause")] {
        const QSignalBlocker quiet(scrubber_);
        scrubber_->setRange(0, head->length());
        scrubber_->setValue(head->step());
        play->setIcon(head->isPlaying() ? pauseIcon : playIcon);
        play->setEnabled(head->length() > 0);
        first->setEnabled(head->step() > 0);
        back->setEnabled(head->step() > 0);
        next->setEnabled(head->step() < head->length());
        last->setEnabled(head->step() < head->length());
    };
    connect(head, &Playhead::changed, this, follow);
    follow();
}

void Transport::setMarks(const std::vector<int>& steps) {
    scrubber_->marks = steps;
    scrubber_->update();
}

} // namespace sokosmith::ui
