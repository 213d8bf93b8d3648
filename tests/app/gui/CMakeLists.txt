find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

sokosmith_suite(window GUI
    SOURCES
        faults_test.cpp
        monkey_test.cpp
        scarce_memory.cpp
        window_test.cpp
    LIBRARIES sokosmith_test_driver sokosmith_window
)

add_test(NAME window.translations COMMAND ${CMAKE_COMMAND}
    -D LUPDATE=$<TARGET_FILE:Qt6::lupdate>
    -D CHECK_IN=${CMAKE_CURRENT_BINARY_DIR}/translations
    -P ${PROJECT_SOURCE_DIR}/translations/update.cmake)
