/* The C/A/T's byte code and geometry, shared by the generator and the machine. docs/cat.md
 * describes them. */
#ifndef GALLEY_CAT_CODES_H
#define GALLEY_CAT_CODES_H

#include <stdbool.h>
#include <stdint.h>

enum cat_code {
    CAT_IGNORED = 0x00,
    CAT_LAST_FLASH = 0x3F,
    CAT_INITIALISE = 0x40,
    CAT_LOWER_RAIL = 0x41,
    CAT_UPPER_RAIL = 0x42,
    CAT_UPPER_MAGAZINE = 0x43,
    CAT_LOWER_MAGAZINE = 0x44,
    CAT_LOWER_HALF = 0x45,
    CAT_UPPER_HALF = 0x46,
    CAT_ESCAPE_FORWARD = 0x47,
    CAT_ESCAPE_BACKWARD = 0x48,
    CAT_STOP = 0x49,
    CAT_LEAD_FORWARD = 0x4A,
    CAT_EXTENSION = 0x4B,
    CAT_LEAD_BACKWARD = 0x4C,
    CAT_TILT_UP = 0x4E,
    CAT_TILT_DOWN = 0x4F,
    CAT_FIRST_SIZE = 0x50,
    CAT_LAST_SIZE = 0x5E,
    CAT_LONGEST_LEAD = 0x60,
    CAT_NO_LEAD = 0x7F, /* a lead code is this less the number of steps */
    CAT_LONGEST_ESCAPE = 0x80,
    CAT_NO_ESCAPE = 0xFF, /* likewise, in units; illegal itself */
    CAT_LABEL = 0x66,     /* after a stop under -g: eight bytes of font names follow */
};

/* Lengths are in units. */
enum {
    CAT_UNITS_PER_INCH = 432,
    CAT_UNITS_PER_POINT = 6,
    CAT_LEAD_STEP = 3,
    CAT_DOUBLER_OFFSET = 55, /* how far left of the carriage a doubled image falls */
    CAT_LEFT_MARGIN = 16,    /* from the left limit switch */
    CAT_RIGHT_LIMIT = 3330,  /* likewise */
    CAT_TRAILER = 14 * CAT_UNITS_PER_INCH,
    CAT_LABEL_BYTES = 8,
    CAT_SIZE_COUNT = 15,
};

struct cat_size {
    uint8_t points;
    uint8_t code;
    bool doubled;
};

/* Smallest first. */
extern const struct cat_size cat_sizes[CAT_SIZE_COUNT];

#endif
