coinop_library(proto SOURCES artwork.c bytes.c compositor.c damage.c scene_decode.c scene_encode.c)
