sokosmith_suite(design
    SOURCES
        advice_test.cpp
        difficulty_test.cpp
        generate_test.cpp
        harder_test.cpp
        musts_test.cpp
        oracle.cpp
        pack_check_test.cpp
        state_graph.cpp
    LIBRARIES sokosmith_batch)
