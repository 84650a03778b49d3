coinop_need(NATS libnats libnats-dev)

coinop_library(cluster
  SOURCES bus.c cluster.c ledger.c roster.c steward.c takeover.c
  USES arcade PkgConfig::NATS)
