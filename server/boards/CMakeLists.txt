coinop_need(ZLIB zlib zlib1g-dev)
coinop_library(boards SHOWS board.h machine.h USES chips proto PkgConfig::ZLIB SOURCES
  board.c machine.c state.c variants.c ciphers.c filters.c bitmap_scene.c
  namco.c namco_video.c pacman.c pacman_extras.c mspacman.c crush.c pengo.c
  rewired.c rewired_maps.c
  rallyx.c rallyx_explosion.c rallyx_video.c
  m52.c m52_mixer.c m52_sound.c m52_sound_state.c m52_video.c
  arabian.c arabian_mcu.c arabian_sound.c arabian_turns.c arabian_video.c
)
