if(COINOP_SERVER)
  coinop_fuzzer(client_messages SOURCES client_messages.c USES http stream cli_parsers)
endif()
