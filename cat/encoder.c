#include "cat/encoder.h"

#include "base/token.h"

#include <stdlib.h>
#include <string.h>

enum { RAIL_BIT = 1, MAGAZINE_BIT = 2 };

void cat_end_block(struct cat_encoder *encoder)
{
    int length = encoder->block_length < CAT_BLOCK_BYTES ? encoder->block_length : CAT_BLOCK_BYTES;
    buffer_add(&encoder->sink->pending, encoder->block, (size_t)length);
    buffer_add_byte(&encoder->sink->pending, CAT_IGNORED);
    encoder->block_length -= length;
    memcpy(encoder->block, encoder->block + CAT_BLOCK_BYTES, (size_t)encoder->block_length);
    sink_drain(encoder->sink);
}

void cat_select_font(struct cat_encoder *encoder, int font, bool upper_half)
{
    int changed = font ^ encoder->font;
    if (upper_half != encoder->upper_half)
        cat_send(encoder, upper_half ? CAT_UPPER_HALF : CAT_LOWER_HALF);
    if (changed & RAIL_BIT)
        cat_send(encoder, font & RAIL_BIT ? CAT_UPPER_RAIL : CAT_LOWER_RAIL);
    if (changed & MAGAZINE_BIT)
        cat_send(encoder, font & MAGAZINE_BIT ? CAT_UPPER_MAGAZINE : CAT_LOWER_MAGAZINE);
    encoder->font = font;
    encoder->upper_half = upper_half;
}

void cat_select_size(struct cat_encoder *encoder, int size)
{
    cat_send(encoder, cat_sizes[size - 1].code);
    int doubling = cat_size_is_doubled(size) - cat_size_is_doubled(encoder->size);
    encoder->across += (int64_t)doubling * CAT_DOUBLER_OFFSET;
    encoder->size = size;
}

void cat_send_lead(struct cat_encoder *encoder)
{
    /* Seven blank pages overflow the total and become a backward lead. */
    int distance = wrap16(encoder->down);
    encoder->down = 0;
    if ((distance < 0) != encoder->leading_backward) {
        encoder->leading_backward = distance < 0;
        cat_send(encoder, distance < 0 ? CAT_LEAD_BACKWARD : CAT_LEAD_FORWARD);
    }
    for (int steps = (wrap16(abs(distance)) + 1) / CAT_LEAD_STEP; steps > 0;
         steps -= CAT_MOST_STEPS)
        cat_send(encoder, CAT_NO_LEAD - (steps < CAT_MOST_STEPS ? steps : CAT_MOST_STEPS));
}

void cat_send_escape(struct cat_encoder *encoder)
{
    int distance = wrap16(encoder->across);
    encoder->across = 0;
    if ((distance < 0) != encoder->escaping_backward) {
        encoder->escaping_backward = distance < 0;
        cat_send(encoder, distance < 0 ? CAT_ESCAPE_BACKWARD : CAT_ESCAPE_FORWARD);
    }
    int room = distance < 0 ? encoder->carriage : CAT_CARRIAGE_TRAVEL - encoder->carriage;
    int length = wrap16(abs(distance));
    if (length > room) {
        /* The first code that would pass the margin is dropped, with all that follow. */
        encoder->clamped = true;
        length = room - room % CAT_MOST_UNITS;
    }
    if (length <= 0)
        return;
    encoder->carriage += distance < 0 ? -length : length;
    for (; length > CAT_MOST_UNITS; length -= CAT_MOST_UNITS)
        cat_send(encoder, CAT_LONGEST_ESCAPE);
    cat_send(encoder, CAT_NO_ESCAPE - length);
}

void cat_leave_limit_switch(struct cat_encoder *encoder)
{
    encoder->font = encoder->size = 0;
    encoder->upper_half = encoder->escaping_backward = encoder->leading_backward = false;
    /* V7 quirk: the step is checked against where the carriage was, and dropped if that was at
     * the far right. */
    encoder->across = CAT_LEFT_MARGIN;
    cat_send_escape(encoder);
    encoder->carriage = 0;
}
