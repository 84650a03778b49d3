coinop_fuzzer(bitmaps SOURCES bitmaps.c USES proto)
