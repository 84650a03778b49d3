// The load generator: `bench-load [--patient]`. It obeys lines on standard input, and ends with it.
//
//   join PORT ROOM GAME COUNT SAMPLED PAUSE_MS TRIP_MS
//       adds COUNT visitors on 127.0.0.1:PORT, of whom SAMPLED keep a recording. With a PAUSE_MS
//       above 0 it is the room's one player, who must come before its spectators. With a TRIP_MS
//       above 0 that player acts as if so far away, and asks for a forecast.
//   start     begins a new tally
//   report    prints the tally as a line of JSON
//   compare   prints how the recordings compare with offline runs, likewise. It takes a while.
#include <errno.h>
#include <inttypes.h>
#include <sys/epoll.h>
#include <sys/resource.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "basics.h"
#include "library.h"
#include "visitor.h"

enum {
    MAX_VISITORS = 1 << 16,
    MAX_PARTIES = 1 << 12,
    MAX_JOINING = 100, // fits any listen backlog
    // Players are looked at again after this many spectators, so a crowd adds little to their
    // times.
    SPECTATORS_PER_TURN = 32,
    // Event numbers beyond the visitors' own.
    EVENT_COMMANDS = MAX_VISITORS,
    EVENT_TIMER,
};

struct load {
    struct library *library;
    bool patient;
    int urgent, crowd, timer; // two epoll sets and a timerfd
    int64_t timer_ns;
    size_t count, opened, joining, ended, party_count, player_count;
    struct bytes commands; // the unfinished line
    struct tally tally;
    struct visitor *players[MAX_PARTIES];
    struct party parties[MAX_PARTIES];
    struct visitor visitors[MAX_VISITORS];
};

static _Noreturn void fail(const char *what, const char *detail)
{
    fprintf(stderr, "bench-load: %s: %s\n", what, detail);
    _exit(1);
}

static void watch(int set, int fd, size_t number)
{
    struct epoll_event event = {.events = EPOLLIN, .data.u64 = number};
    if (epoll_ctl(set, EPOLL_CTL_ADD, fd, &event) != 0)
        fail("cannot watch a descriptor (standard input must be a pipe)", strerror(errno));
}

static struct party *obtain_party(struct load *load, const char *room, const char *game)
{
    for (size_t i = 0; i < load->party_count; i++)
        if (strcmp(load->parties[i].room, room) == 0)
            return &load->parties[i];
    if (load->party_count == MAX_PARTIES)
        fail("too many rooms", room);
    struct party *party = &load->parties[load->party_count++];
    snprintf(party->room, sizeof party->room, "%s", room);
    party->game = library_find(load->library, game);
    if (!party->game)
        fail("no such built-in game", game);
    party->frame_ns = board_frame_ns(party->game->board);
    party->origin_ns = INT64_MAX;
    return party;
}

static const char *next_word(char **line)
{
    const char *word = strsep(line, " ");
    if (!word)
        fail("too few words", "join PORT ROOM GAME COUNT SAMPLED PAUSE_MS TRIP_MS");
    return word;
}

static unsigned next_number(char **line)
{
    return (unsigned)strtoul(next_word(line), NULL, 10);
}

static void join(struct load *load, char *line)
{
    unsigned port = next_number(&line);
    const char *room = next_word(&line), *game = next_word(&line);
    size_t count = next_number(&line), sampled = next_number(&line);
    unsigned pause_ms = next_number(&line), trip_ms = next_number(&line);
    struct party *party = obtain_party(load, room, game);
    if (load->count + count > MAX_VISITORS ||
        (pause_ms && load->player_count + count > MAX_PARTIES))
        fail("too many visitors", room);
    for (size_t i = 0; i < count; i++) {
        struct visitor *visitor = &load->visitors[load->count++];
        *visitor = (struct visitor){.party = party,
                                    .tally = &load->tally,
                                    .port = port,
                                    .sampled = i * sampled % count < sampled,
                                    .patient = load->patient,
                                    .pause_ms = pause_ms,
                                    .due_ns = INT64_MAX};
        if (pause_ms && trip_ms)
            visitor->distance = distance_new(trip_ms);
        if (pause_ms)
            load->players[load->player_count++] = visitor;
    }
}

static void start(struct load *load)
{
    memset(&load->tally, 0, sizeof load->tally);
    for (size_t i = 0; i < load->party_count; i++)
        load->parties[i].origin_ns = INT64_MAX;
}

static void print_delays(const char *name, const struct delays *delays)
{
    printf(",\"%s\":{\"count\":%" PRIu64 ",\"median\":%.2f,\"p99\":%.2f,\"most\":%.2f}", name,
           delays->count, delays_quantile_ms(delays, 0.5), delays_quantile_ms(delays, 0.99),
           delays_quantile_ms(delays, 1));
}

static void report(const struct load *load)
{
    const struct tally *tally = &load->tally;
    printf("{\"waiting\":%zu,\"ended\":%zu,\"frameMs\":%.4f,\"messages\":%" PRIu64
           ",\"bytes\":%" PRIu64 ",\"frames\":%" PRIu64 ",\"soundPackets\":%" PRIu64
           ",\"probes\":%" PRIu64 ",\"skips\":%" PRIu64 ",\"faults\":%" PRIu64
           ",\"batchedPlayerMessages\":%" PRIu64,
           load->count - load->opened + load->joining, load->ended,
           (double)load->parties[0].frame_ns / 1e6, tally->messages, tally->bytes, tally->frames,
           tally->sound_packets, tally->probes, tally->skips, tally->faults,
           tally->batched_player_messages);
    const struct forecast_tally *forecasts = &tally->forecasts;
    printf(",\"forecasts\":{\"count\":%" PRIu64 ",\"branched\":%" PRIu64 ",\"mattering\":%" PRIu64
           ",\"leads\":%" PRIu64 "}",
           forecasts->count, forecasts->branched, forecasts->mattering, forecasts->leads);
    print_delays("control", &tally->control);
    print_delays("late", &tally->late);
    puts("}");
}

