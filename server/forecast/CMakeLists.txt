coinop_library(forecast
  SOURCES forecaster.c lead.c lookahead.c plan.c stamps.c
  USES base boards proto registry roms timeline)
