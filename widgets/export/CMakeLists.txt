target_sources(sokosmith_render PRIVATE
    film.cpp
    gif_writer.cpp
    page.cpp
    picture.cpp
    sheet.cpp
)

target_sources(sokosmith_widgets PRIVATE
    export_dialog.cpp
    exports.cpp
    picture_exports.cpp
    text_exports.cpp
)
