if(COINOP_SERVER AND COINOP_CLIENT)
  # The client and the server have headers of one name, so each side is compiled by itself.
  add_library(forecast_screen STATIC screen.c)
  target_include_directories(forecast_screen PRIVATE ${PROJECT_SOURCE_DIR}/tests/unit)
  target_link_libraries(forecast_screen PRIVATE core PkgConfig::CMOCKA)
  add_library(forecast_arena STATIC arena.c)
  target_link_libraries(forecast_arena PUBLIC room_rig stream forecast_screen)
  target_include_directories(forecast_arena PUBLIC . ../room)

  foreach(name play property script)
    coinop_unit_test(forecast_${name} SOURCES ${name}_test.c USES forecast_arena)
  endforeach()
  target_compile_definitions(test_forecast_script PRIVATE
                             SERVER_PROGRAM="$<TARGET_FILE:coinop-server>")
  add_dependencies(test_forecast_script coinop-server)
endif()
