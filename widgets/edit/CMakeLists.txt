target_sources(sokosmith_widgets PRIVATE
    brush_icon.cpp
    clipboard.cpp
    draft.cpp
    edit_menu.cpp
    editor.cpp
    element_dialog.cpp
    tool_strip.cpp
    tools.cpp
    weights_dialog.cpp
)
