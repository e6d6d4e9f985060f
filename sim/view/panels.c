#include "sim/view/panels.h"

#include "sim/view/caption.h"
#include "sim/view/keys.h"
#include "sim/view/theme.h"

#include <inttypes.h>
#include <math.h>

/* In pixels at a density of 1. */
enum {
    TYPE_SIZE = 13,
    LINE_HEIGHT = 20,
    MARGIN = 12,
    SWATCH = 10,
    NAME_WIDTH = 106, /* of the left of a pair: keys, or a gauge's name */
    HELP_COLUMN_WIDTH = 330,
    HELP_MARGIN = 24,
};

/* Writes lines down an area, or words along one. */
struct pen {
    struct viewer *viewer;
    struct lettering *lettering;
    const struct canvas *canvas;
    double scale;
    struct rect line;   /* where the next words go */
    struct buffer text; /* those words, as they are put together */
};

static int scaled(const struct pen *pen, int length)
{
    return (int)lround(length * pen->scale);
}

static void set_scale(struct pen *pen, double scale)
{
    pen->scale = scale;
    lettering_set_size(pen->lettering, scaled(pen, TYPE_SIZE));
}

static int text_width(struct pen *pen)
{
    return lettering_width(pen->lettering, LETTERING_PLAIN, buffer_string(&pen->text));
}

static int write_at(struct pen *pen, int indent, enum lettering_face face, struct colour colour,
                    const char *text)
{
    struct rect line = pen->line;
    line.x += indent;
    line.width -= indent;
    return lettering_draw(pen->lettering, face, text, pen->canvas, line, colour);
}

/* Writes the pen's text and empties it. */
static int flush_at(struct pen *pen, int indent, enum lettering_face face, struct colour colour)
{
    int width = write_at(pen, indent, face, colour, buffer_string(&pen->text));
    pen->text.length = 0;
    return width;
}

static void move_along(struct pen *pen, int distance)
{
    pen->line.x += distance;
    pen->line.width -= distance;
}

static void next_line(struct pen *pen)
{
    pen->line.y += pen->line.height;
}

static void write_heading(struct pen *pen, const char *title)
{
    pen->line.y += pen->line.height / 2;
    write_at(pen, 0, LETTERING_BOLD, THEME_ACCENT, title);
    next_line(pen);
}

static void write_pair(struct pen *pen, const char *left, const char *right)
{
    write_at(pen, 0, LETTERING_PLAIN, THEME_QUIET_TEXT, left);
    write_at(pen, scaled(pen, NAME_WIDTH), LETTERING_PLAIN, THEME_TEXT, right);
    next_line(pen);
}

static void write_key_group(struct pen *pen, const struct key_group *group)
{
    write_heading(pen, group->title);
    for (size_t i = 0; i < group->line_count; i++)
        write_pair(pen, group->lines[i].keys, group->lines[i].meaning);
}

/* The status bar */

static void write_legend(struct pen *pen, size_t side)
{
    int size = scaled(pen, SWATCH);
    if (viewer_is_overlaid(pen->viewer)) {
        struct rect swatch = {pen->line.x, pen->line.y + (pen->line.height - size) / 2, size, size};
        canvas_fill_rounded(pen->canvas, rect_intersect(swatch, pen->line), size,
                            side == 0 ? THEME_FIRST_INK : THEME_SECOND_INK);
        move_along(pen, size * 3 / 2);
    }
    caption_name(pen->viewer, side, &pen->text);
    move_along(pen, flush_at(pen, 0, LETTERING_PLAIN, THEME_TEXT) + 2 * size);
}

static void draw_status_bar(struct pen *pen)
{
    struct viewer *viewer = pen->viewer;
    int margin = scaled(pen, MARGIN);
    int top = viewer->camera.height;
    canvas_fill(pen->canvas, (struct rect){0, top, viewer->width, viewer->height - top},
                THEME_PANEL);
    pen->line = (struct rect){margin, top, viewer->width - 2 * margin, viewer->height - top};

    caption_page(viewer, &pen->text);
    buffer_printf(&pen->text, "     %d%%", camera_percent(&viewer->camera));
    int width = text_width(pen);
    flush_at(pen, pen->line.width - width, LETTERING_PLAIN, THEME_TEXT);
    pen->line.width -= width + margin;

    if (caption_message(viewer, &pen->text)) {
        flush_at(pen, 0, LETTERING_PLAIN, THEME_ACCENT);
        return;
    }
    write_legend(pen, viewer->leading);
    if (viewer_is_overlaid(viewer))
        write_legend(pen, 1);
    write_at(pen, 0, LETTERING_PLAIN, THEME_QUIET_TEXT, "? for keys");
}

/* The replay panel */

