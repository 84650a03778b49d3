#include "record_parts.h"

#include "secret.h"
#include "text.h"

enum { LIST_VERSION = 1, PART_KEY_SIZE = JETSTREAM_KEY_SIZE + SECRET_SIZE + 16 };

// A node that knows no parts takes this for a record from a newer Coinop, and leaves it alone.
static const uint8_t magic[] = {'C', 'N', 'R', 'M', 0xFF, 0xFF, LIST_VERSION};

struct list {
    char tag[SECRET_SIZE];
    uint32_t count;
    uint64_t last;
};

static void name_part(char part_key[PART_KEY_SIZE], const char *key, const struct list *list,
                      uint32_t index)
{
    snprintf(part_key, PART_KEY_SIZE, "%s.%s.%u", key, list->tag, index);
}

static bool read_list(struct reader value, struct list *list)
{
    const uint8_t *mark = read_bytes(&value, sizeof magic);
    if (!mark || memcmp(mark, magic, sizeof magic) != 0)
        return false;
    read_string(&value, list->tag, sizeof list->tag);
    list->count = read_u32(&value);
    list->last = read_u64(&value);
    return !value.failed && text_is_slug(list->tag, SECRET_LENGTH);
}

bool record_parts_write(struct jetstream *jetstream, const char *key, struct reader record,
                        struct bytes *value, struct record_parts *parts)
{
    size_t most = jetstream_longest_value(jetstream);
    *parts = (struct record_parts){0};
    if (record.size <= most) {
        bytes_put(value, record.data, record.size);
        return true;
    }
    struct list list = {0};
    secret_new(list.tag);
    for (; record.size; list.count++) {
        char part_key[PART_KEY_SIZE];
        name_part(part_key, key, &list, list.count);
        size_t size = record.size < most ? record.size : most;
        uint64_t revision = 0;
        if (jetstream_write(jetstream, BUCKET_PARTS, part_key, &revision,
                            reader_of(read_bytes(&record, size), size)) != JETSTREAM_DONE)
            return false;
        *parts = (struct record_parts){list.count ? parts->first : revision, revision};
    }
    bytes_put(value, magic, sizeof magic);
    bytes_put_block(value, list.tag, SECRET_LENGTH);
    bytes_put_u32(value, list.count);
    bytes_put_u64(value, parts->last);
    return true;
}

uint64_t record_parts_last(struct reader value)
{
    struct list list;
    return read_list(value, &list) ? list.last : 0;
}

enum jetstream_verdict record_parts_read(struct jetstream *jetstream, const char *key,
                                         struct reader value, struct bytes *record)
{
    struct list list;
    if (!read_list(value, &list)) {
        bytes_put(record, value.data, value.size);
        return JETSTREAM_DONE;
    }
    size_t start = record->size;
    for (uint32_t i = 0; i < list.count; i++) {
        char part_key[PART_KEY_SIZE];
        uint64_t revision;
        name_part(part_key, key, &list, i);
        enum jetstream_verdict verdict =
            jetstream_read(jetstream, BUCKET_PARTS, part_key, &revision, record);
        if (verdict != JETSTREAM_DONE) {
            record->size = start;
            return verdict == JETSTREAM_UNKNOWN ? verdict : JETSTREAM_ABSENT;
        }
    }
    return JETSTREAM_DONE;
}

void record_parts_erase(struct jetstream *jetstream, const char *key, uint64_t last)
{
    char all[PART_KEY_SIZE];
    snprintf(all, sizeof all, "%s.>", key);
    jetstream_erase(jetstream, BUCKET_PARTS, all, last);
}
