if(COINOP_SERVER)
  coinop_fuzzer(replay SOURCES replay_fuzzer.c exercise.c USES room cli_parsers)
  coinop_fuzzer(room_checkpoint SOURCES room_checkpoint_fuzzer.c exercise.c USES room cli_parsers)
endif()
