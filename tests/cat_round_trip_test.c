/* Whatever lines the formatter hands the generator, the machine puts each glyph where it was meant
 * to go. The places are worked out here from the width tables alone. */
#include "cat/codes.h"
#include "cat/generator.h"
#include "cat/machine.h"
#include "fonts/setup.h"
#include "tests/sim_support.h"

enum { SEEDS = 200, LINES = 60, MOST_TOKENS = 64, PAGE_LENGTH = 4752, SPECIAL = 3 };

/* The generator drops motion outside these, and a test of that is in the vectors. */
enum { LEFTMOST = 100, RIGHTMOST = 2800 };

struct trial {
    uint64_t seed;
    struct font_setup fonts;
    struct mark_list wanted;
    int first_page;
    int x, depth;
};

static int depth_to_page(int depth)
{
    return depth > 0 ? (depth - 1) / PAGE_LENGTH : 0;
}

static token add_glyph(struct trial *trial, int size, int drop)
{
    int slot = 0;
    while (glyph_table[slot].layout == LAYOUT_NONE)
        slot = roll(&trial->seed, GLYPH_SLOTS);
    const struct glyph *glyph = &glyph_table[slot];
    int chosen = roll(&trial->seed, SPECIAL);
    int position = glyph->layout == LAYOUT_SPECIAL ? SPECIAL : chosen;
    const struct font *font = font_builtin(trial->fonts.positions[position].font.name);
    int points = cat_sizes[size].points;
    int page = depth_to_page(trial->depth + drop);
    add_mark(
        &trial->wanted,
        (struct mark){.at = {trial->first_page + page, CAT_LEFT_MARGIN + trial->x,
                             trial->depth + drop - page * PAGE_LENGTH},
                      .glyph = (uint8_t)glyph_at(glyph->layout, glyph->upper_half, glyph->flash),
                      .font = (uint8_t)(font - font_table),
                      .points = (uint8_t)points});
    bool stays = roll(&trial->seed, 10) == 0;
    trial->x += stays ? 0 : font_scale(font_width(font, slot), points);
    return (token)(slot + CODE_SPACE) | token_style(chosen, size + 1) |
           (stays ? TOKEN_ZERO_WIDTH : 0);
}

static void add_line(struct trial *trial, struct device *device)
{
    token tokens[MOST_TOKENS];
    struct device_line line = {.tokens = tokens,
                               .spacing = CAT_LEAD_STEP * roll(&trial->seed, 80),
                               .page_offset = LEFTMOST + roll(&trial->seed, 500),
                               .fonts = &trial->fonts};
    trial->x = line.page_offset;
    trial->depth += line.spacing;
    int size = roll(&trial->seed, CAT_SIZE_COUNT);
    int drop = 0;
    tokens[line.count++] = add_glyph(trial, size, drop);
    while (line.count < MOST_TOKENS && trial->x < RIGHTMOST && roll(&trial->seed, 30) > 0) {
        int kind = roll(&trial->seed, 12);
        int distance = roll(&trial->seed, 200) - 60;
        if (kind == 0) {
            size = roll(&trial->seed, CAT_SIZE_COUNT);
        } else if (kind == 1) {
            int down = CAT_LEAD_STEP * (distance / 6 - 8);
            tokens[line.count++] = token_motion(CODE_DOWN, down);
            drop += down;
        } else if (kind <= 3 && trial->x + distance >= LEFTMOST) {
            tokens[line.count++] = token_motion(CODE_ACROSS, distance);
            trial->x += distance;
        } else {
            tokens[line.count++] = add_glyph(trial, size, drop);
        }
    }
    device->put_line(device, &line);
}

static void stop(struct trial *trial, struct device *device)
{
    device->stop(device, &trial->fonts);
    trial->depth = 0;
    for (size_t i = 0; i < trial->wanted.count; i++) {
        if (trial->wanted.items[i].at.page >= trial->first_page)
            trial->first_page = trial->wanted.items[i].at.page + 1;
    }
}

static bool round_trip(const struct cat_generator_options *options, uint64_t seed)
{
    struct trial trial = {.seed = seed};
    struct cat_setup setup = {0};
    font_setup_init(&trial.fonts);
    for (int position = 0; position < SPECIAL; position++) {
        const struct font *font =
            &font_table[SPECIAL + 1 + roll(&trial.seed, (int)font_count - SPECIAL - 1)];
        trial.fonts.positions[position].font = *font;
        if (!options->gcos)
            memcpy(setup.fonts[position], font->name, sizeof font->name);
    }
    trial.fonts.revision++;

    struct sink sink = {.descriptor = SINK_MEMORY};
    struct device *device = cat_generator_new(&sink, options);
    for (int line = 0; line < LINES; line++) {
        if (line == 0 ? options->gcos : roll(&trial.seed, LINES) == 0)
            stop(&trial, device);
        add_line(&trial, device);
    }
    device->finish(device, DEVICE_COMPLETED);
    device->destroy(device);
    bool same = prints_exactly(cat_machine_new(&setup), &sink.pending, &trial.wanted);
    buffer_free(&sink.pending);
    return same;
}

int main(void)
{
    static const struct {
        const char *name;
        struct cat_generator_options options;
    } modes[] = {
        {"a pass a size", {0}},
        {"one pass (-x)", {.single_pass = true}},
        {"fonts by label (-g)", {.gcos = true}},
    };
    struct tap tap = {0};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        int seed = 0;
        while (seed < SEEDS && round_trip(&modes[i].options, (uint64_t)seed))
            seed++;
        if (!tap_ok(&tap, seed == SEEDS, "%d random jobs, %s", SEEDS, modes[i].name))
            printf("# seed %d fails\n", seed);
    }
    return tap_finish(&tap);
}
