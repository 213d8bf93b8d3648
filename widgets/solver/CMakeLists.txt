target_sources(sokosmith_widgets PRIVATE
    bounds_view.cpp
    counters_view.cpp
    heat_map.cpp
    level_solver.cpp
    live_verdict.cpp
    solver_panel.cpp
    solving.cpp
    compare/compare_window.cpp
    compare/comparison.cpp
    compare/comparison_cells.cpp
    compare/comparison_chart.cpp
    compare/comparison_setup.cpp
    compare/result_files.cpp
    compare/side_by_side.cpp
    compare/totals_view.cpp
)
