coinop_library(proto
  SOURCES artwork.c bytes.c compositor.c damage.c forecast_codec.c patch.c patch_codec.c
          scene_decode.c scene_encode.c)
