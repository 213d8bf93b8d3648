sokosmith_suite(widgets GUI
    SOURCES
        board/seeing_test.cpp
        board/skin_test.cpp
        collection/collection_test.cpp
        common/job_test.cpp
        design/design_panels_test.cpp
        document/jobs_test.cpp
        document/progress_test.cpp
        document/records_test.cpp
        edit/tools_test.cpp
        export/export_test.cpp
        export/pack_test.cpp
        export/page_play_test.cpp
        export/page_rules_test.cpp
        files/files_test.cpp
        import/importing_test.cpp
        import/pictures_test.cpp
        lab/lab_test.cpp
        play/play_test.cpp
        solver/compare_test.cpp
        solver/solver_panel_test.cpp
        solver/verdict_test.cpp
    LIBRARIES sokosmith_test_browser sokosmith_test_driver sokosmith_test_screenshots
)
