target_sources(sokosmith_widgets PRIVATE
    broken_solutions.cpp
    hints.cpp
    outlook_search.cpp
    play_bar.cpp
    play_input.cpp
    play_keeping.cpp
    play_pasting.cpp
    play_session.cpp
    playing.cpp
    solutions_model.cpp
    solutions_panel.cpp
    stored_game.cpp
)
