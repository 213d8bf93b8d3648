add_executable(sokosmith-cli
    analysis.cpp
    batch.cpp
    best_results.cpp
    command.cpp
    completion.cpp
    console.cpp
    fonts.cpp
    help.cpp
    inputs.cpp
    journal.cpp
    main.cpp
    merging.cpp
    missing_results.cpp
    option_values.cpp
    output.cpp
    packs.cpp
    search_options.cpp
    solving.cpp
    tables.cpp
    commands/analyze.cpp
    commands/audit.cpp
    commands/compare.cpp
    commands/convert.cpp
    commands/generate.cpp
    commands/info.cpp
    commands/merge.cpp
    commands/optimize.cpp
    commands/render.cpp
    commands/solve.cpp
    commands/trace.cpp
    commands/verify.cpp
    sokoban/cell_map.cpp
    sokoban/reach.cpp
    sokoban/taboo.cpp
)
sokosmith_qt_target(sokosmith-cli <QString> <functional> <map> <stop_token> <variant>)
set_target_properties(sokosmith-cli PROPERTIES AUTOMOC OFF)
set_property(SOURCE main.cpp APPEND PROPERTY COMPILE_DEFINITIONS SOKOSMITH_VERSION="${PROJECT_VERSION}")
target_link_libraries(sokosmith-cli PRIVATE sokosmith_render)
