# The tests that run under Wine: the engine's own, the plug-in's, and some for Windows alone.
set(tests ${PROJECT_SOURCE_DIR}/tests)
set(formats ${PROJECT_SOURCE_DIR}/core/formats)
set(made ${CMAKE_CURRENT_BINARY_DIR}/include)
foreach(header IN ITEMS QString QTest)
    file(CONFIGURE OUTPUT ${made}/${header} CONTENT "#include \"tests/windows/qt_stand_in.h\"\n")
endforeach()

add_library(windows_support STATIC
    loaded_plugin.cpp
    plain_boards.cpp
    ${formats}/strings/lines.cpp
    ${formats}/sokoban/rows.cpp
    ${formats}/sokobond/grid_reader.cpp
    ${formats}/sokobond/grid_writer.cpp
    ${formats}/strings/string_tools.cpp
    ${formats}/strings/pasted_lines.cpp
    ${tests}/app/plugin/host.cpp
    ${tests}/core/sokobond/naive_graph.cpp
    ${tests}/support/crowded_sokoban.cpp
    ${tests}/support/extreme_sokoban.cpp
    ${tests}/support/huge_boards.cpp
    ${tests}/support/naive_sokoban.cpp
    ${tests}/support/random_sokoban.cpp
    ${tests}/support/sokobond_boards.cpp
)
target_include_directories(windows_support PUBLIC ${made})
target_compile_definitions(windows_support PUBLIC
    SOKOSMITH_DLL="$<TARGET_FILE_NAME:sokosmith_plugin>"
    SOKOSMITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    SOKOSMITH_VERSION="${PROJECT_VERSION}")
target_link_libraries(windows_support PUBLIC sokosmith_engine absl::strings)
# Threads get the stack of the host, which is 1 MiB with most compilers.
target_link_options(windows_support INTERFACE LINKER:--stack,0x100000)

add_executable(plugin_host host_main.cpp)
add_executable(test_windows suite_main.cpp)
target_compile_options(test_windows PRIVATE -O1)
add_custom_target(tests DEPENDS plugin_host test_windows sokosmith_plugin)
foreach(target IN ITEMS windows_support plugin_host test_windows)
    sokosmith_target(${target})
    # The tests index by seeds of 64 bits.
    target_compile_options(${target} PRIVATE -Wno-conversion)
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
endforeach()
target_link_libraries(plugin_host PRIVATE windows_support)
target_link_libraries(test_windows PRIVATE windows_support)

# The others need more of Qt, or the readers of files, which do.
file(GLOB sources CONFIGURE_DEPENDS *_test.cpp ${tests}/app/plugin/*_test.cpp
    ${tests}/core/search/*_test.cpp ${tests}/core/soko*/*_test.cpp ${tests}/core/solve/*_test.cpp)
list(FILTER sources EXCLUDE REGEX "/(linked|known|shared|bundled|weights)_[a-z_]*\\.cpp$")
# Wine needs a byte of memory for each page that is reserved, too many in 64 bits.
if(CMAKE_SIZEOF_VOID_P EQUAL 8)
    list(FILTER sources EXCLUDE REGEX "/address_space_test")
endif()

# Wine's null driver makes windows without a display. It takes hold when Wine next starts.
add_test(NAME wine.needs_no_display COMMAND sh -c
    [[wine reg add 'HKCU\Software\Wine\Drivers' /v Graphics /d null /f && wineserver --wait]])
set_tests_properties(wine.needs_no_display PROPERTIES FIXTURES_SETUP wine)

foreach(source IN LISTS sources)
    cmake_path(GET source STEM stem)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME suite)
    # In the place of moc.
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(READ ${source} text)
    string(REGEX REPLACE "^.*\nprivate slots:" "" text "${text}")
    string(REGEX MATCHALL "\n    void [A-Za-z0-9_]+" slots "${text}")
    list(TRANSFORM slots REPLACE "\n    void (.*)" "SOKOSMITH_SLOT(\\1)")
    list(JOIN slots " " slots)
    set(moc ${made}/${suite}/${stem}.moc)
    file(CONFIGURE OUTPUT ${moc} CONTENT "#define SOKOSMITH_SLOTS @slots@\n" @ONLY)
    set_source_files_properties(${source} PROPERTIES
        COMPILE_OPTIONS "-include;${moc}" INCLUDE_DIRECTORIES ${made}/${suite})
    target_sources(test_windows PRIVATE ${source})
    add_test(NAME ${suite}.${stem} COMMAND test_windows ${suite}/${stem})
    set_tests_properties(${suite}.${stem} PROPERTIES TIMEOUT 1200 FIXTURES_REQUIRED wine)
endforeach()

add_test(NAME plugin.imports COMMAND ${CMAKE_COMMAND} -DOBJDUMP=${CMAKE_OBJDUMP}
    -DDLL=$<TARGET_FILE:sokosmith_plugin> -P ${CMAKE_CURRENT_SOURCE_DIR}/check_imports.cmake)
