// Everything that an operator can set. Each comment gives the key, which is also the flag, then
// the default and the range. Strings are NULL when not set. Nothing changes once the server runs.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// A key that may be given several times.
struct string_list {
    char **items;
    size_t count;
};

// A [room NAME] section: a room that always exists. NAME is 1 to 40 of a-z, 0-9, '-' and '_'.
struct standing_room {
    char *name;
    char *origin;                // "FILE:LINE" of the section, for messages
    char *game;                  // game: the room's name
    char *title;                 // title: the game's
    struct string_list switches; // dip, each "name=value"
    bool listed;                 // listed: yes
    bool open;                   // open: yes; whether anyone may play without a key
    bool crowd;                  // crowd: no; whether everyone votes instead of taking turns
    int turn_seconds;            // turn-seconds: -1 for the server's, else 0..86400
    char *host_key;              // host-key, at least 12 characters
    char *play_key;              // play-key, at least 12 characters
};

enum room_creation { CREATE_ANYONE, CREATE_ADMIN, CREATE_NOBODY };

struct settings {
    // listen: 127.0.0.1:8080. HOST:PORT, [IPV6]:PORT, or :PORT for every interface, which leaves
    // the host NULL. Port 0 takes a free one.
    char *listen_host;
    int listen_port;
    struct string_list roms; // roms
    char *data;              // data: $XDG_STATE_HOME/coinop, else ~/.local/state/coinop
    int threads;             // threads: the cores available, 1..64

    struct string_list allow_hosts;     // allow-host: more names that this server goes by
    struct string_list allow_origins;   // allow-origin: other sites that may use it, as URLs
    struct string_list trusted_proxies; // trusted-proxy: an address or ADDRESS/BITS
    char *tls_cert, *tls_key;           // tls-cert, tls-key: both or neither
    char *admin_key;                    // admin-key or $COINOP_ADMIN_KEY, at least 12 characters

    bool game_rooms;                 // game-rooms: yes; whether each game gets a room of its name
    enum room_creation create_rooms; // create-rooms: anyone, admin or nobody; anyone
    int room_expiry_seconds;         // room-expiry-seconds: 604800, 0 (never)..315360000
    int turn_seconds;                // turn-seconds: 300, 0 (no limit)..86400
    int idle_seconds;                // idle-seconds: 60, 0 (no limit)..86400
    int seat_hold_seconds;           // seat-hold-seconds: 15, 0..600
    int replay_megabytes;            // replay-megabytes: 256, 0 (no recording)..1000000
    int jpeg_quality;                // jpeg-quality: 80, 1..100

    int max_connections;             // max-connections: 16000, 1..1000000
    int max_connections_per_address; // max-connections-per-address: 512, 1..1000000
    int max_rooms;                   // max-rooms: 1000, 1..1000000
    int max_replay_rooms;            // max-replay-rooms: 64, 0..10000; replays being watched
    int max_new_rooms_per_hour;      // max-new-rooms-per-hour: 120, 1..1000000; for one address
    int max_jpeg_viewers;            // max-jpeg-viewers: 64, 0..1000000
    int max_message_bytes;           // max-message-bytes: 4096, 1024..65536
    int max_messages_per_second;     // max-messages-per-second: 240, 10..100000
    int max_requests_per_second;     // max-requests-per-second: 500, 1..1000000; for one address
    int max_header_bytes;            // max-header-bytes: 16384, 1024..32000
    int max_body_bytes;              // max-body-bytes: 65536, 1024..1048576
    int max_json_depth;              // max-json-depth: 8, 2..64
    int max_key_failures_per_minute; // max-key-failures-per-minute: 30, 1..1000000; one address
    int handshake_seconds;           // handshake-seconds: 10, 1..300
    int dead_peer_seconds;           // dead-peer-seconds: 25, 2..600

    char *nats;                 // nats: URLs, separated by commas; may hold a password
    char *nats_user;            // nats-user
    char *nats_password;        // nats-password or $COINOP_NATS_PASSWORD
    char *nats_token;           // nats-token or $COINOP_NATS_TOKEN
    char *nats_credentials;     // nats-credentials: a .creds file
    char *nats_ca;              // nats-ca: turns TLS on, as a tls:// URL does
    char *nats_cert, *nats_key; // nats-cert, nats-key: both or neither
    char *nats_prefix;          // nats-prefix: coinop; 1 to 32 of a-z, 0-9, '-' and '_'
    int nats_replicas;          // nats-replicas: 1, 1..5

    struct standing_room *rooms;
    size_t room_count;
};
