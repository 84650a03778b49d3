// Turns sound files into score.inc, the data of sound/player.asm, and cues.h, the commands that
// the game sends to it.   Usage: m52_score FILE...
//
//   instrument NAME SLIDE LEVEL...   a level (0-15) a tick, the last held; SLIDE is added to the
//                                    period each tick
//   sample NAME                      ADPCM, made of the layers that follow it:
//   tone|buzz|noise MS FROM_HZ TO_HZ LEVEL
//   step TICKS                       the unit of the lengths that follow; a tick is 1/60 s
//   phrase NAME EVENT...             something for voices to play
//   cue NAME PRIORITY                becomes CUE_NAME, which starts the voices that follow it
//   voice VOICE EVENT...             unless that voice is busy with a higher priority
//   | EVENT...                       continues a phrase or a voice
//
// Events: a note (c4, f#5, bb3), a rest (-), a noise period (n1-n31) or a sample (!NAME), each with
// :LENGTH if that changes; @INSTRUMENT; =PHRASE, with +N or -N to transpose it; and `loop`, the
// place to which the voice returns at its end.
#include <stdlib.h>
#include <string.h>

#include "rom_tool.h"
#include "sample.h"

// As in sound/player.asm.
enum {
    OP_REST = 0x00,
    OP_INSTRUMENT = 0x50,
    OP_LENGTH = 0x80,
    OP_STOP = 0xE0,
    OP_RETURN = 0xE1,
    OP_JUMP = 0xE2,
    OP_CALL = 0xF4, // plus the transposition
    LAST_LEVEL = 0x80,
    END_OF_CUE = 0xFF,
};
enum { LOWEST_OCTAVE = 2, NOTES = 72, MAX_TICKS = OP_STOP - OP_LENGTH, MAX_VOICES = 8 };

static const struct names voices = {
    {"lead", "bass", "chime", "chords", "gun", "hiss", "drums", "thunder"}, MAX_VOICES};

struct track {
    bool open, is_phrase, loops;
    int length_ticks;  // of the next note
    int written_ticks; // the length that the player is known to hold, or 0
    int total_ticks;   // since the start or the loop
};

struct score {
    FILE *out;
    struct names instruments, samples, phrases, cues;
    int instrument_starts[NAMES_MAX], phrase_ticks[NAMES_MAX];
    uint8_t envelopes[256];
    int envelope_bytes, step_ticks, tracks;
    struct {
        int priority, voice_count, voices[MAX_VOICES], tracks[MAX_VOICES], loop_ticks;
    } cue_list[NAMES_MAX];
    struct track track;
    struct sample sample;
};

static void put(struct score *score, int byte)
{
    fprintf(score->out, " dc.b %d\n", byte & 255);
}

static void finish_sample(struct score *score)
{
    uint8_t bytes[SAMPLE_MAX / 2];
    int count = sample_encode(&score->sample, bytes);
    for (int i = 0; i < count; i++)
        put(score, bytes[i]);
    if (count)
        fprintf(score->out, "sample_end%d\n", score->samples.count - 1);
    score->sample = (struct sample){0};
}

static void finish_track(struct score *score)
{
    struct track *track = &score->track;
    if (!track->open)
        return;
    track->open = false;
    if (track->is_phrase) {
        score->phrase_ticks[score->phrases.count - 1] = track->total_ticks;
        put(score, OP_RETURN);
    } else if (track->loops) {
        // The first looping voice sets the length of the tune. The others must keep step with it.
        int *tune_ticks = &score->cue_list[score->cues.count - 1].loop_ticks;
        if (!*tune_ticks)
            *tune_ticks = track->total_ticks;
        if (!track->total_ticks || *tune_ticks % track->total_ticks)
            tool_fail("the voice above loops after %d ticks, which does not divide the tune's %d",
                      track->total_ticks, *tune_ticks);
        put(score, OP_JUMP);
        fprintf(score->out, " dc.w loop%d\n", score->tracks - 1);
    } else {
        put(score, OP_STOP);
    }
}

