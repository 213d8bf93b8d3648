target_sources(sokosmith_widgets PRIVATE
    collection_analysis.cpp
    collection_panel.cpp
    details_panel.cpp
    level_delegate.cpp
    piece_count.cpp
    problems_panel.cpp
)
