# What `cmake --install` and the Debian package hold. The installed tree can be moved: the program
# finds its data in ../share/stringlab, so those two folders' names are fixed.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/stringlab)
install(TARGETS stringlab_library stringlab_plugin_header EXPORT stringlab)
install(DIRECTORY include/stringlab TYPE INCLUDE)
install(EXPORT stringlab NAMESPACE stringlab:: FILE stringlab-targets.cmake
        DESTINATION ${package_folder})
file(CONFIGURE OUTPUT stringlab-config.cmake @ONLY
     CONTENT "include(\"\${CMAKE_CURRENT_LIST_DIR}/stringlab-targets.cmake\")\n")
write_basic_package_version_file(stringlab-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/stringlab-config.cmake
              ${PROJECT_BINARY_DIR}/stringlab-config-version.cmake
        DESTINATION ${package_folder})

if(NOT STRINGLAB_PROGRAM)
    return()
endif()

# Installs the files that match the globs, at any depth, keeping their paths below `destination`.
function(stringlab_install_tree destination)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
    list(FILTER files EXCLUDE REGEX "__pycache__")
    foreach(file IN LISTS files)
        cmake_path(GET file PARENT_PATH folder)
        install(FILES ${file} DESTINATION ${destination}/${folder})
    endforeach()
endfunction()

set(data share/stringlab)
install(TARGETS stringlab_program DESTINATION bin)
stringlab_install_tree(${data} experiments/*.json schemas/*.json scripts/stringlab_report/*)
install(PROGRAMS scripts/corpora DESTINATION ${data})
install(PROGRAMS scripts/report scripts/python DESTINATION ${data}/scripts)
install(CODE "file(CREATE_LINK ../${data}/scripts/report
                   \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/bin/stringlab-report\" SYMBOLIC)
              list(APPEND CMAKE_INSTALL_MANIFEST_FILES
                   \"\${CMAKE_INSTALL_PREFIX}/bin/stringlab-report\")")
stringlab_install_tree(share/doc/stringlab docs/* examples/*)
install(FILES README.md DESTINATION share/doc/stringlab)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The stringlab project")
set(CPACK_PACKAGE_DESCRIPTION "Checks that a string algorithm is right, counts its work and times it
beside the best libraries. It holds the program, its stock experiments, the report script and a
library of the algorithms.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# What the scripts need; dpkg-shlibdeps adds the libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "apt, python3, python3-jinja2, python3-matplotlib, python3-fonttools, python3-scipy")
# What plug-ins are built from source with.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++")
include(CPack)
