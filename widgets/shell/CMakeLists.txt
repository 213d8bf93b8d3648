target_sources(sokosmith_widgets PRIVATE
    action_set.cpp
    answer_view.cpp
    game_actions.cpp
    level_actions.cpp
    workspace.cpp
    workspace_window.cpp
)
