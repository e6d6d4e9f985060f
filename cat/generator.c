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

/* The same as set_character, for as long as each token is a motion across or a plain character that
 * needs no more than a half shift and one escape code. Returns how many tokens that was. */
static inline size_t set_run(struct generator *g, const token *first, size_t count, int direction)
{
    struct cat_encoder *encoder = &g->encoder;
    if (encoder->down || encoder->size == 0 || encoder->escaping_backward != (direction < 0))
        return 0;
    size_t room = (size_t)(CAT_BLOCK_BYTES - 1 - encoder->block_length) / MOST_CODES_IN_RUN;
    count = count < room ? count : room;
    token style = token_style(encoder->font, encoder->size);
    const struct cat_strike *strikes = cat_strikes_row(&g->strikes, style);
    uint8_t *out = encoder->block + encoder->block_length;
    bool upper_half = encoder->upper_half;
    /* Both are measured in the direction of travel. */
    int owed = direction * wrap16(encoder->across);
    int travel = direction > 0 ? CAT_CARRIAGE_TRAVEL - encoder->carriage : encoder->carriage;

    size_t done = 0;
    for (; done < count; done++) {
        token t = first[direction * (ptrdiff_t)done];
        /* A gap is taken together with the character after it. */
        int across = token_across_mask(t);
        int gap = token_value(t) & across;
        size_t next = done - (size_t)across;
        t = first[direction * (ptrdiff_t)next];
        const struct cat_strike *strike = &strikes[token_printed_code(t)];
        int advance = strike->plain_advance;
        int escape = owed + gap + (direction > 0 ? 0 : advance);
        if ((t ^ style) >= CODE_LITERAL || !advance || escape < 1 || escape > CAT_MOST_UNITS ||
            escape > travel || next == count)
            break;
        done = next;
        *out = strike->upper_half ? CAT_UPPER_HALF : CAT_LOWER_HALF;
        out += strike->upper_half != upper_half;
        upper_half = strike->upper_half;
        *out++ = (uint8_t)(CAT_NO_ESCAPE - escape);
        *out++ = strike->flash;
        travel -= escape;
        owed = direction > 0 ? advance : 0;
    }
    encoder->block_length = (int)(out - encoder->block);
    encoder->upper_half = upper_half;
    encoder->across = (int64_t)direction * owed;
    encoder->carriage = direction > 0 ? CAT_CARRIAGE_TRAVEL - travel : travel;
    return done;
}

static void scan(struct generator *g, const struct device_line *line,
                 const struct cat_survey *survey, int pass_size)
{
    struct cat_encoder *encoder = &g->encoder;
    int image = encoder->carriage - line->page_offset -
                (cat_size_is_doubled(encoder->size) ? CAT_DOUBLER_OFFSET : 0);
    int past_left = wrap16(image - survey->left);
    int short_of_right = wrap16(survey->right - image);
    int direction = past_left <= short_of_right ? 1 : -1;
    encoder->across = direction > 0 ? -past_left : short_of_right;

    /* Every pass ends on the baseline, by a motion that stands after the line's last token. */
    int64_t recovery = (int64_t)direction * token_value(token_motion(CODE_DOWN, -survey->drop));
    if (direction < 0)
        encoder->down += recovery;
    const token *first = line->tokens + survey->first;
    for (size_t left = line->count - survey->first; left > 0; left--) {
        const token *end = line->tokens + line->count;
        /* The last is left over, so that there is always one to go the long way. */
        if (pass_size == encoder->size || pass_size == EVERY_SIZE) {
            left -= direction > 0 ? set_run(g, end - left, left - 1, 1)
                                  : set_run(g, first + left - 1, left - 1, -1);
        }
        token t = direction > 0 ? *(end - left) : first[left - 1];
        if (token_code(t) == CODE_ACROSS)
            encoder->across += (int64_t)direction * token_value(t);
        else if (token_code(t) == CODE_DOWN)
            encoder->down += (int64_t)direction * token_value(t);
        else
            set_character(g, t, pass_size, direction);
    }
    if (direction > 0)
        encoder->down += recovery;
}

static struct device_outcome put_line(struct device *device, const struct device_line *line)
{
    struct generator *g = (struct generator *)device;
    struct cat_encoder *encoder = &g->encoder;
    encoder->down += line->spacing;
    if (line->count == 0)
        return (struct device_outcome){.extra_space_held = true};

    cat_strikes_use_fonts(&g->strikes, line->fonts);
    struct cat_survey survey = cat_survey_line(&g->strikes, line);
    encoder->down += line->space_before;
    encoder->clamped = false;
    if (g->options.single_pass || survey.size_count == 0) {
        scan(g, line, &survey, EVERY_SIZE);
    } else {
        /* The passes run from last to first, so the lens in place goes last in the list. */
        int last = survey.size_count - 1;
        for (int i = 0; i < last; i++) {
            if (survey.sizes[i] == encoder->size) {
                survey.sizes[i] = survey.sizes[last];
                survey.sizes[last] = encoder->size;
            }
        }
        for (int i = last; i >= 0; i--)
            scan(g, line, &survey, survey.sizes[i]);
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
