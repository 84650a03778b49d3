coinop_library(chips SOURCES
  z80.c z80_decode.c z80_handlers.c z80_plan.c z80_sites.c
  wsg.c wsg_dsp.c
  ay8910.c mc6803.c mc6803_peripherals.c msm5205.c
  mb8841.c
)
