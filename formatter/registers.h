/* Number registers. */
#ifndef GALLEY_FORMATTER_REGISTERS_H
#define GALLEY_FORMATTER_REGISTERS_H

#include "formatter/tokens.h"

/* Those that the formatter keeps up and a document may also change. */
enum predefined_register {
    REGISTER_PAGE, /* % */
    REGISTER_NL,
    REGISTER_HP,
    REGISTER_INPUT_LINE, /* c. */
    REGISTER_LN,
    REGISTER_CT,
    REGISTER_ST,
    REGISTER_SB,
    REGISTER_DN,
    REGISTER_DL,
    REGISTER_YR,
    REGISTER_MO,
    REGISTER_DY,
    REGISTER_DW,
    PREDEFINED_REGISTERS,
};

struct number_register {
    int16_t value, increment;
    uint8_t format; /* as numeral takes it */
    bool exists;    /* merely reading a register creates it */
    bool assigned;
};

struct registers {
    int slot_count;
    int existing;
    uint64_t removals;
    struct number_register slots[NAME_COUNT];
    uint16_t places[NAME_COUNT]; /* by name: an index into slots, plus 1 */
};

void registers_init(struct formatter *f);
void registers_assign(struct formatter *f, roff_name name, int64_t value);

/* What \n would find, if it would change nothing and the value does not depend on how far the line
 * has been read. */
bool registers_peek(struct formatter *f, roff_name name, struct number_register *found);

/* \n */
void registers_interpolate(struct formatter *f);

#endif
