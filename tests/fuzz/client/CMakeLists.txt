if(COINOP_CLIENT)
  coinop_fuzzer(server_messages SOURCES server_messages.c USES front)
endif()
