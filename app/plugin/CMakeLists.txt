# Only Windows has hosts. Elsewhere all but the folder `windows` is built for its tests alone.
add_library(sokosmith_plugin_code OBJECT EXCLUDE_FROM_ALL
    board.cpp call.cpp exports.cpp request.cpp settings.cpp shorten.cpp)
sokosmith_target(sokosmith_plugin_code)
target_compile_definitions(sokosmith_plugin_code PUBLIC SOKOSMITH_VERSION="${PROJECT_VERSION}")
target_link_libraries(sokosmith_plugin_code PUBLIC sokosmith_engine)

if(NOT SOKOSMITH_PLUGIN_ONLY)
    return()
endif()

enable_language(RC)
add_library(sokosmith_plugin MODULE
    exports.def windows/dialogs.cpp windows/dialogs.rc windows/module.cpp windows/registry.cpp)
sokosmith_target(sokosmith_plugin)
target_link_libraries(sokosmith_plugin PRIVATE sokosmith_plugin_code)
# Hosts ask for the plain names, which in 32 bits would carry the size of their arguments.
target_link_options(sokosmith_plugin PRIVATE -s LINKER:--enable-stdcall-fixup)
math(EXPR bits "8 * ${CMAKE_SIZEOF_VOID_P}")
set_target_properties(sokosmith_plugin PROPERTIES
    PREFIX "" OUTPUT_NAME sokosmith${bits} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
