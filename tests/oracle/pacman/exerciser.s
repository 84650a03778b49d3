; Exercises a whole board and leaves a trace of all it saw in RAM. exerciser.mjs supplies the
; capitalised constants and the tables. Everything stays clear of Ms. Pac-Man's patches and traps.

boots   = WORK + 0x00
count   = WORK + 0x02           ; interrupts served
hash    = WORK + 0x04           ; of all that the handler read
seed    = WORK + 0x06
again   = WORK + 0x08           ; the handler has just left the interrupt line up
soupsum = WORK + 0x0a
routine = WORK + 0x10           ; a few instructions, run from RAM
entries = WORK + 0x20           ; counts of IM 0, IM 1 and IM 2 interrupts
at_boot = WORK + 0x40           ; the registers as a reset leaves them
keys    = WORK + 0x80           ; a copy of try_keys
trace   = WORK + 0x100          ; a byte of the hash for each frame
stack   = WORK + 0x3e0

        .org 0
        jp boot

        .org 0x08               ; IM 0
        push hl
        ld hl,#entries
        jp handler

        .org 0x38               ; IM 1, and IM 0 on Pengo
        push hl
        ld hl,#entries + 1
        jp handler

        .org 0x40
mode2:  push hl
        ld hl,#entries + 2
handler:
        inc (hl)
        push af
        push bc
        push de
        ld de,(hash)
        ld hl,#8                ; where the interrupt struck shows any error in timing
        add hl,sp
        ld a,(hl)
        call mix
        ld a,r
        call mix
        ld (hash),de

        ld a,(count)            ; now and then, return without lowering the line
        and #7
        jr nz,serve
        ld hl,#again
        inc (hl)
        bit 0,(hl)
        jr nz,return

serve:  xor a
        ld (IRQ_ON),a
        call watchdog
        call read_ports
        call probe
        .if THOROUGH
        call sweep
        .endif
        call protection
        ld (hash),de
        call set_latches
        call play
        call choose_mode
        ld hl,(count)
        inc hl
        ld (count),hl
        ld h,#>trace
        ld (hl),e
        ld a,#1
        ld (IRQ_ON),a
return: pop de
        pop bc
        pop af
        pop hl
        ei
        reti

; Folds A into DE.
mix:    add a,e
        rlca
        ld e,a
        add a,d
        ld d,a
        ret

; HL = the next number of a 16-bit xorshift.
random: ld hl,(seed)
        ld a,h
        rra
        ld a,l
        rra
        xor h
        ld h,a
        ld a,l
        rra
        ld a,h
        rra
        xor l
        ld l,a
        xor h
        ld h,a
        ld (seed),hl
        ret

; Kicks the watchdog, except from frame STARVE_FROM until it has bitten once.
watchdog:
        .if THOROUGH
        ld a,(boots)
        dec a
        jr nz,1$
        ld a,(count)
        cp #STARVE_FROM
        ret nc
        .endif
1$:     ld (KICK),a
        ret

read_ports:
        ld hl,#PORTS
        ld bc,#0x40
1$:     ld a,(hl)
        call mix
        add hl,bc
        ld a,l
        or a
        jr nz,1$
        out (1),a
        .if EPOS
        jp keys

; Counts up to another key, or past them, reads some ROM, and counts back. It must run from RAM.
try_keys:
        ld a,(count)
        ld l,a
        ld h,#0x30
        and #15
        inc a
        ld b,a
        ld c,a
1$:     in a,(0x64)
        djnz 1$
        ld b,#16
2$:     add a,(hl)
        rlca
        inc hl
        djnz 2$
        ld l,a
        ld b,c
3$:     in a,(0x6b)
        djnz 3$
        add a,l
        jp mix
try_keys_end:
        .else
        in a,(0)
        jp mix
        .endif

; Each entry of `probes` is a mask and a base for a random address, and 1 to write or 0 to read.
probe:  push ix
        ld ix,#probes
        ld b,#PROBE_COUNT
