sokosmith_suite(game SOURCES
    carry_over_test.cpp
    must_notes_test.cpp
        own_levels_test.cpp
    replay_test.cpp
    shared_rules_test.cpp
    sokobond_problems_test.cpp
    sokobond_stuck_test.cpp
)
