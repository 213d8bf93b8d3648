target_sources(sokosmith_render PRIVATE
    node_overlay.cpp
    node_text.cpp
    recording_page.cpp
)

target_sources(sokosmith_widgets PRIVATE
    audit_page.cpp
    audit_plot.cpp
    breakpoint_bar.cpp
    lab_session.cpp
    lab_window.cpp
    node_board.cpp
    node_tables.cpp
    rivals_page.cpp
    step_chart.cpp
    tree_legend.cpp
    tree_view.cpp
    watch_page.cpp
)
