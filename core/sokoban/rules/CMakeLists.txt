target_sources(sokosmith_engine PRIVATE
    access.cpp
    box_paths.cpp
    layout.cpp
    problems.cpp
    steps.cpp
    stuck.cpp
    taboo.cpp
)
