coinop_need(SQLITE sqlite3 libsqlite3-dev)

coinop_library(store SOURCES database.c replay_shares.c store.c SHOWS store.h
  USES base proto PkgConfig::SQLITE)
