target_sources(sokosmith_widgets PRIVATE
    database.cpp
    document.cpp
    document_edits.cpp
    held_solutions.cpp
    kept_games.cpp
    level_data.cpp
    player_progress.cpp
    searches.cpp
    store.cpp
    verdict.cpp
)
