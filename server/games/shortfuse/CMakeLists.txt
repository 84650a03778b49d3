set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(out ${CMAKE_CURRENT_BINARY_DIR})

set(art colours ../../shared/font effects land cast)
list(TRANSFORM art REPLACE ".+" "${here}/art/\\0.txt")
add_custom_command(OUTPUT art.h rallyx.graphics rallyx.dots rallyx.palette rallyx.lookup
                   COMMAND namco_art --rallyx ${art} DEPENDS namco_art ${art} VERBATIM)
add_custom_command(OUTPUT tunes.h tune_data.h waves.bin
                   COMMAND wsg_tunes ${here}/tunes.txt DEPENDS wsg_tunes tunes.txt VERBATIM)

# main.c comes first of the C files, which puts `game` at the start of the work RAM.
set(sources ../shared/start.s main.c attract.c blast.c bomb.c cabinet.c fuse.c land.c map.c match.c
            panel.c player.c rival.c screen.c ../shared/sound.c)
file(GLOB headers *.h ../shared/*.h)
coinop_z80_program(program SIZE 0x4000 CODE 0x0104 DATA 0x9800 SOURCES ${sources}
                   OPTIONS --reserve-regs-iy -I${here}/../shared
                   DEPENDS ${headers} ${out}/art.h ${out}/tunes.h ${out}/tune_data.h)

coinop_built_in_game(shortfuse
  ROM program 0x1000 1b rallyxn.1e rallyxn.1h rallyxn.1k
  ROM rallyx.graphics 0x1000 8e
  ROM rallyx.dots 0x100 rx1-6.8m
  ROM rallyx.palette 0x20 rx1-1.11n
  ROM rallyx.lookup 0x100 rx1-7.8p
  ROM waves.bin 0x100 rx1-5.3p
  ROM BLANK 0x20 rx1-2.4n rx1-3.7k
  ROM BLANK 0x100 rx1-4.2m)
