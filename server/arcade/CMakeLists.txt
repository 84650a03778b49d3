coinop_library(arcade
  SOURCES arcade.c calls.c channel.c founding.c metronome.c painter.c
  USES room store)
