target_sources(sokosmith_engine PRIVATE
    beam.cpp
    best_first.cpp
    bidirectional.cpp
    blind_search.cpp
    deepening.cpp
    expander.cpp
    hash_index.cpp
    memory_budget.cpp
    metric.cpp
    monitor.cpp
    side_search.cpp
    state_graph.cpp
    tracing.cpp
)