static void write_gauges(struct pen *pen, const char *title,
                         void (*read_gauges)(const struct machine *, struct panel *))
{
    struct panel panel = {0};
    read_gauges(pen->viewer->replay.machine, &panel);
    write_heading(pen, title);
    for (size_t i = 0; i < panel.count; i++)
        write_pair(pen, panel.gauges[i].name, panel.gauges[i].value);
}

static void write_codeword(struct pen *pen, const struct tape_line *line, bool latest)
{
    if (latest) {
        int overhang = scaled(pen, MARGIN) / 2;
        struct rect band = {pen->line.x - overhang, pen->line.y, pen->line.width + 2 * overhang,
                            pen->line.height};
        canvas_fill_rounded(pen->canvas, band, overhang / 2, THEME_RAISED);
    }
    buffer_printf(&pen->text, "%6" PRIu32 " ", line->step.offset);
    for (size_t i = 0; i < line->step.length && i < 3; i++)
        buffer_printf(&pen->text, "%02X", line->step.bytes[i]);
    buffer_printf(&pen->text, " %s", line->meaning.bytes);
    flush_at(pen, 0, LETTERING_FIXED, latest ? THEME_ACCENT : THEME_QUIET_TEXT);
}

static void write_tape(struct pen *pen)
{
    const struct replay *replay = &pen->viewer->replay;
    write_heading(pen, "Codewords");
    for (size_t age = REPLAY_TAPE; age-- > 0; next_line(pen))
        if (replay_recall(replay, age))
            write_codeword(pen, replay_recall(replay, age), age == 0);
    const struct tape_line *latest = replay_recall(replay, 0);
    if (latest && latest->step.fault)
        write_at(pen, 0, LETTERING_PLAIN, THEME_LEFTWARD, latest->step.fault);
    pen->line.y += pen->line.height / 2;
}

static void draw_replay_panel(struct pen *pen)
{
    const struct viewer *viewer = pen->viewer;
    const struct replay *replay = &viewer->replay;
    int margin = scaled(pen, MARGIN);
    struct rect area = {viewer->camera.width, 0, viewer->width - viewer->camera.width,
                        viewer->camera.height};
    canvas_fill(pen->canvas, area, THEME_PANEL);
    pen->line = rect_grow(area, -margin);
    pen->line.height = scaled(pen, LINE_HEIGHT);

    write_at(pen, 0, LETTERING_BOLD, THEME_TEXT, replay->machine->name);
    next_line(pen);
    buffer_printf(&pen->text, "%s, %d codewords a second", replay->playing ? "playing" : "paused",
                  replay_speed(replay));
    flush_at(pen, 0, LETTERING_PLAIN, THEME_QUIET_TEXT);
    next_line(pen);
    write_gauges(pen, "Machine", machine_read_state);
    write_tape(pen);
    write_key_group(pen, &key_groups[KEYS_REPLAY]);
    write_gauges(pen, "So far", machine_read_totals);
}

/* The help */

/* Of two groups, in half lines. */
static int column_depth(const struct key_group *groups)
{
    return 2 * (int)(groups[0].line_count + groups[1].line_count) + 6;
}

static void draw_help(struct pen *pen)
{
    const struct viewer *viewer = pen->viewer;
    int depth = (int)fmax(column_depth(key_groups), column_depth(key_groups + 2));
    int width = 2 * (HELP_COLUMN_WIDTH + HELP_MARGIN);
    int height = depth * LINE_HEIGHT / 2 + 2 * HELP_MARGIN;
    double room = fmin((double)viewer->width / width, (double)viewer->height / height);
    set_scale(pen, fmin(pen->scale, room));

    struct rect card = {0, 0, scaled(pen, width), scaled(pen, height)};
    card.x = (viewer->width - card.width) / 2;
    card.y = (viewer->height - card.height) / 2;
    canvas_fill(pen->canvas, pen->canvas->clip, THEME_VEIL);
    canvas_fill_rounded(pen->canvas, card, scaled(pen, MARGIN), THEME_PANEL);
    for (int group = 0; group < KEY_GROUPS; group++) {
        if (group % 2 == 0)
            pen->line =
                (struct rect){card.x + scaled(pen, HELP_MARGIN + group / 2 * HELP_COLUMN_WIDTH),
                              card.y + scaled(pen, HELP_MARGIN - LINE_HEIGHT / 4),
                              scaled(pen, HELP_COLUMN_WIDTH), scaled(pen, LINE_HEIGHT)};
        write_key_group(pen, &key_groups[group]);
    }
}

void panels_draw(struct viewer *viewer, struct lettering *lettering, const struct canvas *canvas)
{
    struct pen pen = {.viewer = viewer, .lettering = lettering, .canvas = canvas};
    set_scale(&pen, viewer->camera.density);
    if (viewer_is_replaying(viewer))
        draw_replay_panel(&pen);
    draw_status_bar(&pen);
    if (viewer->help)
        draw_help(&pen);
    buffer_free(&pen.text);
}