static int note_code(const struct score *score, const char *word)
{
    static const int semitones[] = {9, 11, 0, 2, 4, 5, 7};
    if (!strcmp(word, "-"))
        return OP_REST;
    if (*word == '!')
        return 1 + names_find(&score->samples, word + 1);
    if (*word == 'n')
        return tool_number(word + 1, 1, 31);
    if (*word < 'a' || *word > 'g')
        tool_fail("\"%s\" is not a note", word);
    int accidental = word[1] == '#' ? 1 : word[1] == 'b' ? -1 : 0;
    int octave = tool_number(word + 1 + abs(accidental), LOWEST_OCTAVE, 9);
    int code = 1 + 12 * (octave - LOWEST_OCTAVE) + semitones[*word - 'a'] + accidental;
    if (code < 1 || code > NOTES)
        tool_fail("\"%s\" is outside the range c2 to b7", word);
    return code;
}

static void read_note(struct score *score, char *word)
{
    struct track *track = &score->track;
    char *colon = strchr(word, ':');
    if (colon) {
        *colon = 0;
        track->length_ticks =
            score->step_ticks * tool_number(colon + 1, 1, MAX_TICKS / score->step_ticks);
    }
    if (track->written_ticks != track->length_ticks)
        put(score, OP_LENGTH + track->length_ticks - 1);
    track->written_ticks = track->length_ticks;
    track->total_ticks += track->length_ticks;
    put(score, note_code(score, word));
}

static void read_call(struct score *score, char *name)
{
    if (score->track.is_phrase)
        tool_fail("a phrase cannot play another phrase");
    char *sign = name + strcspn(name, "+-");
    put(score, OP_CALL + (*sign ? tool_number(sign, -12, 11) : 0));
    *sign = 0;
    int phrase = names_find(&score->phrases, name);
    fprintf(score->out, " dc.w phrase%d\n", phrase);
    score->track.total_ticks += score->phrase_ticks[phrase];
    score->track.written_ticks = 0;
}

static void read_events(struct score *score, const struct line *line, int first)
{
    if (!score->track.open)
        tool_fail("there is no phrase or voice to continue");
    for (int i = first; i < line->count; i++) {
        char word[LINE_MAX_BYTES];
        snprintf(word, sizeof word, "%s", line->words[i]);
        if (*word == '@') {
            put(score, OP_INSTRUMENT + names_find(&score->instruments, word + 1));
        } else if (*word == '=') {
            read_call(score, word + 1);
        } else if (!strcmp(word, "loop") && !score->track.is_phrase) {
            fprintf(score->out, "loop%d\n", score->tracks - 1);
            score->track.loops = true;
            score->track.total_ticks = score->track.written_ticks = 0;
        } else {
            read_note(score, word);
        }
    }
}

static void start_track(struct score *score, const struct line *line, bool is_phrase)
{
    if (is_phrase) {
        fprintf(score->out, "phrase%d\n", names_add(&score->phrases, line->words[1], NAMES_MAX));
    } else {
        int cue = score->cues.count - 1;
        if (cue < 0 || score->cue_list[cue].voice_count == MAX_VOICES)
            tool_fail("a voice must follow a cue, which can have up to %d", MAX_VOICES);
        int slot = score->cue_list[cue].voice_count++;
        score->cue_list[cue].voices[slot] = names_find(&voices, line->words[1]);
        score->cue_list[cue].tracks[slot] = score->tracks;
        fprintf(score->out, "track%d\n", score->tracks++);
    }
    score->track =
        (struct track){.open = true, .is_phrase = is_phrase, .length_ticks = score->step_ticks};
    read_events(score, line, 2);
}

static void read_instrument(struct score *score, const struct line *line)
{
    int index = names_add(&score->instruments, line->words[1], OP_LENGTH - OP_INSTRUMENT);
    if (score->envelope_bytes + line->count - 2 > (int)sizeof score->envelopes)
        tool_fail("the instruments outgrow %zu bytes", sizeof score->envelopes);
    score->instrument_starts[index] = score->envelope_bytes;
    score->envelopes[score->envelope_bytes++] = tool_number(line->words[2], -128, 127);
    for (int i = 3; i < line->count; i++)
        score->envelopes[score->envelope_bytes++] = tool_number(line->words[i], 0, 15);
    score->envelopes[score->envelope_bytes - 1] |= LAST_LEVEL;
}

