/* The glyphs that Galley draws. No image of a real filmstrip was at hand: the geometry is inferred
 * from the advances, and from how troff, tbl and eqn put the pieces together. */
#include "sim/shape.h"

#include "base/compiler.h"
#include "fonts/font.h"
#include "sim/metrics.h"

#include FT_STROKER_H

#include <stdlib.h>
#include <string.h>

/* Figures below are in thousandths of an em. */
enum { SCALE = SHAPE_EM / 1000, MOST_POINTS = 1024, MOST_CONTOURS = 32 };

enum placing {
    AT_ORIGIN,
    CENTRED,  /* x is measured from the middle of the advance */
    SPANNING, /* the first bar ends at the advance */
    ON_STEM,
};

enum mirror { PLAIN, ACROSS = 1, UPSIDE_DOWN = 2 }; /* about the middle of the stem, or of x = 0 */

/* Paths are as in SVG: M moves, L draws lines, C curves; O is a circle, by centre and radius. */
struct drawing {
    const char *name;
    enum placing placing;
    unsigned mirror;
    struct bar bars[SHAPE_BARS];
    const char *filled;
    const char *stroked; /* closed paths, if the pen is negative */
    int pen;
};

enum { STEM_MIDDLE_X = 55, STEM_MIDDLE_Y = 280 };

/* clang-format off */
#define STEM(bottom, top) {20, 90, bottom, top}
#define FLOOR {STEM(-220, 780), {20, 200, -220, -170}}
#define HOOK {STEM(-220, 400)}, "M 20 340 L 20 420 C 20 590 90 690 220 752 L 228 730 " \
                                "C 130 670 90 590 90 420 L 90 340"
#define CUSP {STEM(480, 780), STEM(-220, 80)}, \
    "M 20 540 L 90 540 L 90 470 C 90 370 40 310 -40 280 C 40 250 90 190 90 90 L 90 20 L 20 20 " \
    "L 20 90 C 20 200 -10 250 -90 270 L -90 290 C -10 310 20 360 20 470"
#define HAND {{0}}, "M -503 60 L -503 470 L -400 470 L -400 60", \
    "M -355 430 C -290 440 -240 484 -150 484 C -80 484 -20 466 40 466 L 440 466 " \
    "C 500 466 500 372 440 372 L 0 372 " \
    "M 130 372 C 200 372 200 266 130 266 L 10 266 " \
    "M 100 266 C 170 266 170 160 100 160 L -10 160 " \
    "M 60 160 C 125 160 125 52 50 52 L -140 52 C -230 52 -280 100 -355 104 L -355 430 " \
    "M -150 390 C -90 380 -50 350 -20 310 C 20 260 -40 215 -85 255 C -120 285 -160 280 -200 260", \
    30

