coinop_node_test(bitmap_server server.test.mjs e2e)
# Under a sanitizer, Arabian's branches need more than a frame's time, and rightly give way.
if(NOT COINOP_SANITIZE)
  coinop_node_test(bitmap_forecast forecast.test.mjs e2e)
endif()
coinop_node_test(browser_bitmap browser.test.mjs e2e browser)
if(COINOP_CLIENT)
  coinop_node_test(bitmap_sdl sdl.test.mjs e2e sdl cluster)
endif()