static bool read_layer(struct score *score, const struct line *line)
{
    static const char *const waves[] = {"tone", "buzz", "noise"};
    for (int wave = LAYER_TONE; wave <= LAYER_NOISE; wave++) {
        if (!tool_line_is(line, waves[wave], 4))
            continue;
        sample_add_layer(&score->sample,
                         &(struct layer){wave, tool_number(line->words[1], 1, SAMPLE_MAX_MS),
                                         tool_number(line->words[2], 1, SAMPLE_RATE_HZ),
                                         tool_number(line->words[3], 1, SAMPLE_RATE_HZ),
                                         tool_number(line->words[4], 1, 1000)});
        return true;
    }
    return false;
}

static void read_line(struct score *score, const struct line *line)
{
    if (!line->count || read_layer(score, line))
        return;
    const char *keyword = line->words[0];
    if (!strcmp(keyword, "|")) {
        read_events(score, line, 1);
        return;
    }
    finish_sample(score);
    finish_track(score);
    if (tool_line_is(line, "step", 1)) {
        score->step_ticks = tool_number(line->words[1], 1, MAX_TICKS);
    } else if (tool_line_is(line, "sample", 1)) {
        fprintf(score->out, "sample%d\n", names_add(&score->samples, line->words[1], NOTES));
    } else if (tool_line_is(line, "cue", 2)) {
        int cue = names_add(&score->cues, line->words[1], NAMES_MAX - 1);
        score->cue_list[cue].priority = tool_number(line->words[2], 0, 255);
    } else if (!strcmp(keyword, "instrument") && line->count > 3) {
        read_instrument(score, line);
    } else if (!strcmp(keyword, "phrase") && line->count > 1) {
        start_track(score, line, true);
    } else if (!strcmp(keyword, "voice") && line->count > 1) {
        start_track(score, line, false);
    } else {
        tool_fail("\"%s\" is unknown, or lacks its arguments", keyword);
    }
}

static void write_tables(struct score *score)
{
    FILE *out = score->out;
    fputs("periods\n", out);
    double period = 55930.4 / 65.40639; // the AY's pitch for a period of 1, over that of c2
    for (int note = 0; note < NOTES; note++) {
        fprintf(out, " dc.w %d\n", (int)(period * 2 + 1) / 2);
        period /= 1.0594630943592953;
    }
    fputs("envelopes\n", out);
    for (int i = 0; i < score->envelope_bytes; i++)
        put(score, score->envelopes[i]);
    fputs("instruments\n", out);
    for (int i = 0; i < score->instruments.count; i++)
        put(score, score->instrument_starts[i]);
    fputs("samples\n", out);
    for (int i = 0; i < score->samples.count; i++)
        fprintf(out, " dc.w sample%d, sample_end%d\n", i, i);
    for (int i = 0; i < score->cues.count; i++) {
        fprintf(out, "cue%d\n", i);
        put(score, score->cue_list[i].priority);
        for (int slot = 0; slot < score->cue_list[i].voice_count; slot++) {
            put(score, score->cue_list[i].voices[slot]);
            fprintf(out, " dc.w track%d\n", score->cue_list[i].tracks[slot]);
        }
        put(score, END_OF_CUE);
    }
    fprintf(out, "CUE_COUNT equ %d\ncues\n", score->cues.count);
    for (int i = 0; i < score->cues.count; i++)
        fprintf(out, " dc.w cue%d\n", i);
}

int main(int argc, char **argv)
{
    // The first envelope byte is the silence that rests play.
    static struct score score = {.step_ticks = 1, .envelopes = {LAST_LEVEL}, .envelope_bytes = 1};

    score.out = tool_create("score.inc");
    for (int i = 1; i < argc; i++) {
        tool_open_text(argv[i]);
        for (struct line line; tool_read_line(&line);)
            read_line(&score, &line);
        finish_sample(&score);
        finish_track(&score);
    }
    write_tables(&score);
    tool_close(score.out);

    FILE *header = tool_create("cues.h");
    for (int i = 0; i < score.cues.count; i++)
        tool_define(header, "CUE", score.cues.list[i], i + 1);
    tool_close(header);
    return 0;
}
