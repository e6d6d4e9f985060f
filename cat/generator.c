/* Sets each line as V7 troff did: one pass for each point size, since the lens turret is slow,
 * and each pass from whichever end of the line is nearer the carriage. */
#include "cat/generator.h"

#include "base/memory.h"
#include "cat/encoder.h"
#include "cat/survey.h"
#include "cat/traits.h"
#include "fonts/setup.h"

#include <stdlib.h>

enum { EVERY_SIZE = -1, PADDING_BYTES = 8, MOST_CODES_IN_RUN = 3 };

struct generator {
    struct device device;
    struct cat_generator_options options;
    struct cat_encoder encoder;
    bool forced_size_sent;
    struct cat_survey survey;
    struct cat_strikes strikes;
};

static void change_size(struct generator *g, int size)
{
    if (g->options.forced_points) {
        /* V7 quirk: not sent again, even after a stop. */
        if (g->forced_size_sent)
            return;
        g->forced_size_sent = true;
        size = device_size_for(&g->device, g->options.forced_points);
    }
    cat_select_size(&g->encoder, size);
}

static void flash(struct generator *g, const struct cat_strike *strike, int size)
{
    struct cat_encoder *encoder = &g->encoder;
    if (strike->font != encoder->font || strike->upper_half != encoder->upper_half)
        cat_select_font(encoder, strike->font, strike->upper_half);
    if (size != encoder->size)
        change_size(g, size);
    if (wrap16(encoder->down))
        cat_send_lead(encoder);
    if (wrap16(encoder->across))
        cat_send_escape(encoder);
    cat_send(encoder, strike->flash);
}

/* direction is 1 or -1. A character of another size than the pass's only moves the carriage. */
static void set_character(struct generator *g, token t, int pass_size, int direction)
{
    struct cat_encoder *encoder = &g->encoder;
    /* V7 quirk: unstyled text, as from \!, is set in whatever the machine last used. */
    if (token_size(t) == 0)
        t = (t & ~(token)TOKEN_STYLE_MASK) | token_style(encoder->font, encoder->size);
    const struct cat_strike *strike = cat_strike_for(&g->strikes, t);
    bool zero_width = t & TOKEN_ZERO_WIDTH;
    int advance = zero_width ? 0 : strike->advance;
    if (!strike->flash || (pass_size != EVERY_SIZE && pass_size != token_size(t))) {
        encoder->across += (int64_t)direction * advance;
        return;
    }

    /* The second image is to the right, but a backward pass comes to that one first. */
    int restrike = strike->embolden ? strike->embolden - 1 : 0;
    if (direction < 0 && !zero_width)
        restrike = -restrike;
    int approach = strike->shift;
    if (direction < 0)
        approach -= advance + (zero_width ? 0 : restrike);
    encoder->across += approach;
    flash(g, strike, token_size(t));
    if (strike->embolden) {
        encoder->across = restrike;
        if (restrike)
            cat_send_escape(encoder);
        cat_send(encoder, strike->flash);
    }
    encoder->across = direction * advance - approach - restrike;
}

static void set_plain(struct generator *g, uint32_t plain, int pass_size)
{
    token style = (plain & CAT_PLAIN_STYLE) >> CAT_PLAIN_STYLE_SHIFT;
    struct cat_strike strike = {
        .flash = (uint8_t)plain,
        .font = (uint8_t)token_font(style),
        .upper_half = (uint8_t)(plain >> CAT_PLAIN_HALF_SHIFT) == CAT_UPPER_HALF,
    };
    if (pass_size == EVERY_SIZE || pass_size == token_size(style))
        flash(g, &strike, token_size(style));
}

/* The same for the items that follow one just flashed, for as long as each needs no more than a
 * half shift and one escape code. Returns how many that was. */
