#include "widgets/design/recipe_form.h"

#include "widgets/common/message_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRandomGenerator>
#include <QSpinBox>

namespace sokosmith::ui {
namespace {

constexpr int maxSeed = 999'999;
/// Fresh seeds avoid small numbers, which people type and the samples were made from.
constexpr int minFreshSeed = 100'000;

int chosenNumber(const QSpinBox& box) {
    return box.isEnabled() && box.value() > box.minimum() ? box.value() : 0;
}

int freshSeed() {
    return QRandomGenerator::global()->bounded(minFreshSeed, maxSeed + 1);
}

} // namespace

RecipeForm::RecipeForm(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), game_(new QComboBox),
      difficulty_(new QComboBox),
      rows_(optionalNumber(design::minGeneratedSide, design::maxGeneratedSide)),
      columns_(optionalNumber(design::minGeneratedSide, design::maxGeneratedSide)),
      pieces_(optionalNumber(1, design::maxGeneratedPieces)), count_(new QSpinBox),
      seed_(optionalNumber(1, maxSeed)), atoms_(new QLineEdit),
      fillRoom_(withText(new QCheckBox, TR("Fill the room that is drawn"))) {
    for (const Game game : allGames)
        addChoice(game_, [game] { return messageText(traitsOf(game).title()); }, {});
    for (const Text& difficulty : {TR("Easy"), TR("Medium"), TR("Hard")})
        addChoice(difficulty_, difficulty, {});
    difficulty_->setCurrentIndex(static_cast<int>(design::Recipe{}.difficulty));
    count_->setRange(1, 1000);
    count_->setValue(design::Recipe{}.count);
    atoms_->setPlaceholderText("H H O");

    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(2);
    addField("recipeGame", TR("Game"), TR("The game of the new levels"), game_);
    addField("recipeDifficulty", TR("Difficulty"), TR("How long a solution to aim for"),
             difficulty_);
    addField("recipeRows", TR("Rows"), TR("At most, with the outer walls"), rows_);
    addField("recipeColumns", TR("Columns"), TR("At most, with the outer walls"), columns_);
    addField("recipePieces", TR("Pieces"), TR("Boxes or atoms in each level"), pieces_);
    addField("recipeCount", TR("Levels"), TR("How many levels to make"), count_);
    addField("recipeSeed", TR("Seed"),
             TR("The same seed gives the same levels. Auto takes a new one each time"), seed_);
    addField("recipeAtoms", TR("Atoms"), TR("The symbols of each level's atoms; empty for any"),
             atoms_);

    auto* modifierRow = new QHBoxLayout;
    const std::array names{TR("Splitter"), TR("Doubler"), TR("Rotator")};
    for (std::size_t at = 0; at < names.size(); ++at) {
        modifiers_[at] = withText(new QCheckBox, names[at]);
        keepText(modifiers_[at], "toolTip", TR("Put this modifier in each Sokobond level"));
        modifierRow->addWidget(modifiers_[at]);
    }
    grid_->addLayout(modifierRow, grid_->rowCount(), 0, 1, 3);
    fillRoom_->setObjectName("recipeFillRoom");
    keepText(fillRoom_, "toolTip", TR("Keep the current level's outer wall and its locked cells"));
    grid_->addWidget(fillRoom_, grid_->rowCount(), 0, 1, 3);

    connect(game_, &QComboBox::currentIndexChanged, this, &RecipeForm::updateFields);
    connect(fillRoom_, &QCheckBox::toggled, this, &RecipeForm::updateFields);
    connect(atoms_, &QLineEdit::textChanged, this, &RecipeForm::updateFields);
    updateFields();
}

design::Recipe RecipeForm::countAndSeed() const {
    const int seed = chosenNumber(*seed_);
    return {.count = count_->value(),
            .seed = static_cast<std::uint64_t>(seed > 0 ? seed : freshSeed())};
}

std::optional<design::Recipe> RecipeForm::recipe() const {
    design::Recipe recipe = countAndSeed();
    recipe.game = static_cast<Game>(game_->currentIndex());
    recipe.difficulty = design::allDifficulties[difficulty_->currentIndex()];
    recipe.rows = chosenNumber(*rows_);
    recipe.columns = chosenNumber(*columns_);
    recipe.pieces = chosenNumber(*pieces_);
    if (!traitsOf(recipe.game).hasElements)
        return recipe;
    const auto atoms = readElements(atoms_->text().toStdString());
    if (!atoms)
        return std::nullopt;
    recipe.atoms = *atoms;
    for (std::size_t at = 0; at < modifiers_.size(); ++at)
        if (modifiers_[at]->isChecked())
            recipe.modifiers.push_back(static_cast<Modifier>(at));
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

Text RecipeForm::faultText(design::RecipeFault fault) {
    using design::RecipeFault;
    if (fault == RecipeFault::OpenRoom)
        return TR("Draw a room with a closed wall first.");
    if (fault == RecipeFault::BadLock)
        return TR("Only one player can be locked.");
    if (fault == RecipeFault::Crowded)
        return TR("There is too little unlocked floor for the pieces.");
    if (fault == RecipeFault::OddElectrons)
        return TR("The atoms have an odd number of electrons.");
    // The fields allow no other fault.
    return [] {
        return tr("A Sokobond level needs from 2 to %1 atoms.").arg(design::maxGeneratedPieces);
    };
}

void RecipeForm::addField(const char* name, const Text& label, const Text& toolTip,
                          QWidget* field) {
    field->setObjectName(name);
    keepText(field, "toolTip", toolTip);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(captionFor(field, label), fields_ / 3 * 2, fields_ % 3);
    grid_->addWidget(field, fields_ / 3 * 2 + 1, fields_ % 3);
    grid_->setColumnStretch(fields_ % 3, 1);
    ++fields_;
}

QSpinBox* RecipeForm::optionalNumber(int least, int most) {
    auto* box = new QSpinBox;
    box->setRange(least - 1, most);
    keepText(box, "specialValueText", TR("Auto"));
    return box;
}

void RecipeForm::updateFields() {
    const bool bond = traitsOf(static_cast<Game>(game_->currentIndex())).hasElements;
    for (QWidget* field : std::initializer_list<QWidget*>{game_, rows_, columns_})
        field->setEnabled(!fillsRoom());
    for (QLabel* caption : findChildren<QLabel*>())
        if (caption->buddy() == atoms_)
            caption->setVisible(bond);
    atoms_->setVisible(bond);
    pieces_->setEnabled(!bond || atoms_->text().isEmpty());
    for (QCheckBox* modifier : modifiers_)
        modifier->setVisible(bond);
}

} // namespace sokosmith::ui
