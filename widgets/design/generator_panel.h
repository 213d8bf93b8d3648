#pragma once

#include <QWidget>

namespace sokosmith::ui {

class Gallery;
class LockTool;
class RecipeForm;
class StatusLabel;
class TaskBar;
class Workspace;

/// Generates levels into a gallery, from which the user adds some to the collection.
class GeneratorPanel : public QWidget {
    Q_OBJECT

public:
    /// Adds itself to the workspace, which owns it.
    explicit GeneratorPanel(Workspace& workspace);

    /// Breeds harder versions of the current level into the gallery.
    void evolve();

private:
    void layOut();
    void followLevel();
    void generate();
    void startOver(std::uint64_t seed);
    void reportCount(int wanted, std::uint64_t seed);
    void addSelected();

    Workspace& workspace_;
    RecipeForm* form_;
    Gallery* gallery_;
    TaskBar* task_;
    StatusLabel* status_;
    LockTool* locks_ = nullptr;
};

} // namespace sokosmith::ui
