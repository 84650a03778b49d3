; The sound board's program. It sleeps in WAI and works only in interrupts:
;   IRQ             a command from the game starts a cue
;   output compare  60 ticks a second, each of which advances every voice
;   NMI             the MSM5205 wants a code; its clock runs only while a sample plays
; Voices 0-2 are AY 0 and 3-5 are AY 1, whose last channel is noise. Voices 6 and 7 both start
; samples, and a sample of voice 7 is not interrupted by voice 6. tools/m52_score.c makes the data.
        processor 6803

DIRECTION1      equ $00
DIRECTION2      equ $01
AY_BUS          equ $02
AY_CONTROL      equ $03
TIMER_STATUS    equ $08
TIMER_COMPARE   equ $0b
ADPCM_CODE      equ $0801
IRQ_ACKNOWLEDGE equ $1000

COMPARE_INTERRUPT equ $08
TICK_CYCLES     equ 14915

SELECT_AY0      equ $08         ; bits of AY_CONTROL
SELECT_AY1      equ $10
REGISTER_NUMBER equ $04
STROBE          equ $01

AY_NOISE        equ 6
AY_MIXER        equ 7
AY_LEVEL        equ 8
AY_COMMAND      equ 14          ; AY 0's ports
AY_ADPCM        equ 15
ADPCM_RUN       equ $10         ; 4-bit codes at 4000 Hz
ADPCM_RESET     equ $11
ADPCM_STOP      equ $1d

OP_INSTRUMENT   equ $50         ; below it: 0 is a rest, and the others are notes
OP_LENGTH       equ $80
OP_STOP         equ $e0
OP_RETURN       equ $e1
OP_JUMP         equ $e2
OP_CALL         equ $f4         ; plus the transposition

VOICES          equ 8
NOISE_VOICE     equ 5
DRUM_VOICE      equ 6

; A voice.
POSITION        equ 0           ; in its track; the high byte is 0 when the voice is stopped
RETURN_TO       equ 2
WAIT            equ 4           ; ticks until the next event
LENGTH          equ 5
TRANSPOSITION   equ 6
PRIORITY        equ 7
INSTRUMENT      equ 8           ; an offset in envelopes: the slide, then the levels
ENVELOPE        equ 9           ; the offset of the next level
PERIOD          equ 10
VOICE_BYTES     equ 12

        seg.u ram
        org $80
voices          ds VOICES * VOICE_BYTES - 4     ; the last voice needs no instrument or period
voice           ds 2
voice_number    ds 1
channel         ds 1
chip            ds 1
idle_code       ds 1
sample_at       ds 2
sample_end      ds 2
sample_half     ds 1
sample_owner    ds 1            ; the voice whose sample plays, or 0
clock_runs      ds 1
; The 23 bytes above are the stack. It holds at most two interrupts (14) and three calls (6).

        seg rom
        org $f000

reset   subroutine
        lds #$ff
        ldx #$80
.clear  clr 0,x
        inx
        cpx #$100
        bne .clear
        ldaa #$ff
        staa DIRECTION1
        staa DIRECTION2
        ldaa #SELECT_AY1
        staa chip
        ldd #%00011100 << 8 | AY_MIXER  ; two tones and a noise
        bsr write_ay
        ldaa #ADPCM_STOP
        bsr control_adpcm
        ldd #%10111000 << 8 | AY_MIXER  ; three tones, and port B drives the MSM5205
        bsr write_ay
        ldaa #COMPARE_INTERRUPT
        staa TIMER_STATUS
        cli
.sleep  wai
        bra .sleep

; Writes A to the MSM5205's control pins.
control_adpcm
        ldab #SELECT_AY0
        stab chip
        ldab #AY_ADPCM
; Writes A to register B of the chosen chip. Keeps A and X.
write_ay
        stab AY_BUS
        ldab chip
        orab #REGISTER_NUMBER | STROBE
        stab AY_CONTROL
        decb
        stab AY_CONTROL
        staa AY_BUS
        ldab chip
        incb
        stab AY_CONTROL
        decb
        stab AY_CONTROL
        rts

on_command subroutine
        ldab #AY_COMMAND
        stab AY_BUS
        ldab #SELECT_AY0 | REGISTER_NUMBER | STROBE
        stab AY_CONTROL
        ldab #SELECT_AY0
        stab AY_CONTROL
        clr DIRECTION1
        ldab AY_BUS
        ldaa #$ff
        staa DIRECTION1
        aslb
        bcc .done               ; the interrupt repeats until the game sets bit 7
        staa IRQ_ACKNOWLEDGE
        tstb
        beq .done
        cmpb #2 * CUE_COUNT
        bhi .done
        ldx #cues - 2
        abx
        ldx 0,x
        ldaa 0,x
        staa channel            ; the cue's priority
.voice  ldaa 1,x
        bmi .done
        pshx
        ldx 2,x
        stx voice
        ldab #VOICE_BYTES
        mul
        ldx #voices
        abx
        ldaa channel
        cmpa PRIORITY,x
        bcs .next
        staa PRIORITY,x
        ldd voice
        std POSITION,x
        ldaa #1
        staa WAIT,x
        clr TRANSPOSITION,x
.next   pulx
        ldab #3
        abx
        bra .voice
