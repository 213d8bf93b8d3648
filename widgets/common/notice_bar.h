#pragma once

#include "widgets/common/text.h"
#include "widgets/common/theme.h"

#include <QFrame>

#include <functional>

class QBoxLayout;
class QLabel;

namespace sokosmith::ui {

/// A strip of plain text above the board, for news that should not interrupt. Of the bars in one
/// parent only the latest shows, and the others wait for it to go.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    struct Choice {
        Text text;
        std::function<void()> act;
    };

    explicit NoticeBar(const QString& name, Tone tone = Tone::Warning);

    /// Any choice hides the bar. With none given, there is one that only does that.
    void notify(Text text, std::vector<Choice> choices = {});
    QString text() const;
    void setVisible(bool visible) override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_;
    Text text_;
    QLabel* label_;
    QLabel* more_;
    QBoxLayout* row_;
    quint64 turn_ = 0; ///< The higher, the later it was asked to show; 0 if it was not.
};

} // namespace sokosmith::ui
