#include "sound.h"

#include "cabinet.h" // the game's own, for SOUND_REGISTERS and FRAME_SPEND

// A tune has a part for each voice, or 0. A part is a list of codes: a note (0 for a rest) followed
// by its length in frames, or one of those below. An instrument is a wave, a slide and then a
// volume for each frame.
#include "tune_data.h"

enum { CODE_INSTRUMENT = 0x80, CODE_REPEAT = 0xFE, CODE_END = 0xFF };
enum { INSTRUMENT_WAVE, INSTRUMENT_SLIDE, INSTRUMENT_VOLUMES };
enum { ENVELOPE_LAST = 0x80, VOICES = 3, VOICE_REGISTERS = 5 };
enum { REGISTER_WAVE = 0x05, REGISTER_FINE_STEP = 0x10, REGISTER_STEP, REGISTER_VOLUME = 0x15 };

struct track {
    const uint8_t *next; // 0 when idle
    const uint8_t *start, *instrument, *volume;
    uint16_t step;
    uint8_t frames_left, tune;
};

static const uint8_t silence = ENVELOPE_LAST;
// The music's three, then the effects'.
static struct track tracks[2 * VOICES];
static bool muted;

static void start(struct track *track, uint8_t tune)
{
    const uint8_t *const *part = tunes[tune];
    for (uint8_t voices = VOICES; voices; voices--, track++, part++) {
        if (!*part || (track->next && track->tune > tune))
            continue;
        track->next = track->start = *part;
        track->frames_left = 1;
        track->tune = tune;
    }
}

void sound_stop_music(void)
{
    tracks[0].next = tracks[1].next = tracks[2].next = 0;
}

void sound_music(uint8_t tune)
{
    sound_stop_music();
    start(tracks, tune);
}

void sound_effect(uint8_t tune)
{
    FRAME_SPEND(2);
    start(tracks + VOICES, tune);
}

void sound_mute(bool mute)
{
    muted = mute;
}

static void begin_note(struct track *track)
{
    const uint8_t *next = track->next;
    uint8_t code;
    while ((code = *next++) >= CODE_INSTRUMENT) {
        if (code == CODE_END) {
            track->next = 0;
            return;
        }
        if (code == CODE_REPEAT)
            next = track->start;
        else
            track->instrument = instruments[(uint8_t)(code - CODE_INSTRUMENT)];
    }
    track->frames_left = *next;
    track->next = next + 1;
    track->step = note_steps[code];
    track->volume = code ? track->instrument + INSTRUMENT_VOLUMES : &silence;
}

// Returns whether the track is still playing.
static bool advance(struct track *track)
{
    if (!track->next)
        return false;
    if (!--track->frames_left) {
        begin_note(track);
        return track->next != 0;
    }
    if (!(*track->volume & ENVELOPE_LAST)) {
        track->volume++;
        track->step += (int8_t)track->instrument[INSTRUMENT_SLIDE] * 16;
    }
    return true;
}

// Each register takes four bits and ignores the rest.
static void set_step(uint16_t step, volatile uint8_t *registers)
{
    *registers++ = (uint8_t)step >> 4;
    *registers++ = step >> 8;
    *registers++ = (uint8_t)(step >> 8) >> 4;
    *registers = 0;
}

static void play(const struct track *track, volatile uint8_t *registers)
{
    registers[REGISTER_WAVE] = track->instrument[INSTRUMENT_WAVE];
    registers[REGISTER_VOLUME] = *track->volume;
    // Only the first voice has the lowest digit. The others round it away.
    uint16_t step = track->step;
    if (registers == SOUND_REGISTERS)
        registers[REGISTER_FINE_STEP] = (uint8_t)step;
    else
        step += 8;
    set_step(step, registers + REGISTER_STEP);
}

static void update_voice(struct track *track, volatile uint8_t *registers)
{
    bool playing = advance(track);
    if (advance(track + VOICES))
        track += VOICES;
    else if (!playing)
        track = 0;
    if (track && !muted)
        play(track, registers);
    else
        registers[REGISTER_VOLUME] = 0;
}

void sound_update(void)
{
    update_voice(tracks, SOUND_REGISTERS);
    update_voice(tracks + 1, SOUND_REGISTERS + VOICE_REGISTERS);
    update_voice(tracks + 2, SOUND_REGISTERS + 2 * VOICE_REGISTERS);
}
