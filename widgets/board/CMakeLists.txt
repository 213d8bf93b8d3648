target_sources(sokosmith_render PRIVATE
    board_painter.cpp
    cell_painter.cpp
    ground.cpp
    level_overlays.cpp
    overlay.cpp
    shapes.cpp
    timeline.cpp
    web_frames.cpp
    web_tiles.cpp
)

target_sources(sokosmith_widgets PRIVATE
    board_view.cpp
    guides.cpp
    parting_window.cpp
    replay_lanes.cpp
    viewport.cpp
)
