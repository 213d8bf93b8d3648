#include "app/gui/preferences.h"

#include "app/gui/language.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>

namespace sokosmith::ui {
namespace {

constexpr auto reopenKey = "reopenTabs";

} // namespace

bool Preferences::reopensTabs() {
    return QSettings().value(reopenKey, true).toBool();
}

Preferences::Preferences(Workspace& workspace)
    : QDialog(&workspace.window()), workspace_(workspace), form_(new QFormLayout(this)) {
    keepText(this, "windowTitle", TR("Preferences"));
    addLanguages();
    for (const char* name : {"darkTheme", "liveVerdict", "lockPanels"})
        form_->addRow(boxFor(workspace.window().findChild<QAction*>(name)));
    auto* reopen = withText(new QCheckBox, TR("Reopen the last files at the start"));
    reopen->setObjectName(reopenKey);
    reopen->setChecked(reopensTabs());
    connect(reopen, &QCheckBox::toggled, this,
            [](bool on) { QSettings().setValue(reopenKey, on); });
    form_->addRow(reopen);

    auto* overlays = new QGroupBox;
    keepText(overlays, "title", TR("Overlays"));
    auto* column = new QVBoxLayout(overlays);
    for (QAction* action : workspace.menu(Menu::Overlays).actions())
        if (action->isCheckable())
            column->addWidget(boxFor(action));
    form_->addRow(overlays);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    form_->addRow(buttons);
}

void Preferences::addLanguages() {
    auto* box = new QComboBox;
    box->setObjectName("preferredLanguage");
    for (const Language& language : languages()) {
        auto* action = workspace_.window().findChild<QAction*>("language-" + language.code);
        addChoice(
            box, [action] { return action->text(); }, QVariant::fromValue(action));
    }
    inEachLanguage(box, [box] {
        for (int row = 0; row < box->count(); ++row)
            if (box->itemData(row).value<QAction*>()->isChecked())
                box->setCurrentIndex(row);
    });
    connect(box, &QComboBox::activated, this,
            [box] { box->currentData().value<QAction*>()->trigger(); });
    form_->addRow(captionFor(box, TR("Language")), box);
}

QWidget* Preferences::boxFor(QAction* action) {
    auto* box = withText(new QCheckBox(this), [action] { return action->iconText(); });
    box->setObjectName(action->objectName() + "Box");
    keepText(box, "toolTip", [action] { return action->toolTip(); });
    box->setChecked(action->isChecked());
    connect(action, &QAction::toggled, box, &QCheckBox::setChecked);
    connect(box, &QCheckBox::clicked, action, &QAction::trigger);
    return box;
}

} // namespace sokosmith::ui
