coinop_library(arcade
  SOURCES arcade.c calls.c channel.c channel_room.c founding.c metronome.c painter.c
  USES room store)
