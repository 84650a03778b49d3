// Drawing commands. The pens are . x o @, of which . is transparent.
//
//   |..xo@ xo@..       a row of pixels; spaces do not count
//   at X Y             where the following rows go
//   box INK X Y W H    oval INK X Y W H    poly INK X Y X Y ...
//   curve INK X Y ...  a polygon with rounded corners; give a point three times to keep it sharp
//   inside SHAPE...    paints only what is already painted
//   outline PEN        shadow PEN DEPTH
//   double             twice the size, with smoothed diagonals
//   slant N            leans right, a pixel in N rows
//   tilt N             turns clockwise, a pixel in N columns; negative for the other way
//
// An INK is a repeating pattern with / between its rows, in which . paints nothing and _ erases.
#include "canvas.h"

#include <stdlib.h>
#include <string.h>

enum { SMOOTHING_PASSES = 3, MAX_POINTS = LINE_MAX_WORDS / 2 << SMOOTHING_PASSES, FAR = 512 };

struct point {
    double x, y;
};

struct shape {
    enum { BOX, OVAL, POLYGON } kind;
    struct point points[MAX_POINTS]; // for a box or an oval: its corner, then its size
    int count;
};

void canvas_init(struct canvas *canvas, int width, int height)
{
    if (width > CANVAS_MAX_WIDTH || height > CANVAS_MAX_HEIGHT)
        tool_fail("a picture can be at most %d x %d", CANVAS_MAX_WIDTH, CANVAS_MAX_HEIGHT);
    *canvas = (struct canvas){.width = width, .height = height};
}

static bool holds(const struct canvas *canvas, int x, int y)
{
    return x >= 0 && x < canvas->width && y >= 0 && y < canvas->height;
}

static uint8_t pen_at(const struct canvas *canvas, int x, int y)
{
    return holds(canvas, x, y) ? canvas->pens[y][x] : 0;
}

static uint8_t pen_of(char mark)
{
    static const char marks[] = ".xo@";
    const char *found = strchr(marks, mark == '_' ? '.' : mark);
    if (!found || !mark)
        tool_fail("'%c' is not one of the pens . x o @", mark);
    return found - marks;
}

void canvas_paste(struct canvas *canvas, const struct canvas *source, int x, int y)
{
    for (int v = 0; v < source->height; v++)
        for (int u = 0; u < source->width; u++)
            if (source->pens[v][u] && holds(canvas, x + u, y + v))
                canvas->pens[y + v][x + u] = source->pens[v][u];
}

void canvas_underlay(struct canvas *canvas, const struct canvas *source)
{
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++)
            if (!canvas->pens[y][x])
                canvas->pens[y][x] = source->pens[y % source->height][x % source->width];
}

static void draw_row(struct canvas *canvas, const struct line *line)
{
    int x = canvas->row_x;
    for (int i = 0; i < line->count; i++) {
        for (const char *mark = line->words[i] + !i; *mark; mark++, x++) {
            if (!holds(canvas, x, canvas->row_y))
                tool_fail("the row leaves the %d x %d picture", canvas->width, canvas->height);
            if (*mark != '.')
                canvas->pens[canvas->row_y][x] = pen_of(*mark);
        }
    }
    canvas->row_y++;
}

static char ink_at(const char *ink, int x, int y)
{
    int rows = 1;
    for (const char *mark = ink; *mark; mark++)
        rows += *mark == '/';
    for (int row = y % rows; row; row--)
        ink += strcspn(ink, "/") + 1;
    size_t length = strcspn(ink, "/");
    if (!length)
        tool_fail("the ink has an empty row");
    return ink[x % length];
}

// Chaikin's corner cutting.
static void round_corners(struct shape *shape)
{
    struct shape old = *shape;
    shape->count = 0;
    for (int i = 0; i < old.count; i++) {
        struct point a = old.points[i], b = old.points[(i + 1) % old.count];
        shape->points[shape->count++] = (struct point){(3 * a.x + b.x) / 4, (3 * a.y + b.y) / 4};
        shape->points[shape->count++] = (struct point){(a.x + 3 * b.x) / 4, (a.y + 3 * b.y) / 4};
    }
}

static bool covers(const struct shape *shape, double x, double y)
{
    if (shape->kind != POLYGON) {
        double u = 2 * (x - shape->points[0].x) / shape->points[1].x - 1;
        double v = 2 * (y - shape->points[0].y) / shape->points[1].y - 1;
        return shape->kind == OVAL ? u * u + v * v < 1 : u * u < 1 && v * v < 1;
    }
    bool inside = false;
    for (int i = 0; i < shape->count; i++) {
        struct point a = shape->points[i], b = shape->points[(i + 1) % shape->count];
        if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y))
            inside = !inside;
    }
    return inside;
}

