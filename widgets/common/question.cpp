#include "widgets/common/question.h"

#include <QCoreApplication>
#include <QPushButton>

namespace sokosmith::ui {

Answer ask(QWidget& parent, const QString& question, const Answers& answers) {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("Sokosmith"), question,
                    QMessageBox::NoButton, &parent);
    box.setTextFormat(Qt::PlainText);
    for (const auto& [text, role] : answers) {
        QPushButton* button = box.addButton(text, role);
        if (!box.defaultButton())
            box.setDefaultButton(button);
    }
    box.setEscapeButton(
        box.addButton(QCoreApplication::translate("Question", "Cancel"), QMessageBox::RejectRole));
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

} // namespace sokosmith::ui
