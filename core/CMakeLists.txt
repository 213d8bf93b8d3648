# So that it can go into a shared object, such as Python's module, and be as fast as in a program.
if(NOT WIN32)
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>)
endif()

# The engine links no Qt, so that the plug-in and the library need none.
add_library(sokosmith_engine STATIC)
sokosmith_target(sokosmith_engine)
target_compile_features(sokosmith_engine PUBLIC cxx_std_20)
target_link_libraries(sokosmith_engine PUBLIC Threads::Threads absl::flat_hash_map absl::flat_hash_set
    PRIVATE muparser::muparser)

# The searches gain about a tenth; elsewhere it would only slow the build.
target_compile_options(sokosmith_engine PRIVATE $<$<CONFIG:Release>:-O3>)

add_subdirectory(base)
add_subdirectory(grid)
add_subdirectory(search)
add_subdirectory(sokoban)
add_subdirectory(sokobond)
add_subdirectory(game)
add_subdirectory(solve)
add_subdirectory(design)

# Each pattern is one unity batch, of about equal work. A file that none matches is compiled alone.
function(sokosmith_batches target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ REGEX "^[a-z][^:]")
    foreach(pattern IN LISTS ARGN)
        set(batch ${sources})
        list(FILTER batch INCLUDE REGEX "/core/${pattern}")
        string(REGEX MATCH "[a-z][a-z/(]*" name ${pattern})
        string(MAKE_C_IDENTIFIER ${name} name)
        set_source_files_properties(${batch} PROPERTIES UNITY_GROUP ${name})
    endforeach()
endfunction()

sokosmith_batches(sokosmith_engine
    "game/"
    "(solve|search)/"
    "(base|grid|sokoban/(rules|model|deadlock|heuristics))/"
    "sokoban/(optimal|optimizer)/"
    "sokoban/solver/"
    "sokoban/space/"
    "sokoban/(repair|two_way)/"
    "sokobond/"
    "design/")

if(NOT SOKOSMITH_PLUGIN_ONLY)
    add_subdirectory(formats)
    add_subdirectory(import)
    add_subdirectory(api)
endif()
