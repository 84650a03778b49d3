include(rom_build.cmake)

add_subdirectory(tools)
add_subdirectory(glowworm)
add_subdirectory(dunerun)

get_property(rom_arguments GLOBAL PROPERTY COINOP_ROM_ARGUMENTS)
get_property(rom_images GLOBAL PROPERTY COINOP_ROM_IMAGES)
get_property(rom_targets GLOBAL PROPERTY COINOP_ROM_TARGETS)
add_custom_command(OUTPUT built_in.c
                   COMMAND embed_roms built_in.c ${rom_arguments}
                   DEPENDS embed_roms ${rom_images} ${rom_targets}
                   COMMENT "Embedding the built-in games" VERBATIM)
coinop_library(games SOURCES ${CMAKE_CURRENT_BINARY_DIR}/built_in.c)
