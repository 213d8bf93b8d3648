# Reading and writing also judge boards and replay moves, so the engine gets coverage too.
target_compile_options(sokosmith_engine PUBLIC -fsanitize=fuzzer-no-link)
add_library(sokosmith_parsers OBJECT
    ${PROJECT_SOURCE_DIR}/app/cli/command.cpp
    ${PROJECT_SOURCE_DIR}/app/cli/option_values.cpp
)
sokosmith_target(sokosmith_parsers)
target_link_libraries(sokosmith_parsers PUBLIC sokosmith_batch)

add_custom_target(fuzzers)
foreach(parser IN ITEMS text slc moves encodings results options answers formulas notations pictures playtests)
    add_executable(fuzz_${parser} ${parser}_fuzzer.cpp)
    target_link_libraries(fuzz_${parser} PRIVATE sokosmith_parsers)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${parser})
endforeach()
