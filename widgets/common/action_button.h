#pragma once

#include "widgets/common/text.h"

#include <QPushButton>
#include <QToolButton>

namespace sokosmith::ui {

/// A button with the action's icon and text, which leaves the keys with the board when clicked.
inline QToolButton* actionButton(QAction* action, QSizePolicy::Policy width = QSizePolicy::Fixed) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::TabFocus);
    button->setSizePolicy(width, QSizePolicy::Fixed);
    return button;
}

/// For a window in which Enter belongs to a list or a field.
inline QPushButton* pushButton(const char* name, Text text, const QObject* owner,
                               const std::function<void()>& act) {
    auto* button = withText(new QPushButton, std::move(text));
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, owner, act);
    return button;
}

} // namespace sokosmith::ui
