set(data sokosmith.app/Contents/Resources)
set(manual ${data})

set_target_properties(sokosmith PROPERTIES
    MACOSX_BUNDLE_BUNDLE_NAME Sokosmith
    MACOSX_BUNDLE_GUI_IDENTIFIER org.sokosmith.sokosmith
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
set_target_properties(sokosmith sokosmith-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)

# The command line lies in the bundle, to share its libraries.
install(TARGETS sokosmith sokosmith-cli BUNDLE DESTINATION . RUNTIME DESTINATION sokosmith.app/Contents/MacOS)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data})
install_qt("EXECUTABLE sokosmith.app ADDITIONAL_EXECUTABLES sokosmith.app/Contents/MacOS/sokosmith-cli")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_COMPONENTS_ALL programs)
set(CPACK_DMG_VOLUME_NAME Sokosmith)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
set(CPACK_STRIP_FILES OFF) # It would break the signatures.
