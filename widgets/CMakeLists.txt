# Painting needs no widget, so that the command line can render without a display.
add_library(sokosmith_render STATIC)
sokosmith_qt_target(sokosmith_render <QPainter> <QCoreApplication>)
target_link_libraries(sokosmith_render PUBLIC sokosmith_batch Qt6::Gui Qt6::Svg PRIVATE GIF::GIF)
file(GLOB page_parts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/page/* ${PROJECT_SOURCE_DIR}/resources/steps/*)
list(FILTER page_parts EXCLUDE REGEX "json$")
qt_add_resources(sokosmith_render page PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${page_parts})

# A web page holds every language, also when the command line writes it.
find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(sokosmith_render TS_FILES ${translations}
    QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(sokosmith_render translations PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_library(sokosmith_widgets STATIC)
sokosmith_qt_target(sokosmith_widgets <QtWidgets>)
# Half of a smaller batch's time would go to reading Qt's headers.
set_target_properties(sokosmith_widgets PROPERTIES UNITY_BUILD_BATCH_SIZE 21)
target_link_libraries(sokosmith_widgets PUBLIC
    sokosmith_render Qt6::Widgets Qt6::Concurrent Qt6::Sql)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(sokosmith_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/sokosmith.svg)

# The layers from the lowest, then the features.
add_subdirectory(common)
add_subdirectory(board)
add_subdirectory(document)
add_subdirectory(shell)

add_subdirectory(collection)
add_subdirectory(design)
add_subdirectory(edit)
add_subdirectory(export)
add_subdirectory(files)
add_subdirectory(history)
add_subdirectory(import)
add_subdirectory(lab)
add_subdirectory(library)
add_subdirectory(play)
add_subdirectory(solver)
add_subdirectory(view)
