target_sources(sokosmith_widgets PRIVATE
    history_keeper.cpp
    history_panel.cpp
    version_store.cpp
)
