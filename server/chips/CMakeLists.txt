coinop_library(chips SOURCES
  z80.c wsg.c
  ay8910.c mc6803.c mc6803_peripherals.c msm5205.c
)

# coinop_interpreter(SOURCE...): for mc6803.c and files that include z80_core.h.
# GCC would otherwise merge the
# opcodes' separate jumps into one, and pack the Z80's registers into vector registers.
function(coinop_interpreter)
  if(CMAKE_C_COMPILER_ID STREQUAL GNU)
    set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS
                                "-fno-gcse;-fno-crossjumping;-fno-tree-slp-vectorize")
  endif()
endfunction()
coinop_interpreter(mc6803.c)
