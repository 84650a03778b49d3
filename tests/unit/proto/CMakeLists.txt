coinop_library(random_scenes SOURCES random_scenes.c random_bitmaps.c USES proto PkgConfig::CMOCKA)
target_include_directories(random_scenes PRIVATE ..)

coinop_unit_test(proto_wire SOURCES wire.c USES proto)
coinop_unit_test(proto_codec SOURCES codec.c USES random_scenes)
coinop_unit_test(proto_compositor SOURCES compositor.c USES random_scenes)
coinop_unit_test(proto_forecast SOURCES forecast.c USES random_scenes)
coinop_unit_test(proto_bitmap SOURCES bitmap.c USES random_scenes)
coinop_unit_test(proto_bitmap_cost SOURCES bitmap_cost.c USES random_scenes)
