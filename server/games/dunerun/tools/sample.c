#include "sample.h"

enum { MAX_STEP_INDEX = 48 };

struct decoder {
    int signal, step_index;
};

void sample_add_layer(struct sample *sample, const struct layer *layer)
{
    int length = layer->duration_ms * SAMPLE_RATE_HZ / 1000;
    uint32_t seed = 1;
    double phase = 0, noise = 1;
    for (int i = 0; i < length; i++) {
        double left = 1 - (double)i / length;
        phase += (layer->to_hz + (layer->from_hz - layer->to_hz) * left * left) / SAMPLE_RATE_HZ;
        if (phase >= 1) {
            phase -= 1;
            seed = seed * 1664525 + 1013904223;
            noise = (seed >> 16) / 32768.0 - 1;
        }
        double saw = 2 * phase - 1;
        double sine = 4 * saw * (1 - (saw < 0 ? -saw : saw)); // two parabolas are near enough
        double wave = layer->wave == LAYER_TONE ? sine : layer->wave == LAYER_BUZZ ? saw : noise;
        sample->signal[i] += wave * layer->level * left;
    }
    if (length > sample->length)
        sample->length = length;
}

static struct decoder decode(struct decoder state, int code)
{
    static const int index_changes[8] = {-1, -1, -1, -1, 2, 4, 6, 8};
    double exact_step = 16;
    for (int i = 0; i < state.step_index; i++)
        exact_step *= 1.1;
    int step = (int)exact_step;
    int change =
        step / 8 + (code & 4 ? step : 0) + (code & 2 ? step / 2 : 0) + (code & 1 ? step / 4 : 0);
    state.signal += code & 8 ? -change : change;
    state.step_index += index_changes[code & 7];
    if (state.step_index < 0)
        state.step_index = 0;
    if (state.step_index > MAX_STEP_INDEX)
        state.step_index = MAX_STEP_INDEX;
    return state;
}

static int best_code(struct decoder state, double wanted)
{
    int best = 0;
    double least_error = 0;
    for (int code = 0; code < 16; code++) {
        double miss = decode(state, code).signal - wanted;
        if (!code || miss * miss < least_error) {
            least_error = miss * miss;
            best = code;
        }
    }
    return best;
}

int sample_encode(const struct sample *sample, uint8_t bytes[SAMPLE_MAX / 2])
{
    struct decoder state = {0};
    int count = sample->length / 2;
    for (int i = 0; i < 2 * count; i++) {
        int code = best_code(state, sample->signal[i]);
        state = decode(state, code);
        bytes[i / 2] = i % 2 ? bytes[i / 2] | code : code << 4;
    }
    return count;
}
