sokosmith_suite(panels GUI
    SOURCES
        compare_test.cpp
        desk.cpp
        export_test.cpp
        job_test.cpp
        play_test.cpp
        render_test.cpp
        solver_panel_test.cpp
        verdict_test.cpp
    LIBRARIES sokosmith_test_driver
)
add_dependencies(test_panels sokosmith-cli)
