sokosmith_suite(solve SOURCES
    signature_test.cpp
    solve_test.cpp
    upper_bound_test.cpp
)
