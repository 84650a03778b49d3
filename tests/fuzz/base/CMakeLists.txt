if(COINOP_SERVER)
  coinop_fuzzer(url SOURCES url_fuzzer.c USES base)
endif()
