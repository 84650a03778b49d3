coinop_need(SDL2 sdl2 libsdl2-dev)

coinop_library(front
  SOURCES app.c commands.c display.c font.c glyphs.c input.c lobby_screen.c options.c overlay.c
          panels.c room_screen.c speaker.c
  USES core proto PkgConfig::SDL2)

add_executable(coinop main.c)
target_link_libraries(coinop PRIVATE front)
target_link_options(coinop PRIVATE -Wl,--gc-sections)
