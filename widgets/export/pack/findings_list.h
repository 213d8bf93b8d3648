#pragma once

#include "widgets/export/pack/pack_check.h"

#include <QWidget>

class QListWidget;

namespace sokosmith::ui {

class StatusLabel;
class Workspace;

/// Sentences about levels, under a summary. A click on one goes to its level, and opens the moves
/// that show it.
class FindingsList : public QWidget {
    Q_OBJECT

public:
    /// `name` begins the names of its widgets.
    FindingsList(Workspace& workspace, const PackCheck& check, const QString& name);

    /// What the check has found in these levels.
    void showFlaws(const std::vector<LevelId>& pack);
    /// How the testers fared on every level.
    void showTesters();

signals:
    void followed();

private:
    struct Line {
        LevelId level = noLevel;
        Message sentence;
        std::string moves;
        Tone tone = Tone::Neutral;
    };

    void showLines(std::vector<Line> lines);
    void follow(int row);

    Workspace& workspace_;
    const PackCheck& check_;
    StatusLabel* summary_;
    QListWidget* list_;
    std::vector<Line> lines_;
};

} // namespace sokosmith::ui