1$:     call random
        ld c,l
        call random
        ld a,l
        and 0(ix)
        or 2(ix)
        ld l,a
        ld a,h
        and 1(ix)
        or 3(ix)
        ld h,a
        bit 0,4(ix)
        jr z,2$
        ld (hl),c
        jr 3$
2$:     ld a,(hl)
        call mix
3$:     push bc
        ld bc,#5
        add ix,bc
        pop bc
        djnz 1$
        pop ix
        ret

; Reads one page a frame, so all 64 KiB in the end, with any auxiliary board switched in.
sweep:  ld a,(count)
        ld h,a
        ld l,#0
1$:     ld a,(0x3ff8)
        ld a,(hl)
        add a,e
        rlca
        ld e,a
        inc l
        jr nz,1$
        ret

; Steps Crush Roller's protection through its whole sequence, then leaves it idle for a while.
protection:
        ld hl,#LATCH + 4
        ld (hl),#3
        ld a,(count)
        sub #160
        cp #80
        jr c,2$
        ld b,#23
1$:     ld (hl),#1
        djnz 1$
        ret
2$:     ld (hl),#0
        ret

; Flip and Pengo's three banks follow the low bits of the count, through mirrors if there are any.
set_latches:
        ld a,(count)
        ld (FLIP),a
        rrca
        ld (LATCH + 2),a
        rrca
        ld (LATCH + 6 + LATCH_MIRROR),a
        rrca
        ld (LATCH + 7),a
        ret

; Every 16 frames have their own 32 sound registers. Register 0 is unused and holds the enable bit.
play:   ld a,(count)
        and #0xf0
        ld l,a
        ld h,#0
        add hl,hl
        ld bc,#tones
        add hl,bc
        ld a,(hl)
        ld (SOUND_ON),a
        push de
        ld de,#SOUND
        ld bc,#16
        ldir
        ld de,#SOUND_HIGH
        ld c,#16
        ldir
        pop de
        ret

choose_mode:
        ld a,(count)
        rrca
        jr c,2$
        im 1
        rrca
        ret c
        im 0
        ld a,#0xcf              ; RST 08
        out (0),a
        ret
2$:     im 2
        rrca
        ld a,#VECTOR_1
        jr c,3$
        ld a,#VECTOR_2
3$:     out (VECTOR_PORT),a
        ret

boot:   ld (at_boot),sp
        ld sp,#at_boot + 0x20
        push af
        push bc
        push de
        push hl
        push ix
        push iy
        ld a,i
        push af
        ld a,r
        push af
        ld sp,#stack
        ld a,#>VECTORS
        ld i,a
        ld hl,#boots
        inc (hl)
        ld a,(hl)
        dec a
        jr nz,1$
        ld hl,#SEED
        ld (seed),hl
        ld hl,#PICTURE          ; random bytes
        ld de,#VIDEO
        ld bc,#VIDEO_SIZE
        ldir
1$:     ld hl,#in_ram
        ld de,#routine
        ld bc,#IN_RAM_SIZE
        ldir
        .if EPOS
        ld hl,#try_keys
        ld de,#keys
        ld bc,#try_keys_end - try_keys
        ldir
        .endif
        call choose_mode
        ld a,#1
        ld (IRQ_ON),a
        ei

main:   call soup
        call routine
        .if THOROUGH
        ld a,(count)
        and #0x0c
        jr nz,1$
        halt
1$:     cp #0x0c                ; an interrupt has to wait for the EI
        jr nz,main
        di
        call soup
        ei
        .endif
        jr main

; Folds AF, BC, DE and HL into `soupsum`, and changes none of them.
taste:  push hl
        push de
        push af
        add hl,bc
        add hl,de
        pop de
        push de
        add hl,de
        ld de,(soupsum)
        add hl,de
        add hl,de
        add hl,de
        ld (soupsum),hl
        pop af
        pop de
        pop hl
        ret
