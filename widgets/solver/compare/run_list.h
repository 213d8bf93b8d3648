#pragma once

#include "core/batch/experiment/experiment.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QListWidget;

namespace sokosmith::ui {

class OptionsForm;

/// The runs of a comparison, with the fields that edit the chosen one. All share their limits.
class RunList : public QWidget {
    Q_OBJECT

public:
    using Entry = io::Experiment::Entry;

    RunList();

    const std::vector<Entry>& entries() const { return entries_; }
    void setEntries(std::vector<Entry> entries);
    /// Turns each run that the game lacks into the nearest that it has. An empty list gets some.
    void setGame(std::optional<Game> game);
    /// Replaces the runs by a program that stands for each folder in this one.
    void setSubmissions(const QString& folder);
    /// Why these cannot be run; else empty.
    QString fault() const;

signals:
    void edited();
    void refused(const QString& why);

private:
    QLayout* makeButtons();
    QWidget* makeProgramForm();
    void addProgram(io::ExternalSolver program);
    void list(int chosen);
    void showChosen(int row);
    void takeFields();
    void takeSpec();

    Game game_ = defaultGame;
    std::vector<Entry> entries_;
    QListWidget* list_;
    QLineEdit* spec_;
    OptionsForm* form_;
    QWidget* programForm_ = nullptr;
    QLineEdit* programName_ = nullptr;
    QLineEdit* command_ = nullptr;
    QComboBox* handOver_ = nullptr;
};

} // namespace sokosmith::ui
