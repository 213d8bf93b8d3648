find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

sokosmith_suite(window GUI
    SOURCES
        faults_test.cpp
        history_test.cpp
        idea_test.cpp
        inbox_test.cpp
        kept_games_test.cpp
        language_test.cpp
        library_test.cpp
        monkey_test.cpp
        new_user_test.cpp
        nothing_lost_test.cpp
        old_settings_test.cpp
        restart_test.cpp
        scarce_memory.cpp
        stored_solutions_test.cpp
        window_test.cpp
    LIBRARIES sokosmith_test_driver sokosmith_window
)
target_compile_definitions(test_window PRIVATE SOKOSMITH_WORKBENCH="$<TARGET_FILE:sokosmith>")
add_dependencies(test_window sokosmith)

# Qt restores a window's place only on a screen like the one that it was saved on.
set_tests_properties(window.old_settings_test PROPERTIES
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    ENVIRONMENT QT_QPA_PLATFORM=offscreen:configfile=small-screen.json)

add_test(NAME window.translations COMMAND ${CMAKE_COMMAND}
    -D LUPDATE=$<TARGET_FILE:Qt6::lupdate>
    -D CHECK_IN=${CMAKE_CURRENT_BINARY_DIR}/translations
    -P ${PROJECT_SOURCE_DIR}/translations/update.cmake)
