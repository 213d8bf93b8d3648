add_library(sokosmith_test_support STATIC
    extreme_sokoban.cpp
    huge_boards.cpp
    naive_sokoban.cpp
    private_pack.cpp
    random_sokoban.cpp
    crowded_sokoban.cpp
    shared.cpp
    sokobond_boards.cpp
    suite.cpp
)
sokosmith_qt_target(sokosmith_test_support)
# These search, and would take most of the tests' time unoptimized.
set_source_files_properties(extreme_sokoban.cpp naive_sokoban.cpp random_sokoban.cpp
    PROPERTIES COMPILE_OPTIONS -O2)
target_compile_definitions(sokosmith_test_support PUBLIC
    SOKOSMITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(sokosmith_test_support PUBLIC sokosmith_batch Qt6::Test)

add_library(sokosmith_test_screenshots STATIC screenshots.cpp)
sokosmith_qt_target(sokosmith_test_screenshots)
target_link_libraries(sokosmith_test_screenshots PUBLIC sokosmith_render)

add_library(sokosmith_test_browser STATIC browser/browser.cpp browser/page_player.cpp)
sokosmith_qt_target(sokosmith_test_browser)
target_link_libraries(sokosmith_test_browser PUBLIC sokosmith_render Qt6::Network)

add_library(sokosmith_test_driver STATIC widgets/desk.cpp widgets/disk_faults.cpp widgets/driver.cpp)
sokosmith_qt_target(sokosmith_test_driver)
target_link_libraries(sokosmith_test_driver PUBLIC sokosmith_widgets Qt6::Test)