static bool read_shape(struct shape *shape, const char *const *words, int count)
{
    bool curve = !strcmp(words[0], "curve");
    if (curve || !strcmp(words[0], "poly"))
        shape->kind = POLYGON;
    else if (!strcmp(words[0], "box"))
        shape->kind = BOX;
    else if (!strcmp(words[0], "oval"))
        shape->kind = OVAL;
    else
        return false;
    if (shape->kind == POLYGON ? count < 8 || count % 2 : count != 6)
        tool_fail("\"%s\" takes an ink and %s", words[0],
                  shape->kind == POLYGON ? "three or more points" : "X Y W H");
    shape->count = 0;
    for (int i = 2; i < count; i += 2) {
        int least = shape->kind != POLYGON && i == 4 ? 1 : -FAR;
        shape->points[shape->count++] = (struct point){tool_number(words[i], least, FAR),
                                                       tool_number(words[i + 1], least, FAR)};
    }
    for (int pass = 0; curve && pass < SMOOTHING_PASSES; pass++)
        round_corners(shape);
    return true;
}

static bool draw_shape(struct canvas *canvas, const struct line *line)
{
    int inside = line->count > 1 && !strcmp(line->words[0], "inside");
    struct shape shape = {0};
    if (!read_shape(&shape, line->words + inside, line->count - inside))
        return false;
    int margin = canvas->wraps ? canvas->width : 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            char mark = ink_at(line->words[inside + 1], x, y);
            if (mark == '.' || (inside && !canvas->pens[y][x]))
                continue;
            for (int u = x - margin; u <= x + margin; u += canvas->width)
                if (covers(&shape, u + 0.5, y + 0.5))
                    canvas->pens[y][x] = pen_of(mark);
        }
    }
    return true;
}

// A filter gives each pixel of the new picture from the old one.
struct filter {
    struct canvas old;
    uint8_t pen;
    int amount;
};

static uint8_t outlined(const struct filter *filter, int x, int y)
{
    const struct canvas *old = &filter->old;
    bool beside = pen_at(old, x - 1, y) || pen_at(old, x + 1, y) || pen_at(old, x, y - 1) ||
                  pen_at(old, x, y + 1);
    return beside && !pen_at(old, x, y) ? filter->pen : pen_at(old, x, y);
}

static uint8_t shadowed(const struct filter *filter, int x, int y)
{
    for (int depth = 1; depth <= filter->amount && !pen_at(&filter->old, x, y); depth++)
        if (pen_at(&filter->old, x - depth, y - depth) || pen_at(&filter->old, x, y - depth))
            return filter->pen;
    return pen_at(&filter->old, x, y);
}

// The Scale2x rule: a corner takes the pen that both of its neighbours share.
static uint8_t doubled(const struct filter *filter, int x, int y)
{
    const struct canvas *old = &filter->old;
    int u = x / 2, v = y / 2, du = x % 2 ? 1 : -1, dv = y % 2 ? 1 : -1;
    uint8_t side = pen_at(old, u + du, v);
    bool corner = side == pen_at(old, u, v + dv) && side != pen_at(old, u - du, v) &&
                  side != pen_at(old, u, v - dv);
    return corner ? side : pen_at(old, u, v);
}

static uint8_t slanted(const struct filter *filter, int x, int y)
{
    return pen_at(&filter->old, x - (filter->old.height - 1 - y) / filter->amount, y);
}

static uint8_t tilted(const struct filter *filter, int x, int y)
{
    return pen_at(&filter->old, x, y - (x - filter->old.width / 2) / filter->amount);
}

static bool apply_filter(struct canvas *canvas, const struct line *line)
{
    struct filter filter = {.old = *canvas};
    uint8_t (*pixel)(const struct filter *, int, int);
    if (tool_line_is(line, "outline", 1)) {
        filter.pen = pen_of(line->words[1][0]);
        pixel = outlined;
    } else if (tool_line_is(line, "shadow", 2)) {
        filter.pen = pen_of(line->words[1][0]);
        filter.amount = tool_number(line->words[2], 1, 8);
        pixel = shadowed;
    } else if (tool_line_is(line, "double", 0)) {
        canvas_init(canvas, 2 * canvas->width, 2 * canvas->height);
        pixel = doubled;
    } else if (tool_line_is(line, "slant", 1)) {
        filter.amount = tool_number(line->words[1], 1, FAR);
        pixel = slanted;
    } else if (tool_line_is(line, "tilt", 1)) {
        filter.amount = tool_number(line->words[1], -FAR, FAR);
        if (!filter.amount)
            tool_fail("a tilt cannot be 0");
        pixel = tilted;
    } else {
        return false;
    }
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++)
            canvas->pens[y][x] = pixel(&filter, x, y);
    return true;
}

bool canvas_draw(struct canvas *canvas, const struct line *line)
{
    if (line->words[0][0] == '|') {
        draw_row(canvas, line);
    } else if (tool_line_is(line, "at", 2)) {
        canvas->row_x = tool_number(line->words[1], 0, canvas->width - 1);
        canvas->row_y = tool_number(line->words[2], 0, canvas->height - 1);
    } else {
        return draw_shape(canvas, line) || apply_filter(canvas, line);
    }
    return true;
}
