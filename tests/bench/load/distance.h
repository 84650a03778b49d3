// Makes a player on loopback act as a far one. It follows its forecast, reports the line's frames
// as shown, stamps its controls, and holds all that it sends back for the whole round trip.
#pragma once

#include "websocket.h"
#include "wire.h"

struct forecast_tally {
    uint64_t count, leads; // of FORECASTs that could be read; the sum of their leads
    uint64_t branched;     // those with branches
    uint64_t mattering;    // those in which some move shows, as it does only in play
};

struct distance *distance_new(unsigned trip_ms);
// Takes each record from the server.
void distance_take(struct distance *distance, struct record record, struct forecast_tally *tally);
// `tag` also serves as the serial.
void distance_press(struct distance *distance, uint16_t controls, uint8_t tag);
void distance_hold_back(struct distance *distance, const uint8_t *records, size_t size);
// Called once a frame, it adds up to a frame to the trip, as a display's refresh does.
void distance_send_due(struct distance *distance, struct websocket *socket);
