set(out ${CMAKE_CURRENT_BINARY_DIR})

set(summer colours.txt ../../shared/font.txt panel.txt title.txt garden.txt creatures.txt)
list(TRANSFORM summer PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/art/)
set(winter ${CMAKE_CURRENT_SOURCE_DIR}/art/winter.txt)
add_custom_command(OUTPUT art.h pacman.graphics pacman.palette pacman.lookup
                          pengo.graphics pengo.palette pengo.lookup
                   COMMAND namco_art ${summer} --bank ${winter}
                   DEPENDS namco_art ${summer} ${winter} VERBATIM)
add_custom_command(OUTPUT tunes.h tune_data.h waves.bin
                   COMMAND wsg_tunes ${CMAKE_CURRENT_SOURCE_DIR}/tunes.txt
                   DEPENDS wsg_tunes tunes.txt VERBATIM)

# main.c comes first of the C files, which puts `game` at the start of the work RAM.
set(sources ../shared/start.s main.c autopilot.c bugs.c cabinet.c garden.c harvest.c layouts.c
            panel.c play.c rings.c screen.c ../shared/sound.c title.c treats.c worm.c)
# SDCC 4.2 makes smaller and faster code without IY.
set(options --reserve-regs-iy -I${CMAKE_CURRENT_SOURCE_DIR}/../shared)
file(GLOB headers *.h ../shared/*.h)
list(APPEND headers ${out}/art.h ${out}/tunes.h ${out}/tune_data.h)
coinop_z80_program(pacman.program SIZE 0x4000 CODE 0x0104 DATA 0x4C00
                   SOURCES ${sources} OPTIONS ${options} DEPENDS ${headers})
coinop_z80_program(pengo.program SIZE 0x8000 CODE 0x0104 DATA 0x8800
                   SOURCES ${sources} OPTIONS ${options} -DPENGO DEPENDS ${headers})

coinop_built_in_game(glowworm
  ROM pacman.program 0x1000 pacman.6e pacman.6f pacman.6h pacman.6j
  ROM pacman.graphics 0x1000 pacman.5e pacman.5f
  ROM pacman.palette 0x20 82s123.7f
  ROM pacman.lookup 0x100 82s126.4a
  ROM waves.bin 0x100 82s126.1m
  ROM BLANK 0x100 82s126.3m)
coinop_built_in_game(glowworm-pengo
  ROM pengo.program 0x1000 epr-5128.ic8 epr-5129.ic7 epr-5130.ic15 epr-5131a.ic14
                           epr-5132.ic21 epr-5133.ic20 epr-5134.ic32 epr-5135a.ic31
  ROM pengo.graphics 0x2000 epr-1640.ic92 epr-1695.ic105
  ROM pengo.palette 0x20 pr1633.ic78
  ROM pengo.lookup 0x400 pr1634.ic88
  ROM waves.bin 0x100 pr1635.ic51
  ROM BLANK 0x100 pr1636.ic70)
# Both games use the generated files, which a parallel make must not write twice at once.
add_dependencies(glowworm-pengo-roms glowworm-roms)
