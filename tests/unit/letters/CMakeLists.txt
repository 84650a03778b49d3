if(COINOP_SERVER)
  coinop_unit_test(letters SOURCES letters_test.c USES letters)
endif()
