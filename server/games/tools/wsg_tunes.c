// Turns tunes written as text into the wave PROM and note tables for the three-voice WSG.
// docs/glowworm.md describes the text.
//
//     wsg_tunes FILE
//
// Writes waves.bin, tunes.h (a number for each tune) and tune_data.h, the tables that
// shared/sound.c plays and describes.
#include "rom_tool.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { VOICES = 3, WAVES = 8, WAVE_SAMPLES = 32, INSTRUMENTS = 32, PART_MAX_BYTES = 1024 };
enum { LOWEST_OCTAVE = 2, HIGHEST_OCTAVE = 7, NOTES = 12 * (HIGHEST_OCTAVE - LOWEST_OCTAVE + 1) };
enum { CODE_REST = 0, CODE_INSTRUMENT = 0x80, CODE_REPEAT = 0xFE, CODE_END = 0xFF };
enum { ENVELOPE_LAST = 0x80, SLIDE_UNIT = 16 };

// What one voice plays in the tune being read.
struct part {
    uint8_t codes[PART_MAX_BYTES];
    int size, steps, instrument;
    int length_index; // where the latest note keeps its length; 0 before the first
};

static struct names wave_names, instrument_names, tune_names;
static uint8_t waves[WAVES][WAVE_SAMPLES];
// How far each instrument has moved a note's step by the end of its volumes.
static int slide_totals[INSTRUMENTS];
static struct part parts[VOICES];
static bool tune_open, tune_repeats;
static int step_frames;
static FILE *out;

static int hex_digit(char digit)
{
    return tool_number((const char[]){'0', 'x', digit, 0}, 0, 15);
}

static void add_wave(const char *name, const char *samples)
{
    uint8_t *wave = waves[names_add(&wave_names, name, WAVES)];
    if (strlen(samples) != WAVE_SAMPLES)
        tool_fail("a wave has %d samples, not %zu", WAVE_SAMPLES, strlen(samples));
    for (int i = 0; i < WAVE_SAMPLES; i++)
        wave[i] = hex_digit(samples[i]);
}

static void add_instrument(const char *name, const char *wave, const char *slide,
                           const char *volumes)
{
    int instrument = names_add(&instrument_names, name, INSTRUMENTS);
    int slide_per_frame = tool_number(slide, -128, 127);
    slide_totals[instrument] = slide_per_frame * SLIDE_UNIT * ((int)strlen(volumes) - 1);
    fprintf(out, "static const uint8_t instrument_%d[] = {%d, %d", instrument,
            names_find(&wave_names, wave), slide_per_frame & 0xFF);
    for (; *volumes; volumes++)
        fprintf(out, ", %d", hex_digit(*volumes) | (volumes[1] ? 0 : ENVELOPE_LAST));
    fputs("};\n", out);
}

// "C2" is 1, and each semitone adds one.
static int note_code(const char *word)
{
    static const char scale[] = "C D EF G A B";
    const char *letter = strchr(scale, word[0]);
    if (!letter)
        tool_fail("expected a note such as F#4, or one of . - | @instrument; found \"%s\"", word);
    int accidental = (word[1] == '#') - (word[1] == 'b');
    int octave = tool_number(word + (accidental ? 2 : 1), LOWEST_OCTAVE, HIGHEST_OCTAVE);
    int code = 1 + 12 * (octave - LOWEST_OCTAVE) + (int)(letter - scale) + accidental;
    if (code < 1 || code > NOTES)
        tool_fail("%s is outside C%d to B%d", word, LOWEST_OCTAVE, HIGHEST_OCTAVE);
    return code;
}

// A voice adds its step to a 20-bit phase 96,000 times a second.
static long note_step(int code)
{
    return lround(440 * exp2((code - note_code("A4")) / 12.0) * (1 << 20) / 96000);
}

static int playable_note(const struct part *part, const char *word)
{
    int code = note_code(word);
    long last_step = note_step(code) + slide_totals[part->instrument];
    if (last_step < 0 || last_step > UINT16_MAX - SLIDE_UNIT)
        tool_fail("@%s slides %s out of range; use less slide or fewer volumes",
                  instrument_names.list[part->instrument], word);
    return code;
}

