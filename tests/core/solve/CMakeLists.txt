sokosmith_suite(solve SOURCES
    formula_test.cpp
    oracle_test.cpp
    signature_test.cpp
    solve_test.cpp
    trace_test.cpp
    upper_bound_test.cpp
    weights_test.cpp
)
