/* Writes C/A/T codewords, remembering the machine's state so as to send only what changes. */
#ifndef GALLEY_CAT_ENCODER_H
#define GALLEY_CAT_ENCODER_H

#include "base/sink.h"
#include "cat/codes.h"

#include <stdbool.h>
#include <stdint.h>

enum {
    CAT_BLOCK_BYTES = 511,
    CAT_BLOCK_OVERRUN = 384, /* how far a caller may write past the end of one */
    CAT_CARRIAGE_TRAVEL = CAT_RIGHT_LIMIT - CAT_LEFT_MARGIN,
    CAT_MOST_STEPS = CAT_NO_LEAD - CAT_LONGEST_LEAD,     /* in one lead code */
    CAT_MOST_UNITS = CAT_NO_ESCAPE - CAT_LONGEST_ESCAPE, /* in one escape code */
};

/* Set the sink and zero the rest: that is the machine as initialised. Lengths are in units. */
struct cat_encoder {
    struct sink *sink;
    int carriage;         /* from the left margin */
    int64_t across, down; /* motion owed, and sent only when a flash needs it */
    int font;             /* position, from 0 */
    int size;             /* index into cat_sizes plus 1; 0 before any is sent */
    bool upper_half;
    bool escaping_backward, leading_backward;
    bool clamped; /* an escape has been dropped at a margin */
    int block_length;
    uint8_t block[CAT_BLOCK_BYTES + CAT_BLOCK_OVERRUN];
};

/* Sends a block's worth, or all if there is less. V7 quirk: every write to the typesetter ends in a
 * zero byte, even an empty one. */
void cat_end_block(struct cat_encoder *encoder);

static inline void cat_send(struct cat_encoder *encoder, int code)
{
    int length = encoder->block_length;
    encoder->block[length] = (uint8_t)code;
    encoder->block_length = length + 1;
    if (length + 1 == CAT_BLOCK_BYTES)
        cat_end_block(encoder);
}

static inline bool cat_size_is_doubled(int size)
{
    return size > 0 && cat_sizes[size - 1].doubled;
}

void cat_select_font(struct cat_encoder *encoder, int font, bool upper_half);
void cat_select_size(struct cat_encoder *encoder, int size);
void cat_send_lead(struct cat_encoder *encoder);
void cat_send_escape(struct cat_encoder *encoder);

/* After CAT_INITIALISE: forgets the machine's state and steps off the limit switch. */
void cat_leave_limit_switch(struct cat_encoder *encoder);

#endif
