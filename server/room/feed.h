// Encodes a room's frames, once, as the records that every viewer gets.
#pragma once

#include "blob.h"
#include "scene.h"
#include "sound_encoder.h"

// Starts zeroed, and needs feed_show first.
struct feed {
    struct scene *shown;           // what the viewers have
    struct sound_encoder *encoder; // only while it runs: a sleeping room stays small
    struct bytes picture, sound;   // the frame being made
};

void feed_destroy(struct feed *feed);
// Takes this for what the viewers have, without a frame. Any that there are need a snapshot.
void feed_show(struct feed *feed, const struct scene *scene);

// A frame is a scene, then any sound and APPLIED records, and then feed_end_frame.
void feed_put_scene(struct feed *feed, const struct scene *scene);
void feed_put_sound(struct feed *feed, const int16_t *samples, unsigned count);
void feed_put_applied(struct feed *feed, int seat, uint8_t tag);
// Returns its records, with the sound's last.
struct blob *feed_end_frame(struct feed *feed);

// Ends the sound and frees its encoder. Returns a QUIET record if any was playing, else NULL.
struct blob *feed_rest(struct feed *feed);
// The full scene that the viewers have.
struct blob *feed_full_scene(const struct feed *feed);
// With hundreds of rooms, none stays in the cache. This asks for what the next scene will need.
void feed_prefetch(const struct feed *feed);
