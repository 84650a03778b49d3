#include "census.h"

#include "http.h"
#include "packing.h"

static const double patience_s = 2;

struct question {
    struct census *census;
    struct channel *channel;
    uint32_t call;
    struct blob *answer; // NULL unless the room has described itself
};

struct census {
    struct connection *connection;
    struct timer timer;
    struct question *questions;
    size_t count, unanswered;
};

void census_cancel(struct census *census)
{
    if (!census)
        return;
    struct http_worker *worker = census->connection->worker;
    timer_stop(&census->timer, worker->loop);
    for (size_t i = 0; i < census->count; i++) {
        calls_cancel(worker->net->arcade->calls, census->questions[i].call);
        channel_drop(census->questions[i].channel);
        blob_drop(census->questions[i].answer);
    }
    free(census->questions);
    free(census);
}

static void finish(void *target, void *unused)
{
    (void)unused;
    struct census *census = target;
    struct connection *connection = census->connection;
    struct bytes text = {0};
    bytes_put(&text, "{\"rooms\":[", 10);
    for (size_t i = 0; i < census->count; i++) {
        const struct question *question = &census->questions[i];
        if (i)
            bytes_put_u8(&text, ',');
        if (question->answer)
            blob_put(&text, question->answer);
        else
            json_append(&text, json_pack("{ss ss}", "name", question->channel->name, "trouble",
                                         "The room does not answer. It may be moving or closing."));
    }
    bytes_put(&text, "]}", 2);
    connection->request->census = NULL;
    census_cancel(census);
    packing_respond(connection, &text);
}

static void on_answer(void *user, struct reply reply)
{
    struct question *question = user;
    question->call = 0;
    question->answer = reply.status == 200 ? blob_hold(reply.body) : NULL;
    if (--question->census->unanswered == 0)
        finish(question->census, NULL);
}

static void gather(void *questions, struct channel *channel)
{
    struct question question = {.channel = channel_hold(channel)};
    memcpy(must(bytes_extend(questions, sizeof question)), &question, sizeof question);
}

void census_start(struct connection *connection)
{
    struct http_worker *worker = connection->worker;
    struct arcade *arcade = worker->net->arcade;
    struct bytes gathered = {0};
    arcade_each(arcade, gather, &gathered);
    struct census *census = connection->request->census = allocate(sizeof *census);
    census->connection = connection;
    census->questions = (struct question *)gathered.data;
    census->count = census->unanswered = gathered.size / sizeof *census->questions;
    connection->deadline_ms = 0;
    timer_start(&census->timer, worker->loop, census->count ? patience_s : 0, 0, finish, census);
    for (size_t i = 0; i < census->count; i++) {
        struct question *question = &census->questions[i];
        question->census = census;
        question->call = calls_open(arcade->calls, worker->loop, on_answer, question);
        // A node that does not know this body ignores it, and answers with the room in full.
        struct letter_call call = {.caller = {arcade->node, question->call},
                                   .is_operator = true,
                                   .verb = ":room",
                                   .body = blob_new("use", 3)};
        channel_send(question->channel, letter_new((struct letter){LETTER_CALL, .call = call}));
    }
}
