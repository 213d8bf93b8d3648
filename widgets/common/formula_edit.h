#pragma once

#include "core/solve/formula.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace sokosmith::ui {

/// A line for a formula. It offers the game's names as one types, and underlines a mistake.
class FormulaEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FormulaEdit(QWidget* parent = nullptr);

    void setGame(Game game);
    /// With the brackets that make it one, which need not be typed.
    std::string formula() const;
    void setFormula(const std::string& formula);
    /// The place and the cause; empty where it has no mistake.
    QString complaint() const;

signals:
    void checked();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void listNames();
    void check();
    int wordStart() const;
    void offerNames();
    /// A fault counts bytes.
    int placeOf(std::size_t byte) const;

    Game game_ = defaultGame;
    QStandardItemModel* names_;
    QCompleter* completer_;
    std::optional<FormulaFault> fault_;
};

} // namespace sokosmith::ui
