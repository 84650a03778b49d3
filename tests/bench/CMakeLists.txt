add_executable(bench-load load/load.c load/reference.c load/visitor.c load/websocket.c)
target_link_libraries(bench-load PRIVATE room)

add_executable(bench-send bare_send.c)
target_link_libraries(bench-send PRIVATE base)

# x264 is only a baseline, so the tests build without it.
pkg_check_modules(X264 QUIET IMPORTED_TARGET x264)
if(X264_FOUND)
  coinop_need(OPUS opus libopus-dev)
  add_executable(bench-codecs EXCLUDE_FROM_ALL codecs.c)
  target_link_libraries(bench-codecs PRIVATE cli_parsers roms PkgConfig::X264 PkgConfig::OPUS)
endif()

coinop_node_test(load_generator generator.test.mjs e2e)
