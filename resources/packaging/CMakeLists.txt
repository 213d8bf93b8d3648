include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The library. Its two inner parts are exported only because a static library needs them to link.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Sokosmith)
set_target_properties(sokosmith_engine PROPERTIES EXPORT_NAME private_engine)
set_target_properties(sokosmith_io PROPERTIES EXPORT_NAME private_io)
install(TARGETS sokosmith_core sokosmith_io sokosmith_engine EXPORT SokosmithTargets
    ARCHIVE COMPONENT library
    FILE_SET HEADERS COMPONENT library)
install(EXPORT SokosmithTargets NAMESPACE Sokosmith:: DESTINATION ${package_dir} COMPONENT library)
write_basic_package_version_file(SokosmithConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES SokosmithConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/SokosmithConfigVersion.cmake
    DESTINATION ${package_dir} COMPONENT library)

if(NOT SOKOSMITH_PROGRAMS)
    return()
endif()

# The programs. The workbench carries its translations and sample levels inside it.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS sokosmith sokosmith-cli)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/levels DESTINATION ${share}/sokosmith)
install(FILES ../sokosmith.desktop DESTINATION ${share}/applications)
install(FILES ../sokosmith.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ../sokosmith.xml DESTINATION ${share}/mime/packages)
foreach(page IN ITEMS sokosmith.6 sokosmith-cli.6)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz)
    file(ARCHIVE_CREATE OUTPUT ${packed} PATHS ${CMAKE_CURRENT_SOURCE_DIR}/${page}
        FORMAT raw COMPRESSION GZip)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    install(FILES ${packed} DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${share}/doc/sokosmith RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${share}/doc/sokosmith)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CHANGELOG.md
    DESTINATION ${share}/doc/sokosmith OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sokosmith)
set(CPACK_PACKAGE_CONTACT "The Sokosmith project")
set(CPACK_PACKAGE_DESCRIPTION
    "Shows dead cells as you draw, runs and compares solvers, and exports levels\nand solutions. Comes with a command line and a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6sql6-sqlite, qt6-translations-l10n, fonts-dejavu-core, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cavepacker-data, parallel, libabsl-dev, libmuparser-dev, qt6-base-dev")
include(CPack)