static const struct drawing drawings[] = {
    {"\\(ru", SPANNING, PLAIN, {{0, 0, 0, 40}}, NULL, NULL, 0},
    {"\\(ul", SPANNING, PLAIN, {{0, 0, -270, -230}}, NULL, NULL, 0},
    {"\\(rn", SPANNING, PLAIN, {{0, 0, 730, 770}}, NULL, NULL, 0},
    {"\\(br", AT_ORIGIN, PLAIN, {{0, 40, -270, 770}}, NULL, NULL, 0},
    {"|", CENTRED, PLAIN, {{-20, 20, -220, 780}}, NULL, NULL, 0},
    {"\\(em", CENTRED, PLAIN, {{0}}, "M -375 220 L -375 270 L 375 270 L 375 220", NULL, 0},
    {"\\(sr", AT_ORIGIN, PLAIN, {{813, 860, 730, 770}},
     "M 20 405 L 195 500 L 425 -50 L 812 766 L 850 750 L 415 -185 L 392 -185 L 140 425 L 38 372",
     NULL, 0},

    {"\\(bv", ON_STEM, PLAIN, {STEM(-220, 780)}, NULL, NULL, 0},
    {"\\(lf", ON_STEM, PLAIN, FLOOR, NULL, NULL, 0},
    {"\\(rf", ON_STEM, ACROSS, FLOOR, NULL, NULL, 0},
    {"\\(lc", ON_STEM, UPSIDE_DOWN, FLOOR, NULL, NULL, 0},
    {"\\(rc", ON_STEM, ACROSS | UPSIDE_DOWN, FLOOR, NULL, NULL, 0},
    {"\\(lt", ON_STEM, PLAIN, HOOK, NULL, 0},
    {"\\(rt", ON_STEM, ACROSS, HOOK, NULL, 0},
    {"\\(lb", ON_STEM, UPSIDE_DOWN, HOOK, NULL, 0},
    {"\\(rb", ON_STEM, ACROSS | UPSIDE_DOWN, HOOK, NULL, 0},
    {"\\(lk", ON_STEM, PLAIN, CUSP, NULL, 0},
    {"\\(rk", ON_STEM, ACROSS, CUSP, NULL, 0},

    {"\\(bu", CENTRED, PLAIN, {{0}}, "O 0 340 250", NULL, 0},
    {"\\(sq", CENTRED, PLAIN, {{0}}, NULL, "M -230 110 L -230 570 L 230 570 L 230 110", -40},
    {"\\(ci", CENTRED, PLAIN, {{0}}, NULL, "O 0 260 330", -40},
    {"\\(ap", CENTRED, PLAIN, {{0}}, NULL,
     "M -260 215 C -220 340 -110 330 0 260 C 110 190 220 180 260 305", 52},
    {"\\(~=", CENTRED, PLAIN, {{0}}, NULL,
     "M -260 315 C -220 440 -110 430 0 360 C 110 290 220 280 260 405 M -260 150 L 260 150", 52},
    {"\\(is", AT_ORIGIN, PLAIN, {{0}},
     "M 295 295 C 350 560 420 780 560 780 C 620 780 660 750 660 710 C 660 650 575 645 572 705 "
     "C 570 740 560 752 545 752 C 470 752 450 520 405 265 C 350 0 280 -220 140 -220 "
     "C 80 -220 40 -190 40 -150 C 40 -90 125 -85 128 -145 C 130 -180 140 -192 155 -192 "
     "C 230 -192 250 40 295 295", NULL, 0},
    {"\\(rh", CENTRED, PLAIN, HAND},
    {"\\(lh", CENTRED, ACROSS, HAND},
    {"\\(bs", CENTRED, PLAIN, {{0}},
     "M -60 560 L -60 640 L 60 640 L 60 560 M -60 20 L -60 110 L 60 110 L 60 20",
     "O 0 300 455 M -265 145 L -265 175 C -205 205 -175 250 -175 320 L -175 410 "
     "C -175 490 -130 525 -60 525 L 60 525 C 130 525 175 490 175 410 L 175 320 "
     "C 175 250 205 205 265 175 L 265 145", -90},
};

static const struct drawing solid_square =
    {"\\(sq", CENTRED, PLAIN, {{0}}, "M -250 90 L -250 590 L 250 590 L 250 90", NULL, 0};
static const struct drawing typed_underline =
    {"_", SPANNING, PLAIN, {{0, 0, -150, -110}}, NULL, NULL, 0};
static const struct drawing missing =
    {"", AT_ORIGIN, PLAIN, {{0}}, NULL, "M 70 20 L 70 640 L 400 640 L 400 20", -40};
/* clang-format on */

struct pen {
    const struct drawing *drawing;
    int advance; /* in shape units */
    FT_Outline *outline;
};

static FT_Vector place(const struct pen *pen, long x, long y)
{
    const struct drawing *drawing = pen->drawing;
    if (drawing->mirror & ACROSS)
        x = (drawing->placing == ON_STEM ? 2 * STEM_MIDDLE_X : 0) - x;
    if (drawing->mirror & UPSIDE_DOWN)
        y = 2L * STEM_MIDDLE_Y - y;
    return (FT_Vector){x * SCALE + (drawing->placing == CENTRED ? pen->advance / 2 : 0), y * SCALE};
}

static void add_point(const struct pen *pen, long x, long y, bool on_curve)
{
    FT_Outline *outline = pen->outline;
    outline->points[outline->n_points] = place(pen, x, y);
    outline->tags[outline->n_points] = on_curve ? FT_CURVE_TAG_ON : FT_CURVE_TAG_CUBIC;
    outline->contours[outline->n_contours - 1] = outline->n_points++;
}

static void add_circle(const struct pen *pen, long x, long y, long radius)
{
    long dx = radius;
    long dy = 0;
    add_point(pen, x + dx, y, true);
    for (int quarter = 0; quarter < 4; quarter++) {
        /* Control points 0.552 of a radius along the tangents make the nearest cubic. */
        add_point(pen, x + dx + dy * 552 / 1000, y + dy - dx * 552 / 1000, false);
        add_point(pen, x + dy + dx * 552 / 1000, y - dx + dy * 552 / 1000, false);
        long turned = -dx;
        dx = dy;
        dy = turned;
        add_point(pen, x + dx, y + dy, true);
    }
}

static long next_number(const char **path)
{
    char *end = NULL;
    long number = strtol(*path, &end, 10);
    *path = end + (*end == ' ');
    return number;
}

