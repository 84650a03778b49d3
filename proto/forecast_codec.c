#include "forecast_codec.h"

#include "scene_codec.h"

static const struct patch nothing;

static void start_afresh(struct forecast *known, const struct scene *settled)
{
    known->head = (struct forecast_head){0};
    memset(&known->odds, 0, sizeof known->odds);
    for (unsigned i = 0; i < 3; i++)
        known->steps[i].count = 0;
    // Most are never used, and are left untouched so that they take no memory.
    for (unsigned move = 0; move < MOVE_COUNT; move++)
        for (unsigned age = 0; age < FORECAST_MAX_LEAD; age++)
            if (known->branches[move][age].count)
                known->branches[move][age].count = 0;
    scene_copy(&known->line, settled);
}

static bool code_head(struct range_coder *coder, struct forecast *known, struct forecast_head next)
{
    struct forecast_head *head = &known->head;
    unsigned *const fields[] = {&head->lead, &head->heard, &head->moves, &head->depth, &head->ways};
    const unsigned values[] = {next.lead, next.heard, next.moves, next.depth, next.ways};
    for (unsigned i = 0; i < 5; i++)
        if (!range_bit(coder, &known->odds.head_same[i], *fields[i] == values[i]))
            *fields[i] = range_number(coder, &known->odds.head_field, values[i]);
    return head->lead <= FORECAST_MAX_LEAD && head->heard < 256 && head->moves < 1 << MOVE_COUNT &&
           head->depth <= head->lead && head->ways <= CONTROL_STICK;
}

static bool code_step(struct range_coder *coder, struct forecast *known, struct patch *step)
{
    struct patch *steps = known->steps;
    if (!patch_code(coder, &known->odds.line,
                    (struct patch_neighbours){&steps[1], &steps[0], &steps[2]}, step))
        return false;
    patch_copy(&steps[2], &steps[1]);
    patch_copy(&steps[1], &steps[0]);
    patch_copy(&steps[0], step);
    patch_apply(step, &known->line);
    return true;
}

// `branch` is NULL when reading.
static bool code_row(struct range_coder *coder, struct forecast *known, enum move move,
                     forecast_branch *branch, void *user)
{
    struct patch *row = known->branches[move], corner, patch;
    corner.count = 0;
    for (unsigned age = 0; age < known->head.depth; age++) {
        if (branch)
            patch_copy(&patch, branch(user, move, age));
        struct patch_neighbours near = {age ? &row[age - 1] : &nothing, &row[age], &corner};
        if (!patch_code(coder, &known->odds.branches, near, &patch))
            return false;
        patch_copy(&corner, &row[age]);
        patch_copy(&row[age], &patch);
    }
    return true;
}

static bool code_rows(struct range_coder *coder, struct forecast *known, forecast_branch *branch,
                      void *user)
{
    for (unsigned move = 0; move < MOVE_COUNT; move++)
        if (known->head.moves >> move & 1 && !code_row(coder, known, move, branch, user))
            return false;
    return true;
}

void forecast_encode(struct forecast *known, const struct scene *settled, struct forecast_head head,
                     const struct scene *line, forecast_branch *branch, void *user,
                     struct bytes *out)
{
    if (!known->serial)
        start_afresh(known, settled);
    bytes_put_u8(out, known->serial);
    known->serial = known->serial % 255 + 1;

    // A changed bitmap, or too much for a patch, goes as a delta.
    struct patch step;
    struct bytes delta = {0};
    step.count = 0;
    if (!bitmap_equals(&known->line.bitmap, &line->bitmap) ||
        !patch_make(&step, &known->line, line))
        scene_encode_delta(&known->line, line, &delta);
    bytes_put_block(out, delta.data, delta.size);
    out->failed |= delta.failed;
    bytes_destroy(&delta);

    struct range_coder coder = range_writer(out);
    code_head(&coder, known, head);
    code_step(&coder, known, &step);
    code_rows(&coder, known, branch, user);
    range_finish(&coder);
}

bool forecast_decode(struct forecast *known, const struct scene *settled, struct reader payload)
{
    uint8_t serial = read_u8(&payload), expected = known->serial;
    struct reader delta = read_block(&payload);
    known->serial = 0;
    if (payload.failed || (serial && serial != expected))
        return false;
    if (!serial)
        start_afresh(known, settled);
    struct range_coder coder = range_reader(payload);
    struct patch step;
    if (!scene_apply(&known->line, delta.data, delta.size) ||
        !code_head(&coder, known, known->head) || !code_step(&coder, known, &step) ||
        !code_rows(&coder, known, NULL, NULL))
        return false;
    known->serial = serial % 255 + 1;
    return true;
}