static ALWAYS_INLINE size_t set_run(struct cat_encoder *encoder, const struct cat_item *flashed,
                                    size_t count, int direction)
{
    size_t room = CAT_BLOCK_OVERRUN / MOST_CODES_IN_RUN;
    const struct cat_item *last = flashed + direction * (ptrdiff_t)(count < room ? count : room);
    uint32_t style = cat_plain_style(token_style(encoder->font, encoder->size));
    uint8_t *out = encoder->block + encoder->block_length;
    uint32_t half = encoder->upper_half ? CAT_UPPER_HALF : CAT_LOWER_HALF;
    const struct cat_item *at = flashed;
    for (; at != last; at += direction) {
        uint32_t strike = at[direction].strike;
        uint32_t escape = (uint32_t)direction * (at[direction].place - at->place);
        if ((strike & (CAT_NOT_PLAIN | CAT_PLAIN_STYLE)) != style || escape - 1 >= CAT_MOST_UNITS)
            break;
        uint32_t next_half = strike >> CAT_PLAIN_HALF_SHIFT;
        *out = (uint8_t)next_half;
        out += (next_half ^ half) & 1; /* the two codes are consecutive */
        half = next_half;
        *out++ = (uint8_t)(CAT_NO_ESCAPE - escape);
        *out++ = (uint8_t)strike;
    }
    int carriage = encoder->carriage + (int32_t)(at->place - flashed->place);
    if (carriage < 0 || carriage > CAT_CARRIAGE_TRAVEL)
        return 0;
    encoder->block_length = (int)(out - encoder->block);
    encoder->upper_half = (uint8_t)half == CAT_UPPER_HALF;
    encoder->carriage = carriage;
    if (encoder->block_length >= CAT_BLOCK_BYTES)
        cat_end_block(encoder);
    return (size_t)(direction * (at - flashed));
}

static ALWAYS_INLINE void set_items(struct generator *g, const struct device_line *line,
                                    int pass_size, int direction)
{
    struct cat_encoder *encoder = &g->encoder;
    const struct cat_survey *survey = &g->survey;
    uint32_t place = direction > 0 ? 0 : survey->end;
    for (size_t left = survey->count; left-- > 0;) {
        const struct cat_item *item =
            &survey->items[direction > 0 ? survey->count - 1 - left : left];
        encoder->across += (int32_t)(item->place - place);
        if (item->strike < CAT_NOT_PLAIN) {
            set_plain(g, item->strike, pass_size);
            bool can_run = !encoder->across && !encoder->down &&
                           encoder->escaping_backward == (direction < 0) &&
                           (pass_size == encoder->size || pass_size == EVERY_SIZE);
            size_t done = can_run ? set_run(encoder, item, left, direction) : 0;
            item += direction * (ptrdiff_t)done;
            left -= done;
        } else {
            token t = line->tokens[item->strike - CAT_NOT_PLAIN];
            if (token_code(t) == CODE_DOWN)
                encoder->down += (int64_t)direction * token_value(t);
            else
                set_character(g, t, pass_size, direction);
        }
        place = item->place;
    }
}

static void scan(struct generator *g, const struct device_line *line, int pass_size)
{
    const struct cat_survey *survey = &g->survey;
    struct cat_encoder *encoder = &g->encoder;
    int image = encoder->carriage - line->page_offset -
                (cat_size_is_doubled(encoder->size) ? CAT_DOUBLER_OFFSET : 0);
    int past_left = wrap16(image - survey->left);
    int short_of_right = wrap16(survey->right - image);

    /* Every pass ends on the baseline, by a motion that stands after the line's last token. */
    int recovery = token_value(token_motion(CODE_DOWN, -survey->drop));
    if (past_left <= short_of_right) {
        encoder->across = -past_left;
        set_items(g, line, pass_size, 1);
        encoder->down += recovery;
    } else {
        encoder->across = short_of_right;
        encoder->down -= recovery;
        set_items(g, line, pass_size, -1);
    }
}

