target_sources(sokosmith_render PRIVATE
    film.cpp
    gif_writer.cpp
    page.cpp
    page_words.cpp
    picture.cpp
    sheet.cpp
)

target_sources(sokosmith_widgets PRIVATE
    export_dialog.cpp
    export_source.cpp
    exports.cpp
    picture_exports.cpp
    text_exports.cpp
    pack/difficulty_curve.cpp
    pack/findings_list.cpp
    pack/level_tiles.cpp
    pack/overview_window.cpp
    pack/pack_check.cpp
    pack/tester_results.cpp
)
