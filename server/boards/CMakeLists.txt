coinop_need(ZLIB zlib zlib1g-dev)
coinop_library(boards USES chips proto PkgConfig::ZLIB SOURCES
  board.c machine.c state.c
)
