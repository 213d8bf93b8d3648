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

file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/levels/*.sok ${PROJECT_SOURCE_DIR}/levels/*.bond
    ${PROJECT_SOURCE_DIR}/levels/experiments/*.json)
if(samples)
    qt_add_resources(sokosmith_window samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${samples})
endif()

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(sokosmith_window manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(sokosmith WIN32 MACOSX_BUNDLE main.cpp)
sokosmith_qt_target(sokosmith)
target_link_libraries(sokosmith PRIVATE sokosmith_window)
