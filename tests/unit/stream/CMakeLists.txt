if(COINOP_SERVER)
  coinop_unit_test(stream_lag SOURCES lag.c USES stream)
endif()
