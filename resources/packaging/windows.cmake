set(data .)
set(manual .)

# The DLLs of muParser, giflib and Abseil, where those are shared.
install(TARGETS sokosmith sokosmith-cli RUNTIME_DEPENDENCIES
    DIRECTORIES $ENV{PATH}
    PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION .)
install_qt("EXECUTABLE bin/sokosmith.exe")

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Sokosmith)
set(CPACK_PACKAGE_EXECUTABLES sokosmith Sokosmith)
set(CPACK_NSIS_DISPLAY_NAME Sokosmith)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)
