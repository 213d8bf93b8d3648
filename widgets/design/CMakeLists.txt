target_sources(sokosmith_widgets PRIVATE
    advice_text.cpp
    design_feature.cpp
    design_panel.cpp
    gallery.cpp
    generator_panel.cpp
    idea_check.cpp
    idea_view.cpp
    level_analysis.cpp
    lock_tool.cpp
    must_tool.cpp
    recipe_form.cpp
    take_back.cpp
)
