if(COINOP_SERVER)
  coinop_fuzzer(client_messages SOURCES client_messages.c USES net cli_parsers)
endif()
