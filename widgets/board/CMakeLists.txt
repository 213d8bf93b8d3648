target_sources(sokosmith_render PRIVATE
    board_painter.cpp
    cell_painter.cpp
    level_overlays.cpp
    overlay.cpp
    shapes.cpp
    theme.cpp
)

target_sources(sokosmith_widgets PRIVATE
    appearance.cpp
    board_view.cpp
    guides.cpp
    view_menu.cpp
    viewport.cpp
)
