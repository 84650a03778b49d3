#include "lineage.h"

#include "basics.h"
#include "secret.h"

struct stretch lineage_end(const struct lineage *lineage)
{
    return lineage->count ? lineage->stretches[lineage->count - 1] : (struct stretch){0};
}

static void append(struct lineage *lineage, struct stretch stretch)
{
    if (lineage->count == LINEAGE_STRETCHES)
        memmove(lineage->stretches, lineage->stretches + 1, --lineage->count * sizeof stretch);
    lineage->stretches[lineage->count++] = stretch;
}

void lineage_advance(struct lineage *lineage, bool played)
{
    if (!lineage->begun) {
        struct stretch next = lineage_end(lineage);
        secret_random(&next.id, sizeof next.id);
        append(lineage, next);
        lineage->begun = true;
    }
    struct stretch *last = &lineage->stretches[lineage->count - 1];
    last->changes++;
    last->work += lineage->deed ? LINEAGE_WORTH : played;
    lineage->deed = false;
}

bool lineage_fork(const struct lineage *a, const struct lineage *b, struct stretch *fork)
{
    for (size_t i = a->count; i--;) {
        for (size_t j = 0; j < b->count; j++) {
            const struct stretch *x = &a->stretches[i], *y = &b->stretches[j];
            if (x->id == y->id) {
                *fork = x->changes < y->changes ? *x : *y;
                return true;
            }
        }
    }
    return false;
}

json_t *lineage_json(const struct lineage *lineage)
{
    json_t *json = json_array();
    for (const struct stretch *s = lineage->stretches; s < lineage->stretches + lineage->count; s++)
        json_array_append_new(json, json_pack("[III]", (json_int_t)s->id, (json_int_t)s->changes,
                                              (json_int_t)s->work));
    return json;
}

// Cut to 48 bits, so that no sum overflows whatever a record says.
static int64_t number(const json_t *row, size_t index)
{
    return json_integer_value(json_array_get(row, index)) & INT64_C(0xFFFFFFFFFFFF);
}

struct lineage lineage_from_json(const json_t *json)
{
    struct lineage lineage = {0};
    for (size_t i = 0; i < json_array_size(json); i++) {
        const json_t *row = json_array_get(json, i);
        append(&lineage,
               (struct stretch){(uint32_t)number(row, 0), number(row, 1), number(row, 2)});
    }
    return lineage;
}
