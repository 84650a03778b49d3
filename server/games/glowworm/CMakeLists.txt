set(out ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT art.h pacman.graphics pacman.palette pacman.lookup
                          pengo.graphics pengo.palette pengo.lookup
                   COMMAND namco_art ${CMAKE_CURRENT_SOURCE_DIR}/art/colours.txt --bank
                   DEPENDS namco_art art/colours.txt VERBATIM)
file(WRITE ${out}/waves.bin "0123456789:;<=>??>=<;:9876543210")
coinop_z80_program(pacman.program SIZE 0x4000 CODE 0x0104 DATA 0x4C00
                   SOURCES start.s main.c DEPENDS ${out}/art.h hardware.h)
coinop_z80_program(pengo.program SIZE 0x8000 CODE 0x0104 DATA 0x8800
                   SOURCES start.s main.c OPTIONS -DPENGO DEPENDS ${out}/art.h hardware.h)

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
