/* What the formatter asks of a device. troff and nroff differ only in the device they are given. */
#ifndef GALLEY_BASE_DEVICE_H
#define GALLEY_BASE_DEVICE_H

#include "base/sink.h"
#include "base/token.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct font_setup;

enum { DEVICE_MOST_SIZES = 15 };

enum device_kind { DEVICE_TYPESETTER, DEVICE_TERMINAL };

struct device_size {
    uint8_t points;
    bool doubled;
};

/* Lengths are in device units. */
struct device_line {
    const token *tokens; /* motions, and characters under CODE_LITERAL */
    size_t count;
    int spacing;                   /* down from the last baseline */
    int space_before, space_after; /* from \x */
    int page_offset;               /* a terminal gets this as a motion instead */
    const struct font_setup *fonts;
    token last_style; /* by which to measure unstyled characters that open the line */
    int hyphen_mark;  /* a code that measures nothing, even where it prints */
};

struct device_outcome {
    bool extra_space_held; /* the \x space was not used, and waits for the next line */
    bool clamped;          /* the line ran into a margin stop */
};

enum device_ending { DEVICE_COMPLETED, DEVICE_ABORTED };

struct device {
    enum device_kind kind;
    bool prints_ascii; /* register .A */
    int units_per_inch;
    int horizontal_step, vertical_step;
    int gap_unit;    /* word gaps widen by multiples of this */
    int page_offset; /* at the start */

    /* Smallest first, from index 1, as token_size counts them. */
    struct device_size sizes[DEVICE_MOST_SIZES + 1];
    int size_count;

    /* A terminal's em and half line. On a typesetter they follow the point size. */
    int fixed_em, fixed_half_line;

    struct sink *sink;

    int (*width)(const struct device *device, const struct font_setup *fonts, token style,
                 int slot);
    /* Terminals only: is this character underlined in the underline font? */
    bool (*underlines)(const struct device *device, int slot);

    struct device_outcome (*put_line)(struct device *device, const struct device_line *line);
    void (*put_bytes)(struct device *device, const uint8_t *bytes, size_t length);
    void (*flush)(struct device *device);
    /* How many are made but not yet in the sink. NULL if none ever is. */
    size_t (*bytes_held)(const struct device *device);
    /* Before a page, so that the operator can change the paper. */
    void (*stop)(struct device *device, const struct font_setup *fonts);
    void (*finish)(struct device *device, enum device_ending ending);
    void (*destroy)(struct device *device);
};

/* The smallest size that is large enough, or else the largest. */
int device_size_for(const struct device *device, int points);

/* put_bytes and flush for a device that keeps nothing back from its sink. */
void device_put_bytes_plainly(struct device *device, const uint8_t *bytes, size_t length);
void device_flush_plainly(struct device *device);

#endif
