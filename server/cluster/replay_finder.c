#include "replay_finder.h"

#include "jetstream.h"
#include "store.h"
#include "text.h"

// A look-up that has waited this long in line asks only this node's store.
enum { QUEUE_MS = 1000 };

struct replay_finder {
    struct arcade *arcade;
    struct bus *bus;
    struct loop *loop;
    struct jetstream *jetstream; // the loop's
    bool stopped;
};

struct query {
    struct arcade *arcade;
    char id[SECRET_SIZE];
    uint32_t call;
    int64_t asked_ms;
};

struct replay_finder *replay_finder_new(struct arcade *arcade, struct bus *bus)
{
    struct replay_finder *finder = allocate(sizeof *finder);
    *finder =
        (struct replay_finder){arcade, bus, loop_new("replays"),
                               jetstream_attach(bus_connection(bus), arcade->settings), false};
    loop_start(finder->loop, 5);
    return finder;
}

void replay_finder_stop(struct replay_finder *finder)
{
    loop_stop(finder->loop);
    finder->stopped = true;
}

void replay_finder_free(struct replay_finder *finder)
{
    loop_drain(finder->loop);
    jetstream_close(finder->jetstream);
    loop_free(finder->loop);
    free(finder);
}

static void use_jetstream(void *target, void *jetstream)
{
    struct replay_finder *finder = target;
    jetstream_close(finder->jetstream);
    finder->jetstream = jetstream;
}

void replay_finder_reconnect(struct replay_finder *finder)
{
    loop_post(finder->loop, use_jetstream, finder,
              jetstream_attach(bus_connection(finder->bus), finder->arcade->settings));
}

static void post(struct replay_finder *finder, loop_task *task, const char *id, uint32_t call)
{
    struct query *query = allocate(sizeof *query);
    *query = (struct query){.arcade = finder->arcade, .call = call, .asked_ms = clock_ms()};
    text_copy(query->id, id, sizeof query->id);
    loop_post(finder->loop, task, finder, query);
}

static bool fetch(struct replay_finder *finder, const struct query *query, struct bytes *file)
{
    return !finder->stopped && bus_connected_ms(finder->bus) &&
           clock_ms() - query->asked_ms < QUEUE_MS &&
           jetstream_get_replay(finder->jetstream, query->id, file);
}

static void get(void *target, void *argument)
{
    struct replay_finder *finder = target;
    struct query *query = argument;
    struct bytes file = {0};
    if (fetch(finder, query, &file))
        calls_answer(finder->arcade->calls, query->call, (struct reply){200, blob_of_bytes(&file)});
    else if (!finder->stopped)
        arcade_get_stored_replay(finder->arcade, query->id, query->call);
    bytes_destroy(&file);
    free(query);
}

void replay_finder_get(struct replay_finder *finder, const char *id, uint32_t call)
{
    post(finder, get, id, call);
}

static void on_stored(void *user, struct reader file)
{
    struct query *query = user;
    struct peers *peers = query->arcade->peers;
    if (file.size)
        peers->put_replay(peers->user, query->id, blob_of_reader(file));
    free(query);
}

static void share(void *target, void *argument)
{
    struct replay_finder *finder = target;
    struct query *query = argument;
    struct bytes file = {0};
    if (finder->stopped || fetch(finder, query, &file))
        free(query);
    else
        store_get_replay(finder->arcade->store, query->id, on_stored, query);
    bytes_destroy(&file);
}

void replay_finder_share(struct replay_finder *finder, const char *id)
{
    post(finder, share, id, 0);
}