.done   rti

on_tick subroutine
        ldaa TIMER_STATUS       ; with the write below, this clears the interrupt
        ldd TIMER_COMPARE
        addd #TICK_CYCLES
        std TIMER_COMPARE
        clr voice_number
        ldx #voices
.voice  ldaa POSITION,x
        beq .next
        stx voice
        dec WAIT,x
        bne .sound
        bsr read_events
.sound  ldaa voice_number
        cmpa #DRUM_VOICE
        bcc .played
        jsr sound_voice
.played ldx voice
.next   ldab #VOICE_BYTES
        abx
        inc voice_number
        ldaa voice_number
        cmpa #VOICES
        bne .voice
        ldaa sample_owner
        bne .done
        ldaa clock_runs
        beq .done
        clr clock_runs
        ldaa #ADPCM_STOP
        jsr control_adpcm
.done   rti

; Follows the voice's track up to its next note, rest or end.
read_events subroutine
        ldx POSITION,x
.event  ldab 0,x
        inx
        cmpb #OP_INSTRUMENT
        bcs .note
        cmpb #OP_STOP
        bcc .flow
        pshx
        tstb
        bmi .length
        ldx #instruments - OP_INSTRUMENT
        abx
        ldab 0,x
        ldx voice
        stab INSTRUMENT,x
        pulx
        bra .event
.length subb #OP_LENGTH - 1
        ldx voice
        stab LENGTH,x
        pulx
        bra .event

.flow   beq .stop
        cmpb #OP_JUMP
        beq .jump
        bcs .return
        pshx
        ldx voice
        subb #OP_CALL
        stab TRANSPOSITION,x
        pula
        pulb
        std RETURN_TO,x
        ldx RETURN_TO,x
.jump   ldx 0,x
        bra .event
.return ldx voice
        clr TRANSPOSITION,x
        ldx RETURN_TO,x
        inx                     ; past the phrase's address
        inx
        bra .event
.stop   ldx voice
        clr POSITION,x
        clr PRIORITY,x
        bra .rest

.note   pshx
        ldx voice
        pula
        staa POSITION,x
        pula
        staa POSITION + 1,x
        ldaa LENGTH,x
        staa WAIT,x
        tstb
        beq .rest
        ldaa voice_number
        cmpa #DRUM_VOICE
        bcc start_sample
        clra
        addb TRANSPOSITION,x
        ldx #periods - 2
        abx
        abx
        pshb
        ldab voice_number
        cmpb #NOISE_VOICE
        pulb
        beq .period             ; a noise's note is its period
        ldd 0,x
.period ldx voice
        std PERIOD,x
        ldaa INSTRUMENT,x
        inca
        staa ENVELOPE,x
        rts
.rest   ldaa voice_number
        cmpa #DRUM_VOICE
        bcc .done
        clr ENVELOPE,x
.done   rts

; Starts sample B (from 1) for voice A.
start_sample subroutine
        cmpa sample_owner
        bcs .done
        clr sample_owner
        aslb
        aslb
        ldx #samples - 4
        abx
        ldd 0,x
        std sample_at
        ldd 2,x
        std sample_end
        clr sample_half
        ldaa #ADPCM_RESET
        staa clock_runs
        jsr control_adpcm
        ldab #60                ; a reset takes effect only at a sample clock, so wait for one
.wait   decb
        bne .wait
        ldaa #ADPCM_RUN
        jsr control_adpcm
        ldaa voice_number
        staa sample_owner
.done   rts

; Gives voice A's channel its level and period for this tick.
sound_voice subroutine
        ldab #SELECT_AY0
        cmpa #3
        bcs .chosen
        suba #3
        ldab #SELECT_AY1
.chosen stab chip
        staa channel
        ldx voice
        ldab ENVELOPE,x
        ldx #envelopes
        abx
        ldaa 0,x
        bmi .held
        ldx voice
        inc ENVELOPE,x
.held   anda #15
        ldab channel
        addb #AY_LEVEL
        jsr write_ay
        ldx voice
        ldab INSTRUMENT,x
        ldx #envelopes
        abx
        clra
        ldab 0,x
        bpl .slide
        deca
.slide  ldx voice
        addd PERIOD,x
        std PERIOD,x
        ldab voice_number
        cmpb #NOISE_VOICE
        beq .noise
        ldab channel
        sec
        rolb
        jsr write_ay
        ldaa PERIOD + 1,x
        ldab channel
        aslb
        jmp write_ay
.noise  ldaa PERIOD + 1,x
        ldab #AY_NOISE
        jmp write_ay

on_sample_clock subroutine
        ldaa sample_owner
        beq .idle
        ldx sample_at
        ldaa 0,x
        com sample_half
        beq .second
        lsra
        lsra
        lsra
        lsra
        staa ADPCM_CODE
        rti
.second staa ADPCM_CODE
        inx
        stx sample_at
        cpx sample_end
        bne ignore
        clr sample_owner
        rti
.idle   ldaa idle_code          ; the smallest step up and down in turn holds the level
        eora #8
        staa idle_code
        staa ADPCM_CODE
ignore  rti

        include "score.inc"

        org $fff0
        dc.w ignore, ignore, on_tick, ignore, on_command, ignore, on_sample_clock, reset
