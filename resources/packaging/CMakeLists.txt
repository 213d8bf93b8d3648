include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Else a folder's permissions would follow the umask of whoever builds the package.
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# The library. Its inner parts are exported only because a static library needs them to link.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Sokosmith)
set_target_properties(sokosmith_engine PROPERTIES EXPORT_NAME private_engine)
set_target_properties(sokosmith_formats PROPERTIES EXPORT_NAME private_formats)
set_target_properties(sokosmith_import PROPERTIES EXPORT_NAME private_import)
install(TARGETS sokosmith_core sokosmith_import sokosmith_formats sokosmith_engine
    EXPORT SokosmithTargets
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
set(CPACK_PACKAGE_NAME sokosmith)
set(CPACK_PACKAGE_VENDOR "The Sokosmith project")
set(CPACK_PACKAGE_DESCRIPTION "Sokosmith shows dead cells as you draw, runs and compares solvers, and
exports levels and solutions. It comes with a command line and a C++ library.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)

# For systems that have no Qt of their own: its libraries and plug-ins go into the package.
function(install_qt arguments)
    set(script ${CMAKE_CURRENT_BINARY_DIR}/deploy_qt.cmake)
    file(GENERATE OUTPUT ${script}
        CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")\nqt_deploy_runtime_dependencies(${arguments})\n")
    install(SCRIPT ${script})
endfunction()

# Each sets `data` and `manual` to where those go.
if(WIN32)
    include(windows.cmake)
elseif(APPLE)
    include(macos.cmake)
else()
    include(linux.cmake)
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/levels ${PROJECT_SOURCE_DIR}/resources/adapters DESTINATION ${data})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CHANGELOG.md DESTINATION ${manual})
include(CPack)