static struct device_outcome put_line(struct device *device, const struct device_line *line)
{
    struct generator *g = (struct generator *)device;
    struct cat_encoder *encoder = &g->encoder;
    encoder->down += line->spacing;
    if (line->count == 0)
        return (struct device_outcome){.extra_space_held = true};

    cat_strikes_use_fonts(&g->strikes, line->fonts);
    struct cat_survey *survey = &g->survey;
    cat_survey_line(survey, &g->strikes, line);
    encoder->down += line->space_before;
    encoder->clamped = false;
    if (g->options.single_pass || survey->size_count == 0) {
        scan(g, line, EVERY_SIZE);
    } else {
        /* The passes run from last to first, so the lens in place goes last in the list. */
        int last = survey->size_count - 1;
        for (int i = 0; i < last; i++) {
            if (survey->sizes[i] == encoder->size) {
                survey->sizes[i] = survey->sizes[last];
                survey->sizes[last] = encoder->size;
            }
        }
        for (int i = last; i >= 0; i--)
            scan(g, line, survey->sizes[i]);
    }
    encoder->down += line->space_after;
    return (struct device_outcome){.clamped = encoder->clamped};
}

static void put_bytes(struct device *device, const uint8_t *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++)
        cat_send(&((struct generator *)device)->encoder, bytes[i]);
}

static void flush(struct device *device)
{
    cat_end_block(&((struct generator *)device)->encoder);
    sink_flush(device->sink);
}

static void feed_out(struct generator *g, bool with_trailer)
{
    if (with_trailer && !g->options.no_feed && !g->options.gcos)
        g->encoder.down += CAT_TRAILER;
    cat_send_lead(&g->encoder);
}

static void send_stop(struct generator *g)
{
    cat_send(&g->encoder, CAT_INITIALISE);
    cat_send(&g->encoder, CAT_STOP);
    for (int i = 0; i < PADDING_BYTES && !g->options.gcos; i++)
        cat_send(&g->encoder, CAT_LOWER_RAIL);
}

static void tell_operator(const struct generator *g, const char *message)
{
    if (g->options.announcements)
        (void)fputs(message, g->options.announcements);
}

static void stop(struct device *device, const struct font_setup *fonts)
{
    struct generator *g = (struct generator *)device;
    feed_out(g, true);
    flush(device);
    send_stop(g);
    if (g->options.gcos) {
        cat_send(&g->encoder, CAT_LABEL);
        for (int i = 0; i < FONT_POSITIONS; i++)
            put_bytes(device, (const uint8_t *)fonts->positions[i].font.name, 2);
    }
    flush(device);
    tell_operator(g, "Pages finished.\n");
    cat_leave_limit_switch(&g->encoder);
}

static void finish(struct device *device, enum device_ending ending)
{
    struct generator *g = (struct generator *)device;
    feed_out(g, ending == DEVICE_COMPLETED);
    if (ending == DEVICE_ABORTED || !g->options.no_feed) {
        send_stop(g);
        tell_operator(g, "Troff finished.\n");
    }
    flush(device);
}

static size_t bytes_held(const struct device *device)
{
    return (size_t)((const struct generator *)device)->encoder.block_length;
}

static void destroy(struct device *device)
{
    free(((struct generator *)device)->survey.items);
    free(device);
}

struct device *cat_generator_new(struct sink *sink, const struct cat_generator_options *options)
{
    struct generator *g = memory_new(1, sizeof *g);
    g->device = cat_traits(sink);
    g->device.put_line = put_line;
    g->device.put_bytes = put_bytes;
    g->device.flush = flush;
    g->device.bytes_held = bytes_held;
    g->device.stop = stop;
    g->device.finish = finish;
    g->device.destroy = destroy;
    g->options = *options;
    g->encoder.sink = sink;
    if (!options->gcos) {
        cat_send(&g->encoder, CAT_INITIALISE);
        cat_leave_limit_switch(&g->encoder);
        cat_send(&g->encoder, CAT_LONGEST_LEAD);
    }
    return &g->device;
}
