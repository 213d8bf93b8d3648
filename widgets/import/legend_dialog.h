#pragma once

#include "core/import/read.h"

#include <QDialog>

class QLineEdit;

namespace sokosmith::ui {

class StatusLabel;

/// Shows the levels that a text may be, side by side, and lets the user choose or write a legend.
class LegendDialog : public QDialog {
    Q_OBJECT

public:
    using Read = std::function<io::ReadResult(const std::string& legend)>;

    LegendDialog(const std::vector<io::LegendGuess>& guesses, Read read, QWidget* parent);

    /// Once it is accepted.
    const Collection& collection() const { return collection_; }
    void accept() override;

private:
    Read read_;
    QLineEdit* legend_;
    StatusLabel* fault_;
    Collection collection_;
};

} // namespace sokosmith::ui
