coinop_library(base SOURCES log.c text.c USES proto)
