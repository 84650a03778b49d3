find_program(COINOP_NODE NAMES node nodejs)
find_program(COINOP_NPM npm)
if(NOT COINOP_NODE OR NOT COINOP_NPM)
  message(FATAL_ERROR "Node or npm is missing. On Debian: apt-get install nodejs npm")
endif()

# The packages go into the build folder, so the source may be read-only. The copies keep their time
# while their content is the same, which spares a download after a mere checkout.
set(work ${CMAKE_CURRENT_BINARY_DIR})
foreach(file package.json package-lock.json .npmrc)
  configure_file(${file} ${work}/${file} COPYONLY)
endforeach()
add_custom_command(
  OUTPUT ${work}/packages.stamp
  COMMAND ${COINOP_NPM} ci --prefer-offline --loglevel=error
  COMMAND ${CMAKE_COMMAND} -E touch packages.stamp
  DEPENDS ${work}/package.json ${work}/package-lock.json
  WORKING_DIRECTORY ${work}
  COMMENT "Fetching the web client's packages with npm")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS pages/* styles/* src/*)
add_custom_command(
  OUTPUT ${work}/assets.c
  COMMAND ${COINOP_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/build.mjs ${work}
  DEPENDS build.mjs NOTICES.md tsconfig.json ${sources} ${work}/packages.stamp
  COMMENT "Bundling the web client")

coinop_library(assets SOURCES ${work}/assets.c)
