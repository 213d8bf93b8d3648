target_sources(sokosmith_render PRIVATE
    canvas.cpp
    chart.cpp
    image_file.cpp
    message_text.cpp
    result_charts.cpp
    result_text.cpp
    skin.cpp
    skin_grid.cpp
    theme.cpp
)

target_sources(sokosmith_widgets PRIVATE
    appearance.cpp
    formula_edit.cpp
    job.cpp
    move_range.cpp
    notice_bar.cpp
    options_form.cpp
    playhead.cpp
    question.cpp
    save_prompt.cpp
    status_label.cpp
    tables.cpp
    task_bar.cpp
    text.cpp
    transport.cpp
)
