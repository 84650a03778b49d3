#include "replay_news.h"

#include "replay_removal.h"
#include "store.h"

enum { IDS_PER_PARCEL = 4096 };

void replay_news_seek(struct bus *bus, const char *id, uint32_t call)
{
    struct bytes body = {0};
    bytes_put_u32(&body, call);
    bytes_put_block(&body, id, strlen(id));
    bus_send(bus, 0, PARCEL_SEEK_REPLAY, "", &body);
}

void replay_news_gone(struct bus *bus, struct reader ids, bool deleted)
{
    const size_t most = (size_t)IDS_PER_PARCEL * SECRET_SIZE;
    for (size_t at = 0; at < ids.size; at += most) {
        struct bytes body = {0};
        bytes_put_u8(&body, deleted);
        bytes_put_block(&body, ids.data + at, ids.size - at < most ? ids.size - at : most);
        bus_send(bus, 0, PARCEL_REPLAYS_GONE, "", &body);
    }
}

struct seeker {
    struct arcade *arcade;
    struct caller caller;
};

static void on_found(void *user, struct reader file)
{
    struct seeker *seeker = user;
    if (file.size)
        arcade_answer(seeker->arcade, letter_of_reply(seeker->caller, 200, blob_of_reader(file)));
    free(seeker);
}

void replay_news_receive(struct arcade *arcade, struct parcel *parcel)
{
    struct reader *in = &parcel->body;
    if (parcel->from == arcade->node)
        return;
    if (parcel->kind == PARCEL_REPLAYS_GONE) {
        bool deleted = read_u8(in);
        struct reader ids = read_block(in);
        if (!in->failed)
            replay_note_gone(arcade, ids, deleted);
        return;
    }
    struct caller caller = {parcel->from, read_u32(in)};
    char id[SECRET_SIZE];
    read_string(in, id, sizeof id);
    if (in->failed)
        return;
    struct seeker *seeker = allocate(sizeof *seeker);
    *seeker = (struct seeker){arcade, caller};
    store_get_replay(arcade->store, id, on_found, seeker);
}
