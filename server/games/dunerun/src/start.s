; Power-up and the interrupt. There are no initialised variables: work RAM starts as zeros.
        .module start
        .globl  _main

RAM = 0xE000
RAM_BYTES = 0x800

        .area   _HEADER (ABS)
        .org    0
        di
        ld      sp, #RAM + RAM_BYTES
        ld      hl, #RAM
        ld      de, #RAM + 1
        ld      bc, #RAM_BYTES - 1
        ld      (hl), #0
        ldir
        im      1
        ei
        jp      _main

; All work is done between HALTs, so the interrupt only counts.
        .org    0x38
        push    af
        push    hl
        ld      hl, #vblanks
        inc     (hl)
        pop     hl
        pop     af
        ei
        ret

        .area   _CODE
        .area   _HOME
        .area   _INITIALIZER
        .area   _GSINIT
        .area   _GSFINAL
        .area   _DATA
; The first two bytes of RAM. They differ if a frame's work has ever run into the next frame.
vblanks:
        .ds     1
_frames::
        .ds     1
        .area   _INITIALIZED
