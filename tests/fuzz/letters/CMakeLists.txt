if(COINOP_SERVER)
  coinop_fuzzer(parcel SOURCES parcel_fuzzer.c USES room)
endif()
