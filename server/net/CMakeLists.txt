coinop_library(net
  SOURCES deadlines.c lws_events.c net.c route_table.c worker.c
  USES arcade http stream PkgConfig::LWS PkgConfig::SSL)
