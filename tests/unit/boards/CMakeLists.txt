if(COINOP_SERVER)
  coinop_unit_test(wsg SOURCES wsg.c USES chips m)
  coinop_unit_test(machines SOURCES machines.c random_board.c USES boards)
endif()
