# How a built-in game's source becomes ROM files. Relative names of generated files are in the
# calling folder's build directory.
#
# Stored rooms, states and replays are tied to a game's exact bytes, and each SDCC gives its own. So
# the server embeds the released files in images/, and the source is compiled only on request.

set(COINOP_EDIT_GAMES "" CACHE STRING
    "Folders of server/games to compile with SDCC and dasm, in place of their released images")

find_program(SDCC sdcc)
find_program(SDASZ80 sdasz80)
find_program(MAKEBIN makebin)
find_program(DASM dasm)
if(COINOP_EDIT_GAMES)
  if(NOT (SDCC AND SDASZ80 AND MAKEBIN AND DASM))
    message(FATAL_ERROR "COINOP_EDIT_GAMES needs SDCC and dasm. On Debian: apt-get install sdcc dasm")
  endif()
  message(WARNING "This server has its own build of ${COINOP_EDIT_GAMES}, which may not open rooms, "
                  "states and replays of the released one. -DCOINOP_EDIT_GAMES= brings that back.")
endif()

# coinop_z80_program(IMAGE SIZE bytes CODE address DATA address SOURCES ... [OPTIONS ...]
#                    [DEPENDS ...])
# Compiles and links .c and .s SOURCES into the binary file IMAGE, and fails if they outgrow SIZE.
# There is no C start-up code: the first source is the game's own. OPTIONS go to the C compiler,
# which also searches the build directory. DEPENDS names the headers, generated or not. The objects
# and the linker's map are left in IMAGE.parts/.
function(coinop_z80_program image)
  cmake_parse_arguments(ARG "" "SIZE;CODE;DATA" "SOURCES;OPTIONS;DEPENDS" ${ARGN})
  get_filename_component(image ${image} ABSOLUTE BASE_DIR ${CMAKE_CURRENT_BINARY_DIR})
  set(parts ${image}.parts)
  file(MAKE_DIRECTORY ${parts})
  set(objects)
  foreach(source ${ARG_SOURCES})
    get_filename_component(source ${source} ABSOLUTE)
    get_filename_component(stem ${source} NAME_WE)
    set(object ${parts}/${stem}.rel)
    if(source MATCHES "\\.s$")
      add_custom_command(OUTPUT ${object} COMMAND ${SDASZ80} -o ${object} ${source}
                         DEPENDS ${source} VERBATIM)
    else()
      add_custom_command(OUTPUT ${object}
                         COMMAND ${SDCC} -mz80 --std-sdcc11 $<$<BOOL:${COINOP_WERROR}>:--Werror>
                                 -I${CMAKE_CURRENT_SOURCE_DIR} -I${CMAKE_CURRENT_BINARY_DIR}
                                 ${ARG_OPTIONS} -c ${source} -o ${object}
                         DEPENDS ${source} ${ARG_DEPENDS} VERBATIM COMMAND_EXPAND_LISTS)
    endif()
    list(APPEND objects ${object})
  endforeach()
  math(EXPR size_bytes ${ARG_SIZE})
  add_custom_command(OUTPUT ${image}
                     COMMAND ${SDCC} -mz80 --no-std-crt0 --code-loc ${ARG_CODE}
                             --data-loc ${ARG_DATA} -o ${parts}/program.ihx ${objects}
                     COMMAND ${MAKEBIN} -s ${size_bytes} ${parts}/program.ihx ${image}
                     DEPENDS ${objects} VERBATIM)
endfunction()

# coinop_built_in_game(GAME ROM image size name... [ROM image size name...]...)
# Adds GAME's files to built_in_files. Each image is cut into consecutive files of one size with
# the given MAME names. A short image is padded with zeros, a long one stops the build, and the
# image BLANK is all zeros. Call it in the folder whose commands make the images.
# The target GAME-roms compiles the files into compiled/GAME.txt, and GAME-release copies that to
# images/.
function(coinop_built_in_game game)
  set(images)
  set(arguments ${game})
  set(previous "")
  foreach(word ${ARGN})
    if(previous STREQUAL "ROM" AND NOT word STREQUAL "BLANK")
      get_filename_component(word ${word} ABSOLUTE BASE_DIR ${CMAKE_CURRENT_BINARY_DIR})
      list(APPEND images ${word})
    endif()
    list(APPEND arguments ${word})
    set(previous ${word})
  endforeach()
  set(compiled ${PROJECT_BINARY_DIR}/server/games/compiled/${game}.txt)
  set(released ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/images/${game}.txt)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/server/games/compiled)
  add_custom_command(OUTPUT ${compiled} COMMAND cut_roms ${compiled} ${arguments}
                     DEPENDS cut_roms ${images} VERBATIM)
  add_custom_target(${game}-roms DEPENDS ${compiled})
  add_custom_target(${game}-release COMMAND ${CMAKE_COMMAND} -E copy ${compiled} ${released} VERBATIM)
  add_dependencies(${game}-release ${game}-roms)
  set_property(GLOBAL APPEND PROPERTY COINOP_GAMES ${game})

  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  if(folder IN_LIST COINOP_EDIT_GAMES)
    set_property(GLOBAL APPEND PROPERTY COINOP_ROM_TEXTS ${compiled})
    set_property(GLOBAL APPEND PROPERTY COINOP_ROM_TARGETS ${game}-roms)
  else()
    set_property(GLOBAL APPEND PROPERTY COINOP_ROM_TEXTS ${released})
  endif()
endfunction()
