// A machine with its encoders: ports go in, and the records that every viewer gets come out.
#pragma once

#include "sound_encoder.h"
#include "title.h"

struct cabinet {
    const struct title *title;
    struct machine *machine;
    struct sound_encoder *sound; // only while it runs: a sleeping room stays small
    struct scene *shown;         // what the viewers have
    bool upright;                // turn the game's cocktail flip back
    uint32_t frame;              // of the feed, which goes on through resets and loads
};

// With the title's own switches the machine starts past its self-test, otherwise at power-on.
void cabinet_init(struct cabinet *cabinet, const struct title *title, struct ports idle);
void cabinet_destroy(struct cabinet *cabinet);

// Undoes the cocktail flip in the machine's latest scene, if it has one.
void cabinet_turn_back(const struct machine *machine, struct scene *scene);
// Runs a frame. Appends its DELTA record to `picture` and its sound's records to `sound`.
void cabinet_step(struct cabinet *cabinet, struct ports ports, struct bytes *picture,
                  struct bytes *sound);
// Makes a frame of the machine as it now is, after it was changed from outside.
void cabinet_redraw(struct cabinet *cabinet, struct bytes *picture);
// Ends the sound, with a QUIET record if any was playing, and frees its encoder.
void cabinet_rest(struct cabinet *cabinet, struct bytes *sound);
// Appends the full scene that the viewers have, as a block.
void cabinet_put_scene(const struct cabinet *cabinet, struct bytes *out);
