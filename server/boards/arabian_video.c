#include "arabian_video.h"

#include "bitmap_scene.h"

enum { SELECT, SOURCE_LOW, SOURCE_HIGH, FIRST_LINE, FIRST_GROUP, LINES_LESS_1, GROUPS_LESS_1 };
enum { SELECT_FRONT = 1, SELECT_BACK = 4, FRONT = 0xF0, BACK = 0x0F, TRANSPARENT_PEN = 8 };
enum { DIM_RED = 1, DIM_GREEN = 2, DIM_BLUE = 4, BACK_ON = 8, FRONT_ON = 16 };
enum { LINE_GROUPS = ARABIAN_SIDE / ARABIAN_GROUP, SPAN_GROUPS = ARABIAN_SPAN / ARABIAN_GROUP };
enum { FIRST_SHOWN_LINE = 11, SHOWN_LINES = 234, SOURCE_SHEET = 1 };
enum { LEAST_CHARGED_LINES = 8 }; // finding a span's strips takes about as long as drawing so many

typedef uint8_t span_pixels __attribute__((vector_size(ARABIAN_SPAN)));
typedef uint32_t span_groups __attribute__((vector_size(ARABIAN_SPAN)));

// The two bits that a byte, written directly or in the ROM, has for a pixel of a group.
static unsigned two_bits(uint8_t byte, unsigned pixel)
{
    return (byte >> (3 + pixel) & 2) | (byte >> pixel & 1);
}

static uint32_t colour_of(unsigned control, unsigned front, unsigned back)
{
    static const uint8_t back_reds[] = {0, 140, 178, 255}, back_greens[] = {0, 180, 138, 255};
    unsigned dimmed = front & 8 ? control : 0, red = 0, green = 0;
    if (control & FRONT_ON && front) {
        red = !(front & 4) ? 0 : dimmed & DIM_RED ? 178 : 255;
        green = !(front & 2) ? 0 : dimmed & DIM_GREEN ? 180 : 255;
    } else if (control & BACK_ON) {
        red = back_reds[back >> 2];
        green = back_greens[back & 3];
    }
    // The front plane's blue shows even while that plane is off.
    unsigned blue = !(front & 1) ? 0 : dimmed & DIM_BLUE ? 192 : 255;
    return red << 16 | green << 8 | blue;
}

bool arabian_video_fit(struct arabian_graphics *graphics, struct artwork *art,
                       const uint8_t rom[ARABIAN_GRAPHICS_SIZE])
{
    if (!bitmap_artwork_init(art))
        return false;
    struct sheet *sheet =
        artwork_add_sheet(art, ARABIAN_GROUP, ARABIAN_SIDE, ARABIAN_SOURCE_GROUPS / ARABIAN_SIDE);
    if (!sheet)
        return false;
    for (unsigned i = 0; i < sizeof graphics->source / ARABIAN_GROUP; i++) {
        unsigned group = i % ARABIAN_SOURCE_GROUPS;
        for (unsigned pixel = 0; pixel < ARABIAN_GROUP; pixel++) {
            unsigned pen = two_bits(rom[ARABIAN_SOURCE_GROUPS + group], pixel) << 2 |
                           two_bits(rom[group], pixel);
            sheet->pens[ARABIAN_GROUP * group + pixel] = (uint8_t)pen;
            graphics->source[i][pixel] = (uint8_t)(pen * 0x11);
        }
    }
    for (unsigned control = 0; control < ARABIAN_CONTROLS; control++)
        for (unsigned pixel = 0; pixel < 256; pixel++)
            graphics->colours[control][pixel] = colour_of(control, pixel >> 4, pixel & BACK);
    return true;
}

void arabian_video_write(struct arabian_video *video, unsigned offset, uint8_t data)
{
    static const uint8_t masks[16] = {0x00, 0xC0, 0x30, 0xF0, 0x0C, 0xCC, 0x3C, 0xFC,
                                      0x03, 0xC3, 0x33, 0xF3, 0x0F, 0xCF, 0x3F, 0xFF};
    uint8_t mask = masks[video->registers[SELECT] % 16];
    uint8_t *group = &video->pixels[offset % ARABIAN_SIDE][offset / ARABIAN_SIDE * ARABIAN_GROUP];
#pragma GCC unroll 4
    for (unsigned pixel = 0; pixel < ARABIAN_GROUP; pixel++)
        group[pixel] ^= (group[pixel] ^ two_bits(data, pixel) * 0x55) & mask;
}

// A blit, in the board's units.
struct job {
    unsigned source, line, group, lines, groups;
    uint8_t planes;
};

static uint32_t group_at(const uint8_t *strip, unsigned line)
{
    uint32_t group;
    memcpy(&group, strip + ARABIAN_GROUP * line, sizeof group);
    return group;
}

