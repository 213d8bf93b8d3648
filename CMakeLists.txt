cmake_minimum_required(VERSION 3.25)
project(Sokosmith VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "A workbench for drawing and solving Sokoban and Sokobond levels")

option(SOKOSMITH_PROGRAMS "Build the workbench and the command line" ${PROJECT_IS_TOP_LEVEL})
option(SOKOSMITH_PYTHON "Build the Python package, where pybind11 is found" ${PROJECT_IS_TOP_LEVEL})
option(SOKOSMITH_TESTS "Offer the tests and benchmarks as the target `tests`" ${PROJECT_IS_TOP_LEVEL})
option(SOKOSMITH_PLUGIN_ONLY "Build only the solver plug-in for Windows, which needs no Qt" OFF)
option(SOKOSMITH_FUZZ "Offer the libFuzzer programs as the target `fuzzers`; needs Clang" OFF)
option(SOKOSMITH_STRICT "Treat warnings as errors" OFF)
option(SOKOSMITH_PRECOMPILE "Precompile Qt's headers, for quick rebuilds" OFF)
set(SOKOSMITH_QT_CODE_FLAGS "" CACHE STRING "Extra compiler flags for the programs, widgets and tests")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MINGW)
    # GCC spills AVX registers as if Windows aligned its stacks to 32 bytes.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wa,-muse-unaligned-vector-move>)
    if(CMAKE_SIZEOF_VOID_P EQUAL 4)
        # The searches count on vectors of 16 bytes. A host aligns its stack to only 4, and
        # malloc() its blocks to 8.
        add_compile_options(-msse2 -mfpmath=sse -mstackrealign -faligned-new=8)
    endif()
endif()

# Else moc reads the standard library's headers, which is most of its time and of no use to it.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")

# Settings that all our own code shares.
function(sokosmith_target target)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
        -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers
        # GCC 12 reports these inside std::string and std::variant where nothing is wrong.
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
        $<$<BOOL:${SOKOSMITH_STRICT}>:-Werror>)
endfunction()

# Settings for the code above core, whose speed matters less than its build time.
function(sokosmith_qt_target target)
    sokosmith_target(${target})
    target_compile_options(${target} PRIVATE ${SOKOSMITH_QT_CODE_FLAGS})
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTORCC ON)
    if(SOKOSMITH_PRECOMPILE AND ARGN)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

find_package(Threads REQUIRED)
find_package(absl REQUIRED)
find_package(muparser REQUIRED)

if(SOKOSMITH_PLUGIN_ONLY)
    add_subdirectory(core)
    add_subdirectory(app/plugin)
    enable_testing()
    add_subdirectory(tests/windows EXCLUDE_FROM_ALL)
    return()
endif()

find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SokosmithText REQUIRED IMPORTED_TARGET uchardet libutf8proc)
pkg_check_modules(SokosmithArchives REQUIRED IMPORTED_TARGET libarchive zlib)
add_subdirectory(core)

if(SOKOSMITH_PROGRAMS OR SOKOSMITH_FUZZ)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
    add_subdirectory(core/batch)
endif()

if(SOKOSMITH_PROGRAMS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Concurrent Network Sql Svg)
    find_package(GIF 5.1 REQUIRED)
    add_subdirectory(widgets)
    add_subdirectory(app/cli)
    add_subdirectory(app/gui)
    add_subdirectory(app/plugin)
endif()

if(SOKOSMITH_PYTHON)
    add_subdirectory(app/python)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
    add_subdirectory(resources/packaging)
endif()

if(SOKOSMITH_FUZZ)
    add_subdirectory(tests/fuzz)
endif()

if(SOKOSMITH_PROGRAMS AND SOKOSMITH_TESTS)
    enable_testing()
    add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()
