; Power-up and the interrupt vector, for the Pac-Man, Pengo and Rally-X boards. There are no
; initialised variables: all of the work RAM starts as zeros.
        .module start
        .globl  _main, _on_vblank, s__DATA

RAM_BYTES = 0x3F0               ; up to the Pac-Man board's sprite attributes
VECTOR = 0xFE

        .area   _HEADER (ABS)
        .org    0
        di
        ld      hl, #s__DATA
        ld      de, #s__DATA + 1
        ld      bc, #RAM_BYTES - 1
        ld      (hl), #0
        ldir
        ex      de, hl
        ld      sp, hl
        xor     a
        ld      i, a
        im      2
        ld      a, #VECTOR
        out     (0), a          ; Pengo has no such port
        jp      _main

; Pengo always supplies FF, and the others the vector byte written above. The handler's address
; has two equal bytes, so one table serves all.
        .org    VECTOR
        .db     1, 1, 1
        jp      _on_vblank      ; at 0101

        .area   _CODE
        .area   _HOME
        .area   _INITIALIZER
        .area   _GSINIT
        .area   _GSFINAL
        .area   _DATA
        .area   _INITIALIZED
