// The sound board's part of a saved state.
#include "m52_sound.h"

static void state_bytes(struct state *state, uint8_t *const *fields, size_t count)
{
    for (size_t i = 0; i < count; i++)
        state_u8(state, fields[i], UINT8_MAX);
}

static void state_mc6803(struct state *state, struct mc6803 *cpu)
{
    struct mc6803_timer *timer = &cpu->timer;
    struct mc6803_serial *serial = &cpu->serial;
    uint16_t *const words[] = {&cpu->pc,           &cpu->sp,        &cpu->x,
                               &timer->counter,    &timer->compare, &timer->capture,
                               &serial->send_shift};
    uint8_t *const bytes[] = {&cpu->a,
                              &cpu->b,
                              &cpu->cc,
                              &cpu->port2_pins,
                              &cpu->port3_control,
                              &cpu->ram_control,
                              &timer->status,
                              &timer->seen,
                              &serial->mode,
                              &serial->status,
                              &serial->seen,
                              &serial->received,
                              &serial->to_send,
                              &serial->receive_shift,
                              &serial->receive_bits};
    bool *const bits[] = {&cpu->irq, &cpu->nmi_pending, &cpu->irq_delayed, &cpu->waiting,
                          &serial->send_level};
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++)
        state_u16(state, words[i], UINT16_MAX);
    state_bytes(state, bytes, sizeof bytes / sizeof bytes[0]);
    for (size_t i = 0; i < sizeof bits / sizeof bits[0]; i++)
        state_bool(state, bits[i]);
    state_memory(state, cpu->direction, sizeof cpu->direction);
    state_memory(state, cpu->data, sizeof cpu->data);
    state_memory(state, cpu->ram, sizeof cpu->ram);
    state_i32(state, &cpu->cycle, 0, MC6803_MAX_OVERSHOOT);
}

static void state_msm5205(struct state *state, struct msm5205 *msm)
{
    state_u8(state, &msm->rate, MSM5205_STOPPED);
    state_bool(state, &msm->four_bits);
    state_bool(state, &msm->held);
    state_bool(state, &msm->vck);
    state_u8(state, &msm->code, 15);
    state_u8(state, &msm->index, MSM5205_MAX_INDEX);
    state_i16(state, &msm->signal, MSM5205_MIN_SIGNAL, MSM5205_MAX_SIGNAL);
    state_u8(state, &msm->to_edge, MSM5205_MAX_HALF_PERIOD);
    state_u8(state, &msm->to_decode, MSM5205_DECODE_DELAY);
    state_require(state, (msm->to_edge == 0) == (msm->rate == MSM5205_STOPPED));
}

void m52_sound_state(struct m52_sound *sound, struct state *state)
{
    uint8_t *const latches[] = {&sound->command, &sound->ay_bus, &sound->ay_control};
    state_mc6803(state, &sound->cpu);
    for (unsigned chip = 0; chip < M52_AYS; chip++)
        state_ay8910(state, &sound->ays[chip], AY8910_MAX_LEVEL);
    state_msm5205(state, &sound->adpcm);
    state_bytes(state, latches, sizeof latches / sizeof latches[0]);
    state_u32(state, &sound->start_time, M52_TIME_PER_TICK - 1);
    m52_mixer_state(&sound->mixer, state);
}