// Draws the job's four strips, or fewer, that fall in the spans from group `first` on.
static void draw_spans(struct arabian_video *video, const struct arabian_graphics *graphics,
                       struct job job, unsigned first)
{
    const uint8_t *strips[SPAN_GROUPS];
    span_groups planes = {0};
    for (unsigned i = 0; i < SPAN_GROUPS; i++) {
        unsigned strip = first + i - job.group;
        strips[i] = graphics->source[(job.source + strip * job.lines) % ARABIAN_SOURCE_GROUPS];
        planes[i] = strip < job.groups ? job.planes * 0x01010101u : 0;
    }
    for (unsigned line = 0; line < job.lines; line++) {
        uint8_t *place =
            &video->pixels[(job.line + line) % ARABIAN_SIDE][first % LINE_GROUPS * ARABIAN_GROUP];
        span_pixels pixels;
        span_pixels pens =
            (span_pixels)(span_groups){group_at(strips[0], line), group_at(strips[1], line),
                                       group_at(strips[2], line), group_at(strips[3], line)};
        memcpy(&pixels, place, sizeof pixels);
        pixels ^=
            (pixels ^ pens) & (span_pixels)planes & (span_pixels)(pens != TRANSPARENT_PEN * 0x11);
        memcpy(place, &pixels, sizeof pixels);
    }
}

// Of a blit that goes round the plane more than once, the hint is the last round.
static struct blit hint_for(struct job job)
{
    unsigned skipped = job.groups > LINE_GROUPS ? job.groups - LINE_GROUPS : 0;
    return (struct blit){.x = (job.group + skipped) % LINE_GROUPS * ARABIAN_GROUP,
                         .y = job.line,
                         .width = (job.groups - skipped) * ARABIAN_GROUP,
                         .height = job.lines,
                         .source = SOURCE_SHEET + 1,
                         .row = (job.source + skipped * job.lines) % ARABIAN_SOURCE_GROUPS,
                         .mask = job.planes,
                         .transparent = 1 << TRANSPARENT_PEN};
}

static void blit(struct arabian_video *video, const struct arabian_graphics *graphics)
{
    const uint8_t *r = video->registers;
    struct job job = {
        .source = r[SOURCE_LOW] | r[SOURCE_HIGH] << 8,
        .line = r[FIRST_LINE],
        .group = r[FIRST_GROUP],
        .lines = r[LINES_LESS_1] + 1u,
        .groups = r[GROUPS_LESS_1] + 1u,
        .planes = (r[SELECT] & SELECT_FRONT ? FRONT : 0) | (r[SELECT] & SELECT_BACK ? BACK : 0),
    };
    unsigned first = job.group / SPAN_GROUPS, last = (job.group + job.groups - 1) / SPAN_GROUPS;
    unsigned spans =
        (last - first + 1) * (job.lines > LEAST_CHARGED_LINES ? job.lines : LEAST_CHARGED_LINES);
    if (!job.planes || video->spans + spans > ARABIAN_FRAME_SPANS)
        return;
    video->spans += spans;
    for (unsigned column = first; column <= last; column++)
        draw_spans(video, graphics, job, column * SPAN_GROUPS);
    blit_log_add(&video->log, hint_for(job));
}

void arabian_blitter_write(struct arabian_video *video, const struct arabian_graphics *graphics,
                           unsigned address, uint8_t data)
{
    unsigned number = address % 8;
    if (number < ARABIAN_BLITTER_REGISTERS)
        video->registers[number] = data;
    if (number == GROUPS_LESS_1)
        blit(video, graphics);
}

void arabian_video_scene(const struct arabian_video *video, const struct arabian_graphics *graphics,
                         const struct board *board, struct scene *scene)
{
    struct bitmap bitmap = {.width = ARABIAN_SIDE,
                            .height = ARABIAN_SIDE,
                            .depth = 8,
                            .pixels = (const uint8_t *)video->pixels,
                            .colours = graphics->colours[video->colour_control],
                            .art = &board->artwork,
                            .log = &video->log};
    bitmap_scene(scene, bitmap, box_at(0, FIRST_SHOWN_LINE, ARABIAN_SIDE, SHOWN_LINES),
                 board->turns);
}

bool arabian_video_same(const struct arabian_video *a, const struct arabian_video *b)
{
    return memcmp(a, b, offsetof(struct arabian_video, spans)) == 0;
}

void arabian_video_state(struct arabian_video *video, struct state *state)
{
    for (unsigned i = 0; i < ARABIAN_BLITTER_REGISTERS; i++)
        state_u8(state, &video->registers[i], UINT8_MAX);
    state_u8(state, &video->colour_control, ARABIAN_CONTROLS - 1);
    state_memory(state, (uint8_t *)video->pixels, sizeof video->pixels);
}
