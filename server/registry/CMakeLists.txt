coinop_library(registry
  SOURCES game_json.c prepared_game.c registry.c
  SHOWS game_json.h prepared_game.h registry.h
  USES base boards proto roms)
