#include "widgets/common/move_range.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace sokosmith::ui {

void askForMoves(QWidget& parent, int first, int last, int length,
                 std::function<void(int first, int last)> onChosen) {
    auto* dialog = new QDialog(&parent);
    dialog->setObjectName("moveRange");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(QCoreApplication::translate("MoveRange", "Which Moves?"));
    auto* form = new QFormLayout(dialog);
    const auto addBox = [&](const QString& label, int value) {
        auto* box = new QSpinBox;
        box->setRange(1, length);
        box->setValue(value);
        form->addRow(label, box);
        return box;
    };
    const QSpinBox* from = addBox(QCoreApplication::translate("MoveRange", "From move:"), first);
    const QSpinBox* to = addBox(QCoreApplication::translate("MoveRange", "To move:"), last);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(
        dialog, &QDialog::accepted, dialog, [from, to, onChosen = std::move(onChosen)] {
            onChosen(std::min(from->value(), to->value()), std::max(from->value(), to->value()));
        });
    dialog->open();
}

} // namespace sokosmith::ui
