if(COINOP_SERVER)
  add_executable(scene_streams scene_streams.c)
  target_link_libraries(scene_streams PRIVATE random_scenes)
  set_target_properties(scene_streams PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)

  foreach(name scenes regulator pacer parsing connection devices)
    coinop_node_test(web_${name} ${name}.test.mjs unit)
  endforeach()
endif()

if(COINOP_SERVER AND COINOP_CLIENT)
  add_executable(forecast_streams forecast_streams.c)
  target_include_directories(forecast_streams PRIVATE ..)
  target_link_libraries(forecast_streams PRIVATE core random_scenes)
  set_target_properties(forecast_streams PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
  coinop_node_test(web_forecast forecast.test.mjs unit)
endif()
