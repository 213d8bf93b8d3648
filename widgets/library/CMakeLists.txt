target_sources(sokosmith_widgets PRIVATE
    job_status.cpp
    jobs_window.cpp
    library.cpp
    library_feature.cpp
    library_index.cpp
    library_search.cpp
    library_window.cpp
    record_keeper.cpp
    search_form.cpp
)
