coinop_library(proto
  SOURCES artwork.c bitmap.c bitmap_decode.c bitmap_encode.c bitmap_runs.c bits.c blit.c
          blit_choice.c bytes.c compositor.c damage.c forecast_codec.c patch.c patch_blits.c
          patch_codec.c scene_decode.c scene_encode.c)
# So that the client can leave out the encoders.
target_compile_options(proto PRIVATE -ffunction-sections -fdata-sections)
