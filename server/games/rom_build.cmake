# How a built-in game's source becomes ROM files. Relative names of generated files are in the
# calling folder's build directory.

foreach(program sdcc sdasz80 makebin)
  string(TOUPPER ${program} variable)
  find_program(${variable} ${program})
  if(NOT ${variable})
    message(FATAL_ERROR "${program} is missing. On Debian: apt-get install sdcc")
  endif()
endforeach()

set(COINOP_PROGRAMS_FROM "" CACHE PATH "A build of the same source to take the games' Z80 programs from")

# coinop_z80_program(IMAGE SIZE bytes CODE address DATA address SOURCES ... [OPTIONS ...]
#                    [DEPENDS ...])
# Compiles and links .c and .s SOURCES into the binary file IMAGE, and fails if they outgrow SIZE.
# There is no C start-up code: the first source is the game's own. OPTIONS go to the C compiler,
# which also searches the build directory. DEPENDS names the headers, generated or not. The objects
# and the linker's map are left in IMAGE.parts/.
function(coinop_z80_program image)
  cmake_parse_arguments(ARG "" "SIZE;CODE;DATA" "SOURCES;OPTIONS;DEPENDS" ${ARGN})
  get_filename_component(image ${image} ABSOLUTE BASE_DIR ${CMAKE_CURRENT_BINARY_DIR})
  if(COINOP_PROGRAMS_FROM)
    file(RELATIVE_PATH name ${PROJECT_BINARY_DIR} ${image})
    add_custom_command(OUTPUT ${image}
                       COMMAND ${CMAKE_COMMAND} -E copy ${COINOP_PROGRAMS_FROM}/${name} ${image}
                       DEPENDS ${COINOP_PROGRAMS_FROM}/${name} VERBATIM)
    return()
  endif()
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
function(coinop_built_in_game game)
  set(images)
  set(arguments GAME ${game})
  set(previous "")
  foreach(word ${ARGN})
    if(previous STREQUAL "ROM" AND NOT word STREQUAL "BLANK")
      get_filename_component(word ${word} ABSOLUTE BASE_DIR ${CMAKE_CURRENT_BINARY_DIR})
      list(APPEND images ${word})
    endif()
    list(APPEND arguments ${word})
    set(previous ${word})
  endforeach()
  add_custom_target(${game}-roms DEPENDS ${images})
  set_property(GLOBAL APPEND PROPERTY COINOP_ROM_ARGUMENTS ${arguments})
  set_property(GLOBAL APPEND PROPERTY COINOP_ROM_IMAGES ${images})
  set_property(GLOBAL APPEND PROPERTY COINOP_ROM_TARGETS ${game}-roms)
endfunction()
