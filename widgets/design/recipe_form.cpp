#include "widgets/design/recipe_form.h"

#include "core/sokobond/elements.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

int chosenNumber(const QSpinBox& box) {
    return box.isEnabled() && box.value() > box.minimum() ? box.value() : 0;
}

} // namespace

RecipeForm::RecipeForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), game_(new QComboBox),
      difficulty_(new QComboBox),
      rows_(optionalNumber(design::smallestGeneratedSide, design::largestGeneratedSide)),
      columns_(optionalNumber(design::smallestGeneratedSide, design::largestGeneratedSide)),
      pieces_(optionalNumber(1, design::mostGeneratedPieces)), count_(new QSpinBox),
      seed_(new QSpinBox), atoms_(new QLineEdit),
      fillRoom_(new QCheckBox(tr("Fill the room that is drawn"))) {
    game_->addItems({tr("Sokoban"), tr("Sokobond")});
    difficulty_->addItems({tr("Easy"), tr("Medium"), tr("Hard")});
    difficulty_->setCurrentIndex(static_cast<int>(design::Recipe{}.difficulty));
    count_->setRange(1, 1000);
    count_->setValue(design::Recipe{}.count);
    seed_->setRange(1, 999'999);
    seed_->setWrapping(true);
    atoms_->setPlaceholderText("H H O");
    atoms_->setMaximumWidth(seed_->sizeHint().width() * 3 / 2);

    grid_->setContentsMargins({});
    addField("recipeGame", tr("Game"), tr("The game of the new levels"), game_);
    addField("recipeDifficulty", tr("Difficulty"), tr("How long a solution to aim for"),
             difficulty_);
    addField("recipeRows", tr("Rows"), tr("At most, with the outer walls"), rows_);
    addField("recipeColumns", tr("Columns"), tr("At most, with the outer walls"), columns_);
    addField("recipePieces", tr("Pieces"), tr("Boxes or atoms in each level"), pieces_);
    addField("recipeAtoms", tr("Atoms"), tr("The symbols of each level's atoms; empty for any"),
             atoms_);
    addField("recipeCount", tr("Levels"), tr("How many levels to make"), count_);
    addField("recipeSeed", tr("Seed"), tr("The same seed gives the same levels"), seed_);

    auto* modifierRow = new QHBoxLayout;
    const std::array names{tr("Splitter"), tr("Doubler"), tr("Rotator")};
    for (std::size_t at = 0; at < names.size(); ++at) {
        modifiers_[at] = new QCheckBox(names[at]);
        modifiers_[at]->setToolTip(tr("Put this modifier in each Sokobond level"));
        modifierRow->addWidget(modifiers_[at]);
    }
    grid_->addLayout(modifierRow, grid_->rowCount(), 0, 1, 4);
    fillRoom_->setObjectName("recipeFillRoom");
    fillRoom_->setToolTip(tr("Keep the current level's outer wall and its locked cells"));
    grid_->addWidget(fillRoom_, grid_->rowCount(), 0, 1, 4);

    connect(game_, &QComboBox::currentIndexChanged, this, &RecipeForm::updateFields);
    connect(fillRoom_, &QCheckBox::toggled, this, &RecipeForm::updateFields);
    connect(atoms_, &QLineEdit::textChanged, this, &RecipeForm::updateFields);
    updateFields();
}

std::optional<design::Recipe> RecipeForm::recipe() const {
    design::Recipe recipe{.game = static_cast<Game>(game_->currentIndex()),
                          .count = count_->value(),
                          .seed = static_cast<std::uint64_t>(seed_->value()),
                          .difficulty = design::allDifficulties[difficulty_->currentIndex()],
                          .rows = chosenNumber(*rows_),
                          .columns = chosenNumber(*columns_),
                          .pieces = chosenNumber(*pieces_)};
    if (recipe.game == Game::Sokoban)
        return recipe;
    const auto atoms = sokobond::readElements(atoms_->text().toStdString());
    if (!atoms)
        return std::nullopt;
    recipe.atoms = *atoms;
    for (std::size_t at = 0; at < modifiers_.size(); ++at)
        if (modifiers_[at]->isChecked())
            recipe.modifiers.push_back(static_cast<sokobond::Modifier>(at));
    return recipe;
}

bool RecipeForm::fillsRoom() const {
    return fillRoom_->isChecked();
}

void RecipeForm::setFillsRoom(bool fills) {
    fillRoom_->setChecked(fills);
}

void RecipeForm::setGame(Game game) {
    game_->setCurrentIndex(static_cast<int>(game));
}

void RecipeForm::advanceSeed() {
    seed_->setValue(seed_->value() % seed_->maximum() + 1);
}

QString RecipeForm::faultText(design::RecipeFault fault) {
    using design::RecipeFault;
    if (fault == RecipeFault::OpenRoom)
        return tr("Draw a room with a closed wall first.");
    if (fault == RecipeFault::BadLock)
        return tr("Only one player can be locked.");
    if (fault == RecipeFault::Crowded)
        return tr("There is too little unlocked floor for the pieces.");
    if (fault == RecipeFault::OddElectrons)
        return tr("The atoms have an odd number of electrons.");
    // The fields allow no other fault.
    return tr("A Sokobond level needs from 2 to %1 atoms.").arg(design::mostGeneratedPieces);
}

void RecipeForm::addField(const char* name, const QString& label, const QString& toolTip,
                          QWidget* field) {
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    field->setObjectName(name);
    field->setToolTip(toolTip);
    grid_->addWidget(caption, fields_ / 2, fields_ % 2 * 2);
    grid_->addWidget(field, fields_ / 2, fields_ % 2 * 2 + 1);
    ++fields_;
}

QSpinBox* RecipeForm::optionalNumber(int least, int most) {
    auto* box = new QSpinBox;
    box->setRange(least - 1, most);
    box->setSpecialValueText(tr("Auto"));
    return box;
}

void RecipeForm::updateFields() {
    const bool bond = static_cast<Game>(game_->currentIndex()) == Game::Sokobond;
    for (QWidget* field : std::initializer_list<QWidget*>{game_, rows_, columns_})
        field->setEnabled(!fillsRoom());
    atoms_->setEnabled(bond);
    pieces_->setEnabled(!bond || atoms_->text().isEmpty());
    for (QCheckBox* modifier : modifiers_)
        modifier->setEnabled(bond);
}

} // namespace sokosmith::ui
