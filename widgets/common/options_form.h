#pragma once

#include "core/game/board.h"
#include "core/search/options.h"
#include "widgets/common/text.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace sokosmith::ui {

class FormulaEdit;
class StatusLabel;

/// Edits a search's options. It lists what the registry has for the game, and shows only the rows
/// that the chosen algorithm uses.
class OptionsForm : public QWidget {
    Q_OBJECT

public:
    /// A batch gives each search one thread. The lab has only the textbook searches, and no limits.
    enum class Use : std::uint8_t { OneSearch, Batch, Lab };

    explicit OptionsForm(Use use, QWidget* parent = nullptr);

    /// Keeps each choice that the other game has too.
    void setGame(Game game);
    SolveOptions options() const;
    /// In the formula or the command, under its field.
    bool showsMistake() const;
    void setOptions(const SolveOptions& options);
    /// Another program takes only the limits, and what its solutions are measured in.
    void setForProgram(bool forProgram);
    /// Hides the rows that an audit makes no use of. They keep their values.
    void setForAudit(bool forAudit);

signals:
    void edited();

private:
    template <class Field>
    Field* addField(const QString& name, const Text& label, const Text& toolTip);
    void addSearchRows();
    void addHeuristicRows();
    void addLimitRows();
    void listChoices();
    void wordChoices();
    void showRows();

    Use use_;
    Game game_ = defaultGame;
    bool filling_ = true;
    bool forProgram_ = false;
    bool forAudit_ = false;
    QList<QWidget*> hiddenForAudit_;
    QFormLayout* form_;
    QComboBox* algorithm_ = nullptr;
    QComboBox* heuristic_ = nullptr;
    FormulaEdit* formula_ = nullptr;
    QLineEdit* program_ = nullptr;
    QString command_; ///< What was last entered there, so that no half-typed one is run.
    StatusLabel* complaint_ = nullptr;
    QDoubleSpinBox* weight_ = nullptr;
    QSpinBox* beamWidth_ = nullptr;
    QComboBox* optimal_ = nullptr;
    QComboBox* step_ = nullptr;
    QComboBox* pruning_ = nullptr;
    QDoubleSpinBox* placedBonus_ = nullptr;
    QSpinBox* recheck_ = nullptr;
    QSpinBox* tableSize_ = nullptr;
    QSpinBox* seed_ = nullptr;
    QCheckBox* avoidContested_ = nullptr;
    QDoubleSpinBox* timeLimit_ = nullptr;
    QSpinBox* memoryLimit_ = nullptr;
    QSpinBox* threads_ = nullptr;
};

} // namespace sokosmith::ui
