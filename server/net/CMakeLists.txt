coinop_library(net
  SOURCES deadlines.c lws_events.c net.c route_table.c worker.c
  SHOWS net.h
  USES arcade base http letters proto room stream PkgConfig::LWS PkgConfig::SSL)
