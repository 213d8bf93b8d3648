# What other projects link. It shows them one header, and none of the project's own.
add_library(sokosmith_core STATIC generate.cpp oracle.cpp puzzle.cpp searches.cpp state.cpp)
add_library(Sokosmith::core ALIAS sokosmith_core)
sokosmith_target(sokosmith_core)
set_target_properties(sokosmith_core PROPERTIES EXPORT_NAME core INTERFACE_INCLUDE_DIRECTORIES "")
target_sources(sokosmith_core PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/sokosmith/sokosmith.h)
target_compile_features(sokosmith_core PUBLIC cxx_std_20)
target_link_libraries(sokosmith_core PRIVATE sokosmith_import)
