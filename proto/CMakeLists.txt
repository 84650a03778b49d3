coinop_library(proto SOURCES bytes.c)