static void add_word(struct part *part, const char *word)
{
    if (!strcmp(word, "|"))
        return;
    if (part->size + 2 > PART_MAX_BYTES)
        tool_fail("the voice has too many notes; shorten the tune");
    if (word[0] == '@') {
        part->instrument = names_find(&instrument_names, word + 1);
        part->codes[part->size++] = CODE_INSTRUMENT + part->instrument;
        return;
    }
    if (!part->size)
        tool_fail("a voice must begin with an @instrument");
    if (strcmp(word, ".") != 0) {
        part->codes[part->size++] = strcmp(word, "-") ? playable_note(part, word) : CODE_REST;
        part->length_index = part->size++;
    }
    if (!part->length_index || part->codes[part->length_index] + step_frames > UINT8_MAX)
        tool_fail("\".\" must follow a note, and hold it for at most %d frames", UINT8_MAX);
    part->codes[part->length_index] += step_frames;
    part->steps++;
}

static void finish_tune(void)
{
    if (!tune_open)
        return;
    int tune = tune_names.count - 1;
    for (int voice = 0; voice < VOICES; voice++) {
        const struct part *part = &parts[voice];
        if (!part->steps) {
            fprintf(out, "#define part_%d_%d 0\n", tune, voice);
            continue;
        }
        if (tune_repeats && parts[0].steps % part->steps && part->steps % parts[0].steps)
            tool_fail("the voices of \"%s\" would drift apart: 1 has %d steps and %d has %d",
                      tune_names.list[tune], parts[0].steps, voice + 1, part->steps);
        fprintf(out, "static const uint8_t part_%d_%d[] = {", tune, voice);
        for (int i = 0; i < part->size; i++)
            fprintf(out, "%d, ", part->codes[i]);
        fprintf(out, "%d};\n", tune_repeats ? CODE_REPEAT : CODE_END);
    }
    memset(parts, 0, sizeof parts);
}

static void read_tunes(const char *path)
{
    struct line line;
    tool_open_text(path);
    while (tool_read_line(&line)) {
        const char **words = line.words;
        if (tool_line_is(&line, "wave", 2)) {
            add_wave(words[1], words[2]);
        } else if (tool_line_is(&line, "instrument", 4)) {
            add_instrument(words[1], words[2], words[3], words[4]);
        } else if (tool_line_is(&line, "tune", 2) || tool_line_is(&line, "loop", 2)) {
            finish_tune();
            names_add(&tune_names, words[1], NAMES_MAX);
            tune_open = true;
            tune_repeats = !strcmp(words[0], "loop");
            step_frames = tool_number(words[2], 1, UINT8_MAX);
        } else if (line.count) {
            if (!tune_open)
                tool_fail("expected wave, instrument, tune or loop, found \"%s\"", words[0]);
            struct part *part = &parts[tool_number(words[0], 1, VOICES) - 1];
            for (int i = 1; i < line.count; i++)
                add_word(part, words[i]);
        }
    }
    finish_tune();
}

static void write_indexes(void)
{
    fputs("static const uint8_t *const instruments[] = {", out);
    for (int i = 0; i < instrument_names.count; i++)
        fprintf(out, "instrument_%d, ", i);
    fputs("};\nstatic const uint8_t *const tunes[][3] = {\n", out);
    for (int i = 0; i < tune_names.count; i++)
        fprintf(out, "    {part_%d_0, part_%d_1, part_%d_2},\n", i, i, i);
    fputs("};\nstatic const uint16_t note_steps[] = {0", out);
    for (int code = 1; code <= NOTES; code++)
        fprintf(out, ", %ld", note_step(code));
    fputs("};\n", out);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        tool_fail("usage: wsg_tunes FILE");
    out = tool_create("tune_data.h");
    fputs("// Made by wsg_tunes.\n", out);
    read_tunes(argv[1]);
    write_indexes();
    tool_close(out);

    FILE *header = tool_create("tunes.h");
    fputs("// Made by wsg_tunes.\n#pragma once\n", header);
    for (int i = 0; i < tune_names.count; i++)
        tool_define(header, "TUNE", tune_names.list[i], i);
    tool_close(header);
    tool_write_file("waves.bin", waves, sizeof waves);
    return 0;
}
