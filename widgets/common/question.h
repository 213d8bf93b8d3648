#pragma once

#include <QMessageBox>

#include <vector>

namespace sokosmith::ui {

using Answer = QMessageBox::ButtonRole;
using Answers = std::vector<std::pair<QString, Answer>>;

/// Waits for the answer. The first is the default. Cancel is always offered, and is RejectRole.
Answer ask(QWidget& parent, const QString& question, const Answers& answers);

} // namespace sokosmith::ui
