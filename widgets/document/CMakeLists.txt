target_sources(sokosmith_widgets PRIVATE
    document.cpp
    document_edits.cpp
    held_solutions.cpp
    kept_games.cpp
    level_data.cpp
    player_progress.cpp
    progress_database.cpp
    searches.cpp
    verdict.cpp
)
