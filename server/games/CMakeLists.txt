include(rom_build.cmake)

add_subdirectory(tools)
set(folders glowworm dunerun shortfuse)
foreach(folder ${COINOP_EDIT_GAMES})
  if(NOT folder IN_LIST folders)
    message(FATAL_ERROR "COINOP_EDIT_GAMES names \"${folder}\". Choose from: ${folders}")
  endif()
endforeach()
foreach(folder ${folders})
  add_subdirectory(${folder})
endforeach()

get_property(rom_texts GLOBAL PROPERTY COINOP_ROM_TEXTS)
get_property(rom_targets GLOBAL PROPERTY COINOP_ROM_TARGETS)
add_custom_command(OUTPUT built_in.c
                   COMMAND embed_roms built_in.c ${rom_texts}
                   DEPENDS embed_roms ${rom_texts} ${rom_targets}
                   COMMENT "Embedding the built-in games" VERBATIM)
coinop_library(games SOURCES ${CMAKE_CURRENT_BINARY_DIR}/built_in.c)
