coinop_need(ZLIB zlib zlib1g-dev)
coinop_library(boards USES chips proto PkgConfig::ZLIB SOURCES
  board.c machine.c state.c
  namco.c namco_video.c pacman.c mspacman.c crush.c pengo.c
)
coinop_interpreter(pacman.c mspacman.c pengo.c)
