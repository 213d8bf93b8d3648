sokosmith_suite(plugin
    SOURCES host.cpp linked_plugin.cpp linked_system.cpp linked_test.cpp optimizer_test.cpp
        plugin_test.cpp
    LIBRARIES sokosmith_plugin_code)
