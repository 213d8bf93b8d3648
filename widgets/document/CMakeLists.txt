target_sources(sokosmith_widgets PRIVATE
    database.cpp
    document.cpp
    document_edits.cpp
    held_solutions.cpp
    kept_games.cpp
    level_data.cpp
    level_key.cpp
    player_progress.cpp
    records.cpp
    searches.cpp
    store.cpp
    verdict.cpp
    jobs/job_link.cpp
    jobs/job_pass.cpp
    jobs/job_queue.cpp
    jobs/job_store.cpp
)
