sokosmith_suite(cli
    SOURCES
        batch_test.cpp
        commands_test.cpp
        data_sets_test.cpp
        design_commands_test.cpp
        faults_test.cpp
        guesses_test.cpp
        import_test.cpp
        interleaving_test.cpp
        lab_commands_test.cpp
        mark_test.cpp
        packs_test.cpp
        program.cpp
        render_test.cpp
        results_test.cpp
        saving_test.cpp
        shared_inputs_test.cpp
    LIBRARIES Qt6::Gui
)
add_dependencies(test_cli sokosmith-cli)
target_compile_definitions(test_cli PRIVATE SOKOSMITH_CLI="$<TARGET_FILE:sokosmith-cli>")
