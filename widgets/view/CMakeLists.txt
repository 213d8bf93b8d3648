target_sources(sokosmith_widgets PRIVATE
    deadlock_overlays.cpp
    route_overlay.cpp
    skin_menu.cpp
    view_menu.cpp
)
