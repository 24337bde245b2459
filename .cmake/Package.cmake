# `cpack` makes a Debian package of each component of Install.cmake.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_VENDOR "The covsteiner developers")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR} <developers@covsteiner.invalid>")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

# dpkg-shlibdeps finds the libraries. It cannot see the plugins and fonts, which are loaded at run time.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME covsteiner)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "hicolor-icon-theme, qt6-wayland, shared-mime-info")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS
    "bash-completion, glpk-utils, lmodern, texlive-latex-recommended, texlive-pictures")
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION
"Draw or import a graph with groups of vertices, step through the LP rounding
algorithm on it, and export the run as slides, a worksheet or a web page.")

set(CPACK_DEBIAN_ENGINE_PACKAGE_NAME libcovsteiner-dev)
set(CPACK_DEBIAN_ENGINE_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_ENGINE_PACKAGE_DEPENDS "libglpk-dev, qt6-base-dev")
set(CPACK_DEBIAN_ENGINE_DESCRIPTION
"The solvers and file formats of covsteiner, as static C++ libraries with their
headers and a CMake package.")

include(CPack)

# For resources/portable/gather.
get_filename_component(plugins "${QT6_INSTALL_PLUGINS}" ABSOLUTE BASE_DIR "${QT6_INSTALL_PREFIX}")
set(COVSTEINER_QT_PLUGINS "${plugins}" CACHE INTERNAL "")
