// The real client's session, behind an interface whose names do not clash with the server's.
#pragma once

#include "bytes.h"
#include "scene.h"

struct screen;

struct screen *screen_new(int64_t now_us, bool forecast);
void screen_free(struct screen *screen);
void screen_receive(struct screen *screen, bool binary, struct reader message, int64_t now_us);
bool screen_next_message(struct screen *screen, bool *binary, struct reader *message);
void screen_hold(struct screen *screen, unsigned controls, int64_t now_us);
// One refresh of the display. Returns the scene if it is new, and gives the frame's number.
const struct scene *screen_refresh(struct screen *screen, int64_t now_us, uint32_t *frame);
unsigned screen_lead(const struct screen *screen);
