/* Glyphs in pixels: none is missing, joins have no seams, and a golden image tells letters apart
 * while it forgives another rasteriser. */
#include "cat/codes.h"
#include "fonts/font.h"
#include "sim/overlay.h"
#include "sim/painter.h"
#include "tests/sim_support.h"

#include <math.h>

enum { ROMAN = 0, SPECIAL = 3, DARK = 128, FILMSTRIP_GLYPHS = 204 };

static const struct paper paper = {.units_per_inch = CAT_UNITS_PER_INCH};

struct bench {
    struct painter *painter;
    struct mark_list marks;
    struct image image;
    int dpi, points;
};

static int em(const struct bench *bench)
{
    return bench->points * CAT_UNITS_PER_POINT;
}

static void put(struct bench *bench, int font, int glyph, int x, int y)
{
    add_mark(&bench->marks, (struct mark){.at = {0, x, y},
                                          .glyph = (uint8_t)glyph,
                                          .font = (uint8_t)font,
                                          .points = (uint8_t)bench->points});
}

static void put_named(struct bench *bench, const char *name, int x, int y)
{
    int glyph = name[1] ? glyph_named(name[0], name[1]) : name[0] - ' ';
    put(bench, glyph_table[glyph].layout == LAYOUT_SPECIAL ? SPECIAL : ROMAN, glyph, x, y);
}

/* Paints what has been put on a square of so many ems. */
static void paint(struct bench *bench, int ems, struct image *image)
{
    int side = paper_pixels(&paper, ems * em(bench), bench->dpi);
    image_reset(image, side, side, IMAGE_GREY);
    painter_draw(bench->painter, &paper, bench->marks.items, bench->marks.count,
                 (struct viewport){.dpi = bench->dpi}, image);
    bench->marks.count = 0;
}

static size_t area(const struct image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

static bool has_ink(const struct image *image)
{
    size_t at = 0;
    while (at < area(image) && image->pixels[at] == IMAGE_PAPER)
        at++;
    return at < area(image);
}

static int count_inked_glyphs(struct bench *bench, int text_font)
{
    int inked = 0;
    for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
        const struct glyph *glyph = &glyph_table[slot];
        if (glyph_at(glyph->layout, glyph->upper_half, glyph->flash) != slot)
            continue;
        put(bench, glyph->layout == LAYOUT_SPECIAL ? SPECIAL : text_font, slot, em(bench) / 2,
            em(bench));
        paint(bench, 2, &bench->image);
        inked += has_ink(&bench->image);
    }
    return inked;
}

/* Joins */

/* Counts the patches of ink, or of paper, and wipes them out. Only ink joins at corners. */
static int count_patches(struct image *image, bool ink)
{
    size_t *stack = memory_new(area(image), sizeof *stack);
    uint8_t wiped = ink ? IMAGE_PAPER : IMAGE_INK;
    int patches = 0;
    for (size_t start = 0; start < area(image); start++) {
        if ((image->pixels[start] < DARK) != ink)
            continue;
        patches++;
        image->pixels[start] = wiped;
        size_t depth = 0;
        for (stack[depth++] = start; depth > 0;) {
            size_t at = stack[--depth];
            for (int i = ink ? 0 : 1; i < 9; i += ink ? 1 : 2) {
                size_t next = at + (size_t)((i / 3 - 1) * image->width + i % 3 - 1);
                if (next < area(image) && (image->pixels[next] < DARK) == ink) {
                    image->pixels[next] = wiped;
                    stack[depth++] = next;
                }
            }
        }
    }
    free(stack);
    return patches;
}

static bool box_is_closed(struct bench *bench, int x, int y)
{
    int half = em(bench) / 2;
    for (int i = 0; i < 3; i++) {
        put_named(bench, "rn", x + i * half, y);
        put_named(bench, "ul", x + i * half, y + em(bench));
    }
    for (int i = 0; i < 4; i++)
        put_named(bench, "br", x + i % 2 * 3 * half, y + i / 2 * em(bench));
    paint(bench, 5, &bench->image);
    return count_patches(&bench->image, false) == 2;
}

