// Runs the M52's sound board with two taps on addresses that it leaves unused, as probe.mjs does
// to MAME's. A read of 3000 takes a byte of standard input. A write to 2000-2FFF prints the low
// byte of its address and its data.
//
//   m52_probe ROM FRAMES [COMMAND...]     a command at the start of each frame
#include <stdio.h>
#include <stdlib.h>

#include "m52_sound.h"

enum { LOG_START = 0x2000, FEED = 0x3000 };

static struct mc6803_bus board_bus;

static uint8_t read_tapped(void *context, uint16_t address)
{
    return address == FEED ? (uint8_t)getchar() : board_bus.read(context, address);
}

static void write_tapped(void *context, uint16_t address, uint8_t data)
{
    if (address >= LOG_START && address < FEED) {
        putchar(address & 0xFF);
        putchar(data);
    }
    board_bus.write(context, address, data);
}

int main(int argc, char **argv)
{
    uint8_t rom[M52_SOUND_ROM_SIZE];
    FILE *file = argc >= 3 ? fopen(argv[1], "rb") : NULL;
    bool loaded = file && fread(rom, sizeof rom, 1, file) == 1;
    if (file)
        fclose(file);
    if (!loaded) {
        fputs("usage: m52_probe ROM FRAMES [COMMAND...], with a ROM of 4096 bytes\n", stderr);
        return 2;
    }
    static struct m52_sound_parts parts;
    struct m52_sound sound;
    m52_sound_fit(&parts, rom);
    m52_sound_power_on(&sound, &parts);
    for (long i = 0, frames = strtol(argv[2], NULL, 10); i < frames; i++) {
        struct m52_sound_frame frame;
        int16_t samples[M52_FRAME_SAMPLES];
        m52_sound_begin(&frame, &sound, &parts);
        board_bus = frame.bus;
        frame.bus.read = read_tapped;
        frame.bus.write = write_tapped;
        if (3 + i < argc)
            m52_sound_command(&frame, (uint8_t)strtol(argv[3 + i], NULL, 10), 0);
        m52_sound_end(&frame, samples);
    }
    return 0;
}
