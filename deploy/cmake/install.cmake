# What `cmake --install` copies. The components "server" and "client" are also the two packages.
include(GNUInstallDirs)
include(deploy/cmake/manual.cmake)

set(manuals ${PROJECT_BINARY_DIR}/man)
set(share ${CMAKE_INSTALL_DATAROOTDIR})

if(COINOP_SERVER)
  set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME server)
  set(docs ${share}/doc/coinop-server)
  coinop_server_manual(${manuals}/coinop-server.1)
  install(TARGETS coinop-server)
  install(FILES ${manuals}/coinop-server.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  # systemd never looks in lib64 or a multiarch folder.
  install(FILES deploy/coinop.service DESTINATION lib/systemd/system)
  install(FILES deploy/coinop.ini.example deploy/Caddyfile deploy/haproxy.cfg deploy/nginx.conf
          DESTINATION ${share}/coinop)
  install(DIRECTORY docs/ DESTINATION ${docs})
  install(FILES LICENSE DESTINATION ${docs} RENAME copyright)
  install(FILES client/web/NOTICES.md deploy/NOTICES-games.md DESTINATION ${docs})
endif()

if(COINOP_CLIENT)
  set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME client)
  set(docs ${share}/doc/coinop)
  configure_file(deploy/man/coinop.6.in ${manuals}/coinop.6 @ONLY)
  install(TARGETS coinop)
  install(FILES ${manuals}/coinop.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
  install(FILES deploy/coinop.desktop DESTINATION ${share}/applications)
  install(FILES client/web/pages/icon.svg DESTINATION ${share}/icons/hicolor/scalable/apps
          RENAME coinop.svg)
  install(FILES docs/client.md DESTINATION ${docs})
  install(FILES LICENSE DESTINATION ${docs} RENAME copyright)
endif()
