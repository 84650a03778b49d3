// Marks the function that holds a CPU's opcodes.
#pragma once

// GCC would merge the opcodes' separate jumps into one, and pack registers into vectors.
#ifdef __clang__
#define CPU_INTERPRETER __attribute__((noinline))
#else
#define CPU_INTERPRETER                                                                            \
    __attribute__((noinline, optimize("no-gcse", "no-crossjumping", "no-tree-slp-vectorize")))
#endif