static void trace(const struct pen *pen, const char *path)
{
    while (*path) {
        char verb = *path++;
        if (verb == 'M' || verb == 'O')
            pen->outline->n_contours++;
        for (int left = verb == 'C' ? 3 : 1; left > 0; left--) {
            long x = next_number(&path);
            long y = next_number(&path);
            if (verb == 'O')
                add_circle(pen, x, y, next_number(&path));
            else
                add_point(pen, x, y, left == 1);
        }
    }
}

static bool start_outline(FT_Library library, FT_Outline *outline)
{
    if (FT_Outline_New(library, MOST_POINTS, MOST_CONTOURS, outline) != 0)
        return false;
    outline->n_points = 0;
    outline->n_contours = 0;
    return true;
}

static void stroke(struct pen pen, FT_Library library)
{
    FT_Outline *target = pen.outline;
    FT_Outline spine;
    FT_Stroker stroker = NULL;
    if (!start_outline(library, &spine))
        return;
    pen.outline = &spine;
    trace(&pen, pen.drawing->stroked);

    bool open = pen.drawing->pen > 0;
    FT_UInt points = 0;
    FT_UInt contours = 0;
    if (FT_Stroker_New(library, &stroker) == 0) {
        FT_Stroker_Set(stroker, abs(pen.drawing->pen) * SCALE / 2, FT_STROKER_LINECAP_ROUND,
                       open ? FT_STROKER_LINEJOIN_ROUND : FT_STROKER_LINEJOIN_MITER_FIXED, 2 << 16);
        if (FT_Stroker_ParseOutline(stroker, &spine, open) == 0 &&
            FT_Stroker_GetCounts(stroker, &points, &contours) == 0 &&
            (long)points + target->n_points <= MOST_POINTS &&
            (long)contours + target->n_contours <= MOST_CONTOURS)
            FT_Stroker_Export(stroker, target);
    }
    FT_Stroker_Done(stroker);
    FT_Outline_Done(library, &spine);
}

static struct bar place_bar(const struct pen *pen, struct bar bar)
{
    FT_Vector a = place(pen, bar.left, bar.bottom);
    FT_Vector b = place(pen, bar.right, bar.top);
    if (pen->drawing->placing == SPANNING)
        b.x = pen->advance;
    return (struct bar){(int)(a.x < b.x ? a.x : b.x), (int)(a.x < b.x ? b.x : a.x),
                        (int)(a.y < b.y ? a.y : b.y), (int)(a.y < b.y ? b.y : a.y)};
}

static void draw(struct shape *shape, FT_Library library, const struct drawing *drawing,
                 int advance)
{
    *shape = (struct shape){.on_stem = drawing->placing == ON_STEM, .drawn = true};
    struct pen pen = {drawing, advance, &shape->outline};
    for (int i = 0; i < SHAPE_BARS && drawing->bars[i].top != drawing->bars[i].bottom; i++)
        shape->bars[shape->bar_count++] = place_bar(&pen, drawing->bars[i]);
    if (!start_outline(library, &shape->outline))
        return;
    if (drawing->filled) {
        trace(&pen, drawing->filled);
        /* Overlapping parts add up only if they all turn the way the stroker's do. */
        if (FT_Outline_Get_Orientation(&shape->outline) == FT_ORIENTATION_TRUETYPE)
            FT_Outline_Reverse(&shape->outline);
    }
    if (drawing->stroked)
        stroke(pen, library);
}

static const struct drawing *find_drawing(uint8_t font, uint8_t glyph)
{
    const char *name = glyph_table[glyph].input;
    if (is_typewriter(font))
        return glyph == '_' - ' ' ? &typed_underline : NULL;
    if (strcmp(name, solid_square.name) == 0 && strcmp(font_table[font].name, "B") == 0)
        return &solid_square;
    for (size_t i = 0; i < COUNT_OF(drawings); i++) {
        if (strcmp(drawings[i].name, name) == 0)
            return &drawings[i];
    }
    return NULL;
}

bool shape_draw(struct shape *shape, FT_Library library, uint8_t font, uint8_t glyph)
{
    const struct drawing *drawing = find_drawing(font, glyph);
    if (!drawing)
        return false;
    int advance = (int)(glyph_advance(font, glyph) * SHAPE_EM + 0.5);
    /* troff rounds most widths to whole units, which can leave half a unit between two rules. */
    if (drawing->placing == SPANNING && advance % (SHAPE_EM / 10) != 0)
        advance += SHAPE_EM / (2 * FONT_EM);
    draw(shape, library, drawing, advance);
    return true;
}

void shape_draw_missing(struct shape *shape, FT_Library library)
{
    draw(shape, library, &missing, 0);
}
