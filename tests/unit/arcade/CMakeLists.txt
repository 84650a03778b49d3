if(COINOP_SERVER)
  coinop_unit_test(metronome SOURCES metronome.c USES arcade)
endif()
