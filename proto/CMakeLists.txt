coinop_library(proto
  SOURCES artwork.c bytes.c compositor.c damage.c forecast_codec.c patch.c patch_codec.c
          scene_decode.c scene_encode.c)
# So that the client can leave out the encoders.
target_compile_options(proto PRIVATE -ffunction-sections -fdata-sections)