static bool stack_is_whole(struct bench *bench, const char *const pieces[3], int x, int y)
{
    for (int i = 0; i < 3; i++)
        put_named(bench, pieces[i], x, y + i * em(bench));
    paint(bench, 5, &bench->image);
    /* Hairlines at the tips are pale at 100 dpi; any ink counts. */
    for (size_t i = 0; i < area(&bench->image); i++)
        bench->image.pixels[i] = bench->image.pixels[i] < IMAGE_PAPER ? IMAGE_INK : IMAGE_PAPER;
    return count_patches(&bench->image, true) == 1;
}

static bool rule_is_even(struct bench *bench, int x, int y)
{
    for (int i = 0; i < 5; i++)
        put_named(bench, "ru", x + i * em(bench) / 2, y);
    paint(bench, 5, &bench->image);
    size_t first = 0;
    size_t last = 0;
    int count = 0;
    for (size_t at = 0; at < area(&bench->image); at++) {
        if (bench->image.pixels[at] == IMAGE_INK) {
            first = count++ ? first : at;
            last = at;
        }
    }
    int width = bench->image.width;
    return count == ((int)last / width - (int)first / width + 1) *
                        ((int)last % width - (int)first % width + 1);
}

static bool radical_meets_its_bar(struct bench *bench, int x, int y)
{
    put_named(bench, "sr", x, y);
    put_named(bench, "rn", x + em(bench) * 5 / 6, y);
    paint(bench, 5, &bench->image);
    for (size_t i = 0; i < area(&bench->image); i++)
        bench->image.pixels[i] = bench->image.pixels[i] < 224 ? IMAGE_INK : IMAGE_PAPER;
    return count_patches(&bench->image, true) == 1;
}

static bool all_join(struct bench *bench, uint64_t *seed)
{
    static const char *const stacks[][3] = {{"lt", "lk", "lb"}, {"rt", "rk", "rb"},
                                            {"lc", "bv", "lf"}, {"rc", "bv", "rf"},
                                            {"lt", "bv", "lb"}, {"|", "|", "|"}};
    int x = em(bench) + roll(seed, em(bench) / 2);
    int y = em(bench) + roll(seed, em(bench) / 2);
    bool joined = box_is_closed(bench, x, y) && rule_is_even(bench, x, y) &&
                  radical_meets_its_bar(bench, x, y);
    for (size_t i = 0; joined && i < COUNT_OF(stacks); i++)
        joined = stack_is_whole(bench, stacks[i], x, y);
    if (!joined)
        printf("# a seam at %d point, x %d, y %d\n", bench->points, x, y);
    return joined;
}

static void test_joins(struct tap *tap, struct bench *bench, int dpi)
{
    uint64_t seed = (uint64_t)dpi;
    bool joined = true;
    bench->dpi = dpi;
    for (int i = 0; i < CAT_SIZE_COUNT * 1200 / dpi; i++) {
        bench->points = cat_sizes[i % CAT_SIZE_COUNT].points;
        joined &= all_join(bench, &seed);
    }
    tap_ok(tap, joined, "rules, boxes, radicals and brackets join at %d dpi", dpi);
}

/* Golden images */