static void compare(const struct load *load)
{
    struct comparison result = {0};
    for (const struct visitor *v = load->visitors; v < load->visitors + load->opened; v++)
        if (v->sampled)
            reference_compare(v->party->game, &v->party->history, &v->recording, &result);
    printf("{\"compared\":%" PRIu64 ",\"mismatches\":%" PRIu64 "}\n", result.frames,
           result.mismatches);
}

static void obey(struct load *load, char *line)
{
    const char *command = next_word(&line);
    if (strcmp(command, "join") == 0)
        join(load, line);
    else if (strcmp(command, "start") == 0)
        start(load);
    else if (strcmp(command, "report") == 0)
        report(load);
    else if (strcmp(command, "compare") == 0)
        compare(load);
    else
        fail("unknown command", command);
    fflush(stdout);
}

static bool read_commands(struct load *load)
{
    char text[4096];
    ssize_t size = read(STDIN_FILENO, text, sizeof text);
    for (ssize_t i = 0; i < size; i++) {
        bytes_put_u8(&load->commands, text[i] == '\n' ? 0 : (uint8_t)text[i]);
        if (text[i] == '\n') {
            obey(load, must(load->commands.data));
            load->commands.size = 0;
        }
    }
    return size > 0;
}

static void open_waiting(struct load *load)
{
    for (; load->opened < load->count && load->joining < MAX_JOINING; load->opened++) {
        struct visitor *visitor = &load->visitors[load->opened];
        if (!websocket_open(&visitor->socket, visitor->port, visitor->party->room))
            fail("cannot connect (is `ulimit -Hn` above the number of visitors?)", strerror(errno));
        watch(visitor->pause_ms ? load->urgent : load->crowd, visitor->socket.fd, load->opened);
        load->joining++;
    }
}

static void wake_by(struct load *load, int64_t due_ns)
{
    if (due_ns >= load->timer_ns)
        return;
    load->timer_ns = due_ns;
    struct itimerspec when = {.it_value = {due_ns / 1000000000, due_ns % 1000000000}};
    timerfd_settime(load->timer, TFD_TIMER_ABSTIME, &when, NULL);
}

static void play_due(struct load *load)
{
    int64_t now_ns = clock_ns(), next_ns = now_ns + 1000000000;
    for (size_t i = 0; i < load->player_count; i++) {
        struct visitor *player = load->players[i];
        if (player->due_ns <= now_ns)
            visitor_play(player);
        next_ns = player->due_ns < next_ns ? player->due_ns : next_ns;
    }
    load->timer_ns = INT64_MAX;
    wake_by(load, next_ns);
}

static void serve(struct load *load, struct visitor *visitor)
{
    bool was_joined = visitor->joined, alive = visitor_read(visitor);
    load->joining -= !was_joined && (visitor->joined || !alive);
    if (!alive) {
        websocket_close(&visitor->socket);
        visitor->due_ns = INT64_MAX;
        load->ended++;
    }
    wake_by(load, visitor->due_ns);
}

static bool serve_crowd(struct load *load)
{
    struct epoll_event events[SPECTATORS_PER_TURN];
    int count = epoll_wait(load->crowd, events, SPECTATORS_PER_TURN, 0);
    for (int i = 0; i < count; i++)
        serve(load, &load->visitors[events[i].data.u64]);
    return count > 0;
}

// On loopback, the sender pays for waking a reader, which a server with a network card never does.
// So spectators' sockets wake nobody: they are looked at every millisecond, which adds to the
// lateness that is measured.
static bool take_turn(struct load *load)
{
    struct epoll_event events[256];
    int count = epoll_wait(load->urgent, events, COUNT_OF(events), serve_crowd(load) ? 0 : 1);
    bool going = true;
    for (int i = 0; i < count; i++) {
        switch (events[i].data.u64) {
        case EVENT_COMMANDS: going = read_commands(load); break;
        case EVENT_TIMER: play_due(load); break;
        default: serve(load, &load->visitors[events[i].data.u64]);
        }
    }
    open_waiting(load);
    return going;
}

static void print_sentence(void *user, const char *sentence)
{
    (void)user;
    fprintf(stderr, "%s\n", sentence);
}

int main(int argc, char **argv)
{
    struct rlimit files;
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &files);

    static struct load load;
    load.library = must(library_open(NULL, 0, print_sentence, NULL));
    load.patient = argc > 1 && strcmp(argv[1], "--patient") == 0;
    load.urgent = epoll_create1(0);
    load.crowd = epoll_create1(0);
    load.timer = timerfd_create(CLOCK_MONOTONIC, 0);
    load.timer_ns = INT64_MAX;
    watch(load.urgent, STDIN_FILENO, EVENT_COMMANDS);
    watch(load.urgent, load.timer, EVENT_TIMER);
    while (take_turn(&load))
        continue;
    return 0;
}
