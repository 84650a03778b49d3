# The Debian packages that `cpack` makes.
set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_tidy.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "The Coinop contributors" CACHE STRING
    "The packages' Maintainer field")
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# Each description below brings its own first line.
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")

set(CPACK_DEBIAN_SERVER_PACKAGE_NAME coinop-server)
# libwebsockets loads its libev plugin at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_SERVER_PACKAGE_DEPENDS "libwebsockets-evlib-ev, init-system-helpers, passwd")
set(CPACK_DEBIAN_SERVER_PACKAGE_SUGGESTS "coinop, nats-server, nginx | caddy | haproxy")
set(scripts ${PROJECT_SOURCE_DIR}/deploy/debian)
set(CPACK_DEBIAN_SERVER_PACKAGE_CONTROL_EXTRA ${scripts}/postinst ${scripts}/prerm ${scripts}/postrm)
set(CPACK_DEBIAN_SERVER_DESCRIPTION "arcade machines that people play and watch by opening a link
Coinop emulates the Pac-Man, Pengo, Rally-X, Moon Patrol and Arabian boards
and streams them to browsers and to its own client. It has games of its own,
and holds no commercial ROM.")

set(CPACK_DEBIAN_CLIENT_PACKAGE_NAME coinop)
# On a bare console and on Wayland, SDL loads EGL and OpenGL or GLES at run time, and those load
# Mesa's drivers. It finds keyboards and controllers with libudev.
set(CPACK_DEBIAN_CLIENT_PACKAGE_RECOMMENDS
    "ca-certificates, libegl1, libgl1, libgles2, libgl1-mesa-dri, libudev1")
set(CPACK_DEBIAN_CLIENT_PACKAGE_SUGGESTS coinop-server)
set(CPACK_DEBIAN_CLIENT_DESCRIPTION "play or watch arcade games on a Coinop server
A small SDL client for the keyboard and game controllers. It takes the same
links as a browser, and needs no GPU.")

include(CPack)
