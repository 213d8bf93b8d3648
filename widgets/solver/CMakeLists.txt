target_sources(sokosmith_render PRIVATE compare/mark_pages.cpp)

target_sources(sokosmith_widgets PRIVATE
    bounds_view.cpp
    counters_view.cpp
    heat_map.cpp
    level_solver.cpp
    live_verdict.cpp
    solver_panel.cpp
    solving.cpp
    compare/compare_window.cpp
    compare/compare_window_export.cpp
    compare/comparison.cpp
    compare/comparison_cells.cpp
    compare/comparison_chart.cpp
    compare/comparison_setup.cpp
    compare/experiment_files.cpp
    compare/measure_view.cpp
    compare/result_files.cpp
    compare/run_list.cpp
    compare/side_by_side.cpp
    compare/totals_view.cpp
)
