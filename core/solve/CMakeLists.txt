target_sources(sokosmith_engine PRIVATE
    audit.cpp
    breakpoint.cpp
    check_options.cpp
    folded_tree.cpp
    formula.cpp
    oracle.cpp
    recording.cpp
    registry.cpp
    solve.cpp
    space_for.cpp
    trace_reader.cpp
)
