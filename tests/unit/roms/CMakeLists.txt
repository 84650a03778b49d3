if(COINOP_SERVER)
  coinop_unit_test(catalogue SOURCES catalogue_test.c USES roms)
  coinop_unit_test(library SOURCES library_test.c USES roms)
endif()
