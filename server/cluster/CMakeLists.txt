coinop_need(NATS libnats libnats-dev)

coinop_library(cluster
  SOURCES bus.c cluster.c cluster_calls.c cluster_parcels.c jetstream.c leases.c offers.c
          record_parts.c replay_finder.c replay_news.c roster.c roster_news.c score_sync.c takeover.c
  SHOWS cluster.h
  USES arcade base boards letters proto registry roms room scores store timeline PkgConfig::NATS)
