#include "formatter/registers.h"

#include "formatter/numerals.h"
#include "formatter/requests.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

enum { V7_REGISTER_COUNT = 200, NOT_BUILT_IN = INT32_MIN };

static struct number_register *find(struct formatter *f, roff_name name)
{
    struct registers *registers = &f->registers;
    if (!registers->places[name])
        registers->places[name] = (uint16_t)++registers->slot_count;
    struct number_register *found = &registers->slots[registers->places[name] - 1];
    registers->existing += !found->exists;
    found->exists = true;
    return found;
}

void registers_assign(struct formatter *f, roff_name name, int64_t value)
{
    struct number_register *target = find(f, name);
    target->value = wrap16(value);
    target->assigned = true;
}

void registers_init(struct formatter *f)
{
    static const char names[PREDEFINED_REGISTERS][3] = {
        "%", "nl", "hp", "c.", "ln", "ct", "st", "sb", "dn", "dl", "yr", "mo", "dy", "dw",
    };
    for (int i = 0; i < PREDEFINED_REGISTERS; i++)
        registers_assign(f, NAME(names[i][0], names[i][1]), 0);
}

/* The read-only register named by a dot and this letter. */
static int64_t built_in_value(struct formatter *f, int letter)
{
    const struct environment *env = f->env;
    switch (letter) {
    case '$':
        return f->input.frame->arguments.count;
    case 'A':
        return f->device->prints_ascii;
    case 'H':
        return f->device->horizontal_step;
    case 'L':
        return env->line_count.now;
    case 'P':
        return f->page_list.printing;
    case 'R': /* there is always room for another */
        return at_least(V7_REGISTER_COUNT - f->registers.existing, 1);
    case 'T':
        return f->options->terminal_named;
    case 'V':
        return f->device->vertical_step;
    case 'a':
        return f->output.last_space_after;
    case 'b':
        return is_typesetter(f) ? f->fonts.positions[env->type.font].embolden : NOT_BUILT_IN;
    case 'c':
        return *predefined(f, REGISTER_INPUT_LINE);
    case 'd':
        return page_position(f);
    case 'f':
        return env->type.font + 1;
    case 'h':
        return f->output.current->high_water;
    case 'i':
        return env->indent.now;
    case 'j':
        return env->adjusting + 2 * (int)env->adjust_mode;
    case 'k':
        return env->line.width;
    case 'l':
        return env->line_length.now;
    case 'n':
        return env->line.last_length;
    case 'o':
        return f->page.offset.now;
    case 'p':
        return f->page.length;
    case 's':
        return f->device->sizes[env->type.size].points;
    case 't':
        return traps_distance(f);
    case 'u':
        return env->fill_requests;
    case 'v':
        return env->spacing.now;
    case 'w':
        return f->reader.last_advance;
    case 'x':
        return env->line.room;
    case 'y':
        return env->line.indent;
    default:
        return NOT_BUILT_IN;
    }
}

static bool interpolate_built_in(struct formatter *f, int letter)
{
    if (letter == 'z') {
        input_generate_string(f, name_text(f->output.current->name).text);
        return true;
    }
    if (letter == 'F' && f->options->dialect == DIALECT_MIRBSD) {
        const char *file = files_location(f).file;
        input_generate_string(f, file ? file : "");
        return true;
    }
    int64_t value = built_in_value(f, letter);
    if (value != NOT_BUILT_IN)
        input_generate_number(f, wrap16(value), NUMERAL_PLAIN);
    return value != NOT_BUILT_IN;
}

NEVER_INLINE static bool peek_built_in(struct formatter *f, int letter,
                                       struct number_register *found)
{
    int64_t value = letter == 'w' ? NOT_BUILT_IN : built_in_value(f, letter);
    *found = (struct number_register){.value = wrap16(value), .format = NUMERAL_PLAIN};
    return value != NOT_BUILT_IN;
}

LINKER_INLINE bool registers_peek(struct formatter *f, roff_name name,
                                  struct number_register *found)
{
    if (name % NAME_BASE == '.')
        return peek_built_in(f, name / NAME_BASE, found);
    int slot = f->registers.places[name] - 1;
    if (slot < 0 || slot == REGISTER_HP)
        return false;
    *found = f->registers.slots[slot];
    return found->exists;
}

void registers_interpolate(struct formatter *f)
{
    int steps = 0;
    roff_name name = run_escape_name(f, true);
    if (!name) {
        steps = reader_accept(f, '+') ? 1 : reader_accept(f, '-') ? -1 : 0;
        name = reader_escape_name(f);
    }
    if (!name || (name % NAME_BASE == '.' && interpolate_built_in(f, name / NAME_BASE)))
        return;
    struct number_register *source = find(f, name);
    if (!source->assigned)
        report_undefined(f, "register ", name);
    if (steps)
        source->value = expression_narrow(f, source->value + steps * source->increment);
    input_generate_number(f, source->value, source->format);
}

void request_number_register(struct formatter *f)
{
    roff_name name = reader_name_argument(f);
    if (!name)
        return;
    struct number_register *target = find(f, name);
    reader_has_argument(f);
    struct number value = expression_read_length(f, AXIS_NONE, &target->value);
    if (!value.given)
        return;
    target->value = value.value;
    target->assigned = true;
    reader_has_argument(f);
    struct number increment = expression_read(f);
    if (increment.given)
        target->increment = increment.value;
}

void request_assign_format(struct formatter *f)
{
    roff_name name = reader_name_argument(f);
    if (!name || !reader_has_argument(f))
        return;
    int code = reader_next_code(f);
    uint8_t digits = 0;
    for (; code >= '0' && code <= '9'; code = reader_next_code(f))
        digits++;
    /* V7 quirk: any other character pads to as many places as its code. */
    find(f, name)->format = digits ? digits : (uint8_t)code;
}

void request_remove_register(struct formatter *f)
{
    struct registers *registers = &f->registers;
    for (roff_name name = reader_name_argument(f); name; name = reader_name_argument(f)) {
        if (registers->places[name] <= PREDEFINED_REGISTERS)
            continue;
        struct number_register *target = &registers->slots[registers->places[name] - 1];
        registers->existing -= target->exists;
        registers->removals++;
        *target = (struct number_register){0};
    }
}
