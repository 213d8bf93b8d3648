add_library(sokosmith_test_driver STATIC disk_faults.cpp driver.cpp)
sokosmith_qt_target(sokosmith_test_driver)
target_link_libraries(sokosmith_test_driver PUBLIC sokosmith_widgets Qt6::Test)

sokosmith_suite(editor GUI
    SOURCES
        collection_test.cpp
        files_test.cpp
        seeing_test.cpp
        tools_test.cpp
    LIBRARIES sokosmith_test_driver
)
