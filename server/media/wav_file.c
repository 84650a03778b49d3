#include "wav_file.h"

#include "wire.h"

void wav_file_header(struct bytes *out, uint64_t sample_count)
{
    // Past 4 GiB the sizes stay at their largest, which readers take as "to the end".
    uint32_t size = sample_count < UINT32_MAX / 2 - 18 ? 2 * sample_count : UINT32_MAX - 36;
    bytes_put(out, "RIFF", 4);
    bytes_put_u32(out, size + 36);
    bytes_put(out, "WAVEfmt ", 8);
    bytes_put_u32(out, 16);
    bytes_put_u16(out, 1); // PCM
    bytes_put_u16(out, 1); // channels
    bytes_put_u32(out, WIRE_SAMPLE_RATE);
    bytes_put_u32(out, 2 * WIRE_SAMPLE_RATE); // bytes a second
    bytes_put_u16(out, 2);                    // bytes a sample
    bytes_put_u16(out, 16);
    bytes_put(out, "data", 4);
    bytes_put_u32(out, size);
}

void wav_file_samples(struct bytes *out, const int16_t *samples, size_t count)
{
    uint8_t *to = bytes_extend(out, 2 * count);
    for (size_t i = 0; to && i < count; i++) {
        to[2 * i] = (uint8_t)samples[i];
        to[2 * i + 1] = (uint8_t)((uint16_t)samples[i] >> 8);
    }
}
