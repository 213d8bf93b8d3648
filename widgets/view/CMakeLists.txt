target_sources(sokosmith_widgets PRIVATE
    skin_menu.cpp
    view_menu.cpp
)
