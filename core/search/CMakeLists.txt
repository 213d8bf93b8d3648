target_sources(sokosmith_engine PRIVATE
    best_first.cpp
    blind_search.cpp
    deepening.cpp
    expander.cpp
    hash_index.cpp
    memory_budget.cpp
    monitor.cpp
    side_search.cpp
)
