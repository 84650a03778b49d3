// Music on three voices, and effects that borrow a voice while the music goes on unheard.
#pragma once

#include "tunes.h"

#include <stdbool.h>
#include <stdint.h>

void sound_music(uint8_t tune);
void sound_stop_music(void);
void sound_effect(uint8_t tune);
void sound_mute(bool mute);
// Call once a frame.
void sound_update(void);
