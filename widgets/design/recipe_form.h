#pragma once

#include "core/design/generator/generate.h"
#include "widgets/common/text.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;
class QSpinBox;

namespace sokosmith::ui {

/// The generator's settings.
class RecipeForm : public QWidget {
    Q_OBJECT

public:
    explicit RecipeForm(QWidget* parent = nullptr);

    /// Without its room, and with a fresh seed unless one is set. Nothing where the atoms cannot be
    /// read.
    std::optional<design::Recipe> recipe() const;
    /// A recipe with only those two set.
    design::Recipe countAndSeed() const;
    bool fillsRoom() const;
    void setFillsRoom(bool fills);
    void setGame(Game game);

    static Text faultText(design::RecipeFault fault);

private:
    void addField(const char* name, const Text& label, const Text& toolTip, QWidget* field);
    /// A number whose lowest value leaves the choice to the program.
    static QSpinBox* optionalNumber(int least, int most);
    void updateFields();

    QGridLayout* grid_;
    int fields_ = 0;
    QComboBox* game_;
    QComboBox* difficulty_;
    QSpinBox* rows_;
    QSpinBox* columns_;
    QSpinBox* pieces_;
    QSpinBox* count_;
    QSpinBox* seed_;
    QLineEdit* atoms_;
    std::array<QCheckBox*, 3> modifiers_{};
    QCheckBox* fillRoom_;
};

} // namespace sokosmith::ui
