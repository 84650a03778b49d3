if(COINOP_SERVER)
  coinop_library(flat_z80 SOURCES flat_z80.c USES chips)
  coinop_unit_test(z80_vectors SOURCES vectors.c USES flat_z80)
endif()
