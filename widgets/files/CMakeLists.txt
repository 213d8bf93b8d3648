target_sources(sokosmith_widgets PRIVATE
    classics.cpp
    closing.cpp
    copy_offer.cpp
    disk_watch.cpp
    document_tabs.cpp
    file_menu.cpp
    files.cpp
    last_tabs.cpp
    questions.cpp
    recovery.cpp
    saving.cpp
    start_page.cpp
)
