target_sources(sokosmith_widgets PRIVATE
    importing.cpp
    legend_dialog.cpp
    picture_dialog.cpp
    picture_view.cpp
)
