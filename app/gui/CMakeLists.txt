# The window is a library, so that the tests drive the very one that users see.
add_library(sokosmith_window STATIC
    features.cpp
    inbox.cpp
    language.cpp
    main_window.cpp
    manual.cpp
    panel_layout.cpp
    preferences.cpp
)
sokosmith_qt_target(sokosmith_window)
target_link_libraries(sokosmith_window PUBLIC sokosmith_widgets Qt6::Network)

file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/levels/*.sok ${PROJECT_SOURCE_DIR}/levels/*.bond)
if(samples)
    qt_add_resources(sokosmith_window samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${samples})
endif()

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(sokosmith_window manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(sokosmith_window TS_FILES ${translations}
    QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(sokosmith_window translations PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_executable(sokosmith WIN32 MACOSX_BUNDLE main.cpp)
sokosmith_qt_target(sokosmith)
target_compile_definitions(sokosmith PRIVATE SOKOSMITH_VERSION="${PROJECT_VERSION}")
target_link_libraries(sokosmith PRIVATE sokosmith_window)
