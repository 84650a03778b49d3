#include "room_list.h"

#include "census.h"
#include "http.h"
#include "operator.h"
#include "packing.h"

enum {
    MAX_PAGE = 200,
    // Compressing a longer list would hold the thread's rooms up if it were done for each request.
    // So while only frame numbers change, the result serves for a moment.
    LONG_LIST_BYTES = 16 << 10,
    REUSE_MS = 500,
};

struct row {
    struct blob *summary;
    uint32_t frame, place; // by name
    long players, spectators;
    bool standing, matches;
};

static void gather(void *user, struct channel *channel)
{
    struct bytes *rows = user;
    struct listing listing = channel_listing(channel);
    struct row row = {listing.summary, listing.frame, (uint32_t)(rows->size / sizeof row),
                      .matches = true};
    if (listing.listed && listing.summary && listing.summary->size > 2)
        memcpy(must(bytes_extend(rows, sizeof row)), &row, sizeof row);
    else
        blob_drop(listing.summary);
}

// What follows `key`, given as "name": with its quotes. Inside a string, those would be escaped.
static struct reader after(struct reader text, const char *key)
{
    size_t length = strlen(key);
    const uint8_t *found = text.size ? memmem(text.data, text.size, key, length) : NULL;
    return found ? reader_of(found + length, text.size - (size_t)(found - text.data) - length)
                 : (struct reader){0};
}

static long number_after(struct reader text, const char *key)
{
    struct reader rest = after(text, key);
    long number = 0;
    for (size_t i = 0; i < rest.size && i < 9 && rest.data[i] >= '0' && rest.data[i] <= '9'; i++)
        number = 10 * number + rest.data[i] - '0';
    return number;
}

static bool any_string_contains(struct reader text, const char *key, const char *wanted)
{
    while ((text = after(text, key)).size) {
        char value[256];
        size_t length = 0;
        for (size_t i = 0; i < text.size && text.data[i] != '"' && length + 1 < sizeof value; i++) {
            i += text.data[i] == '\\' && i + 1 < text.size;
            value[length++] = (char)text.data[i];
        }
        value[length] = '\0';
        if (text_contains(value, wanted))
            return true;
    }
    return false;
}

static void inspect(struct row *row, const char *wanted)
{
    struct reader text = blob_reader(row->summary);
    row->players = number_after(text, "\"players\":");
    row->spectators = number_after(text, "\"spectators\":");
    row->standing = after(text, "\"standing\":true").size > 0;
    row->matches = !*wanted || any_string_contains(text, "title\":\"", wanted) ||
                   any_string_contains(text, "\"name\":\"", wanted);
}

// Among equals the operator's rooms come first, so that empty ones cannot bury them.
static int order_busiest_first(const void *a, const void *b)
{
    const struct row *x = a, *y = b;
    long more = y->players + y->spectators - x->players - x->spectators;
    if (more)
        return more > 0 ? 1 : -1;
    return x->standing != y->standing ? y->standing - x->standing : order_u32(&x->place, &y->place);
}

static void put_row(struct bytes *out, const struct row *row, bool first)
{
    char start[32];
    int size = snprintf(start, sizeof start, "%s{\"frame\":%u,", first ? "" : ",", row->frame);
    bytes_put(out, start, (size_t)size);
    bytes_put(out, row->summary->data + 1, row->summary->size - 1);
}

static void send_whole(struct connection *connection, const struct row *rows, size_t count)
{
    struct bytes text = {0};
    bytes_put(&text, "{\"rooms\":[", 10);
    for (size_t i = 0; i < count; i++)
        put_row(&text, &rows[i], i == 0);
    bytes_put(&text, "]}", 2);
    if (text.size < LONG_LIST_BYTES || !connection->request->accepts_gzip) {
        packing_respond(connection, &text);
        return;
    }
    struct packed_list *packed = &connection->worker->packed_list;
    uint32_t shape = 0;
    for (size_t i = 0; i < count; i++)
        shape = packing_tag(shape, blob_reader(rows[i].summary));
    if (!packed->gzip.size || shape != packed->shape || clock_ms() - packed->made_ms > REUSE_MS) {
        struct reader plain = reader_of(text.data, text.size);
        bytes_destroy(&packed->gzip);
        *packed =
            (struct packed_list){packing_gzip(plain), shape, packing_tag(0, plain), clock_ms()};
    }
    packing_respond_with(connection, reader_of(packed->gzip.data, packed->gzip.size), true,
                         packed->tag);
    bytes_destroy(&text);
}

// `fallback` if it is not given, and -1 if it is no number from 0 up.
static long read_count(const char *given, long fallback)
{
    size_t digits = strspn(given, "0123456789");
    return !*given ? fallback : given[digits] || digits > 9 ? -1 : strtol(given, NULL, 10);
}

static void send_page(struct connection *connection, struct row *rows, size_t count)
{
    const struct query *query = &connection->request->query;
    long limit = read_count(query->limit, MAX_PAGE), offset = read_count(query->offset, 0);
    bool by_use = strcmp(query->order, "busy") == 0;
    if (limit < 0 || offset < 0 ||
        (!by_use && *query->order && strcmp(query->order, "name") != 0)) {
        http_refuse(connection, 400,
                    "Give limit and offset as whole numbers, and order as name or busy.");
        return;
    }
    long end = offset + (limit < MAX_PAGE ? limit : MAX_PAGE);
    long players = 0, spectators = 0, matching = 0;
    for (size_t i = 0; i < count; i++) {
        inspect(&rows[i], query->q);
        players += rows[i].players;
        spectators += rows[i].spectators;
    }
    if (by_use && count)
        qsort(rows, count, sizeof *rows, order_busiest_first);
    struct bytes text = {0};
    bytes_put(&text, "{\"rooms\":[", 10);
    for (size_t i = 0; i < count; matching += rows[i++].matches)
        if (rows[i].matches && matching >= offset && matching < end)
            put_row(&text, &rows[i], matching == offset);
    char totals[160];
    int size = snprintf(totals, sizeof totals,
                        "],\"total\":%zu,\"matching\":%ld,\"players\":%ld,\"spectators\":%ld}",
                        count, matching, players, spectators);
    bytes_put(&text, totals, (size_t)size);
    packing_respond(connection, &text);
}

void api_rooms(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    const struct query *query = &connection->request->query;
    if (strcmp(query->all, "1") == 0 && digest_is_set(&connection->request->key)) {
        if (operator_required(connection))
            census_start(connection);
        return;
    }
    struct bytes gathered = {0};
    arcade_each(connection->worker->net->arcade, gather, &gathered);
    struct row *rows = (struct row *)gathered.data;
    size_t count = gathered.size / sizeof *rows;
    if (*query->limit || *query->offset || *query->order || *query->q)
        send_page(connection, rows, count);
    else
        send_whole(connection, rows, count);
    for (size_t i = 0; i < count; i++)
        blob_drop(rows[i].summary);
    bytes_destroy(&gathered);
}