/* The least that one letter or digit in place of another changes a page, per cent. */
static int least_wrong_letter(struct bench *bench)
{
    static const char set[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,:;";
    struct image images[sizeof set - 1] = {{0}};
    int least = 100;
    for (size_t i = 0; i < COUNT_OF(images); i++) {
        put(bench, ROMAN, set[i] - ' ', em(bench) / 2, em(bench));
        paint(bench, 2, &images[i]);
        for (size_t j = 0; j < i; j++) {
            int worst = overlay_measure(&images[i], &images[j], 0).worst;
            least = worst < least ? worst : least;
        }
    }
    for (size_t i = 0; i < COUNT_OF(images); i++)
        image_free(&images[i]);
    return least;
}

/* Another rasteriser, as a change of gamma and noise on every edge. */
static bool forgives_drift(struct bench *bench)
{
    struct image drifted = {0};
    for (int copy = 0; copy < 2; copy++) {
        for (int i = 0; i < 26; i++)
            put(bench, ROMAN, 'a' + i - ' ', i % 6 * em(bench), (1 + i / 6) * em(bench));
        paint(bench, 6, copy ? &drifted : &bench->image);
    }
    uint64_t seed = 1;
    for (uint8_t *pixel = drifted.pixels; pixel < drifted.pixels + area(&drifted); pixel++) {
        if (*pixel != IMAGE_INK && *pixel != IMAGE_PAPER)
            *pixel =
                (uint8_t)fmin(fmax(255 * pow(*pixel / 255.0, 1.2) + roll(&seed, 33) - 16, 0), 255);
    }
    bool forgiven =
        overlay_measure(&bench->image, &drifted, overlay_usual_tolerance(bench->dpi)).spots == 0 &&
        overlay_measure(&bench->image, &drifted, 0).spots > 0;
    image_free(&drifted);
    return forgiven;
}

static double centre_of_ink(struct bench *bench, int x)
{
    put(bench, ROMAN, 'o' - ' ', x, em(bench));
    paint(bench, 3, &bench->image);
    double moment = 0;
    double ink = 0;
    for (size_t at = 0; at < area(&bench->image); at++) {
        ink += IMAGE_PAPER - bench->image.pixels[at];
        moment += (IMAGE_PAPER - bench->image.pixels[at]) * ((int)at % bench->image.width);
    }
    return moment / ink;
}

static bool follows_fractions(struct bench *bench)
{
    double start = centre_of_ink(bench, 0);
    for (int x = 1; x < 40; x++) {
        if (fabs(centre_of_ink(bench, x) - start - (double)x * bench->dpi / CAT_UNITS_PER_INCH) >
            0.2)
            return false;
    }
    return true;
}

int main(void)
{
    struct tap tap = {0};
    struct diag diag = {.program = "test", .stream = tmpfile()};
    struct typecase *typecase = diag.stream ? typecase_open(&diag) : NULL;
    if (!tap_ok(&tap, typecase, "the typecase opens") || !typecase)
        return tap_finish(&tap);
    struct bench bench = {.painter = painter_new(typecase), .dpi = 100};

    int least = FILMSTRIP_GLYPHS;
    for (size_t i = 0; i < CAT_SIZE_COUNT + font_count; i++) {
        int font =
            i < CAT_SIZE_COUNT || i - CAT_SIZE_COUNT == SPECIAL ? ROMAN : (int)i - CAT_SIZE_COUNT;
        bench.points = cat_sizes[i % CAT_SIZE_COUNT].points;
        int inked = count_inked_glyphs(&bench, font);
        least = inked < least ? inked : least;
    }
    tap_ok(&tap, least == FILMSTRIP_GLYPHS, "all 204 glyphs print, in every size and every font");
    tap_ok(&tap, ftell(diag.stream) == 0, "with no warning of a missing face or glyph");

    static const int resolutions[] = {100, 300, 600};
    for (size_t i = 0; i < COUNT_OF(resolutions); i++) {
        test_joins(&tap, &bench, resolutions[i]);
        bench.points = 10;
        int change = least_wrong_letter(&bench);
        tap_ok(&tap, change > overlay_usual_tolerance(bench.dpi),
               "a wrong letter changes some spot by %d%% or more", change);
        tap_ok(&tap, forgives_drift(&bench), "drift at the edges is forgiven");
        tap_ok(&tap, follows_fractions(&bench),
               "a glyph is within a fifth of a pixel of its place");
    }

    image_free(&bench.image);
    free(bench.marks.items);
    painter_free(bench.painter);
    typecase_close(typecase);
    fclose(diag.stream);
    return tap_finish(&tap);
}
