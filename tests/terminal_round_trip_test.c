/* Whatever lines the formatter hands the emitter, each terminal strikes every character where it
 * was meant to go, and the characters built from several strikes are recognised again. */
#include "fonts/setup.h"
#include "teletype/emitter.h"
#include "teletype/terminal.h"
#include "tests/sim_support.h"

enum { SEEDS = 50, LINES = 90, MOST_TOKENS = 64, PAGE_LENGTH = 2640, BOLD = 2, LINE = 40 };

struct trial {
    uint64_t seed;
    const struct tty_table *table;
    struct font_setup fonts;
    struct mark_list wanted;
    int x, depth;
};

static bool is_named(const struct tty_table *table, const char *name)
{
    return strcmp(table->name, name) == 0;
}

/* docs/teletype.md tells how nroff goes wrong on these, as the vectors show. */
static bool moves_truly(const struct tty_table *table)
{
    return !is_named(table, "tn300") && !is_named(table, "300s-12") && !is_named(table, "lp");
}

static token add_character(struct trial *trial)
{
    int slot = 1 + roll(&trial->seed, '~' - ' ');
    if (is_named(trial->table, "37") && roll(&trial->seed, 8) == 0)
        slot = glyph_named('*', "abgdezyhlmncprstfqwGDHLPSFQW"[roll(&trial->seed, 28)]);
    int font = roll(&trial->seed, 2) ? BOLD : 0;
    bool bold = font == BOLD && *trial->table->strings[TTY_BOLD_ENTER];
    int page = (trial->depth - 1) / PAGE_LENGTH;
    add_mark(&trial->wanted,
             (struct mark){.at = {page, trial->x, trial->depth - page * PAGE_LENGTH},
                           .glyph = (uint8_t)slot,
                           .font = bold ? MARK_TYPEWRITER_BOLD : MARK_TYPEWRITER,
                           .points = (uint8_t)(trial->table->cell / 2)});
    bool stays = roll(&trial->seed, 10) == 0;
    trial->x += stays ? 0 : trial->table->cell;
    return (token)(slot + CODE_SPACE) | token_style(font, 1) | (stays ? TOKEN_ZERO_WIDTH : 0);
}

static void add_line(struct trial *trial, struct device *device)
{
    const struct tty_table *table = trial->table;
    token tokens[MOST_TOKENS];
    struct device_line line = {
        .tokens = tokens, .spacing = LINE * (1 + roll(&trial->seed, 2)), .fonts = &trial->fonts};
    trial->x = 0;
    trial->depth += line.spacing;
    tokens[line.count++] = add_character(trial);
    while (line.count < MOST_TOKENS - 1 && roll(&trial->seed, 30) > 0) {
        int kind = roll(&trial->seed, 10);
        int across = table->horizontal_step * (roll(&trial->seed, 60) - 20);
        int down = table->vertical_step * (roll(&trial->seed, 15) - 7);
        if (kind == 0 && moves_truly(table) && trial->depth + down > 0) {
            tokens[line.count++] = token_motion(CODE_DOWN, down);
            trial->depth += down;
        } else if (kind <= 2 && trial->x + across >= table->cell) {
            tokens[line.count++] = token_motion(CODE_ACROSS, across);
            trial->x += across;
        }
        tokens[line.count++] = add_character(trial);
    }
    device->put_line(device, &line);
}

static bool round_trip(const struct tty_table *table, uint64_t seed)
{
    struct trial trial = {.seed = seed, .table = table};
    font_setup_init(&trial.fonts);
    struct sink sink = {.descriptor = SINK_MEMORY};
    struct tty_emitter_options options = {.output_tabs = seed % 2 && moves_truly(table)};
    struct device *device = tty_emitter_new(&sink, table, &options);
    for (int line = 0; line < LINES; line++)
        add_line(&trial, device);
    device->finish(device, DEVICE_COMPLETED);
    device->destroy(device);
    bool same = prints_exactly(terminal_new(table, 0), &sink.pending, &trial.wanted);
    buffer_free(&sink.pending);
    return same;
}

/* The slot that the strikes for this one are read as, or GLYPH_NONE if they are not one whole. */
static int read_back(const struct tty_table *table, int slot)
{
    struct font_setup fonts;
    font_setup_init(&fonts);
    struct sink sink = {.descriptor = SINK_MEMORY};
    struct device *device = tty_emitter_new(&sink, table, &(struct tty_emitter_options){0});
    token tokens[] = {token_motion(CODE_ACROSS, table->cell),
                      (token)(slot + CODE_SPACE) | token_style(0, 1)};
    device->put_line(device, &(struct device_line){
                                 .tokens = tokens, .count = 2, .spacing = LINE, .fonts = &fonts});
    device->destroy(device);

    struct machine *terminal = terminal_new(table, 0);
    struct mark_list marks = {0};
    struct mark whole = {0};
    run_stream(terminal, &sink.pending, &marks);
    bool found = terminal->paper.find_composite(marks.items, marks.count, &whole) == marks.count &&
                 whole.at.x == table->cell && whole.at.y == LINE;
    free(marks.items);
    free(terminal);
    buffer_free(&sink.pending);
    return found ? whole.glyph : GLYPH_NONE;
}

static bool greek_is_recognised(const struct tty_table *table)
{
    for (const char *letter = "abgdezyhlmncprstfqwGDHLPSFQW"; *letter; letter++) {
        if (read_back(table, glyph_named('*', *letter)) != glyph_named('*', *letter))
            return false;
    }
    return true;
}

int main(void)
{
    struct tap tap = {0};
    for (const struct tty_table *table = tty_tables; table < tty_tables + tty_table_count;
         table++) {
        int seed = 0;
        while (seed < SEEDS && round_trip(table, (uint64_t)seed))
            seed++;
        if (!tap_ok(&tap, seed == SEEDS, "%d random jobs on the %s", SEEDS, table->name))
            printf("# seed %d fails\n", seed);
        if (*table->strings[TTY_PLOT_ENTER])
            tap_ok(&tap, greek_is_recognised(table), "plotted Greek on the %s", table->name);
    }
    return tap_finish(&tap);
}
