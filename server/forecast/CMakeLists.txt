coinop_library(forecast
  SOURCES copies.c forecaster.c lead.c lookahead.c plan.c stamps.c
  USES base boards proto registry roms timeline)
