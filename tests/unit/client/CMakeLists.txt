if(COINOP_CLIENT)
  foreach(name link pacing presses regulator session)
    coinop_unit_test(client_${name} SOURCES ${name}.c USES core)
  endforeach()
  target_compile_definitions(test_client_pacing PRIVATE
                             PACER_VECTORS="${CMAKE_CURRENT_SOURCE_DIR}/pacer_vectors.txt")
  coinop_unit_test(client_input SOURCES input.c USES front)
  coinop_unit_test(client_display SOURCES display.c USES front random_scenes)
endif()
