# coinop_server_manual(OUTPUT): writes the server's manual page. Its options are the tables of
# docs/settings.md, so that they are described in one place.
function(coinop_server_manual output)
  set(source ${PROJECT_SOURCE_DIR}/docs/settings.md)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(READ ${source} text)
  string(REGEX REPLACE "^.*(\n## Server\n.*)\n## Standing rooms.*$" "\\1" text "${text}")
  string(REGEX REPLACE "\n\\| Key [^\n]*\n[-|]+" "" text "${text}")
  string(REPLACE "`" "" text "${text}")

  set(cell "([^|\n]*) \\|")
  string(REGEX REPLACE "\n\\| ${cell} ${cell} ${cell} ${cell}"
         "\n.TP\n.BR --\\1 \" \\3\"\n\\4 (default: \\2)" text "${text}")
  string(REPLACE " (default: )" "" text "${text}")
  string(REGEX REPLACE "\n+## " "\n.SS " text "${text}")
  string(REPLACE "\n\n" "\n" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(STRIP "${text}" SETTINGS)
  configure_file(${PROJECT_SOURCE_DIR}/deploy/man/coinop-server.1.in ${output} @ONLY)
endfunction()
