sokosmith_suite(search LIBRARIES sokosmith_batch SOURCES
    containers_test.cpp
    engine_test.cpp
    monitor_test.cpp
)
