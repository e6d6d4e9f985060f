/* The line of options, which ends in a semicolon. */
#include "preproc/tbl/parse.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum option { CENTRE, EXPAND, BOX, DOUBLE_BOX, ALL_BOX, SEPARATOR, RULE_SIZE, DELIMITERS };

static bool find_option(struct tbl_text word, enum option *option)
{
    static const struct {
        const char *lower, *upper;
        enum option option;
    } spellings[] = {
        {"center", "CENTER", CENTRE},
        {"expand", "EXPAND", EXPAND},
        {"box", "BOX", BOX},
        {"frame", "FRAME", BOX},
        {"doublebox", "DOUBLEBOX", DOUBLE_BOX},
        {"doubleframe", "DOUBLEFRAME", DOUBLE_BOX},
        {"allbox", "ALLBOX", ALL_BOX},
        {"tab", "TAB", SEPARATOR},
        {"linesize", "LINESIZE", RULE_SIZE},
        {"delim", "DELIM", DELIMITERS},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (tbl_text_is(word, spellings[i].lower) || tbl_text_is(word, spellings[i].upper)) {
            *option = spellings[i].option;
            return true;
        }
    }
    return false;
}

static void apply(struct tbl_options *options, enum option option, struct tbl_text argument)
{
    options->centre |= option == CENTRE;
    options->expand |= option == EXPAND;
    options->box |= option == BOX;
    options->double_box |= option == DOUBLE_BOX;
    options->all_box |= option == ALL_BOX;
    if (option == SEPARATOR) {
        /* V7 quirk: given no character, it takes control-A, and tabs separate nothing. */
        options->separator =
            argument.length ? tbl_text_take_character(&argument) : tbl_text_of("\001");
    } else if (option == RULE_SIZE) {
        options->has_rule_size = true;
        options->rule_size = argument;
    } else if (option == DELIMITERS) {
        options->equation_open = tbl_text_take_character(&argument);
        options->equation_close = tbl_text_take_character(&argument);
    }
}

/* Any option may have an argument; those that need none ignore it. */
static bool parse_option(struct tbl_parser *parser, struct tbl_text word)
{
    enum option option = CENTRE;
    if (!find_option(word, &option)) {
        parser->rest = word;
        return tbl_parser_expected(
            parser, "an option (center, expand, box, doublebox, allbox, tab, linesize or delim)");
    }
    struct tbl_text *rest = &parser->rest;
    struct tbl_text argument = {0};
    tbl_text_take_while(rest, " ");
    if (tbl_text_skip(rest, tbl_text_of("("))) {
        argument = tbl_text_take(rest, tbl_text_find(*rest, tbl_text_of(")")));
        if (!tbl_text_skip(rest, tbl_text_of(")")))
            return tbl_parser_expected(parser, "')' after the option's argument");
    }
    apply(&parser->table->options, option, argument);
    return true;
}

bool tbl_parse_options(struct tbl_parser *parser)
{
    while (!tbl_text_skip(&parser->rest, tbl_text_of(";"))) {
        if (parser->rest.length == 0)
            return tbl_parser_expected(parser, "';' after the options");
        struct tbl_text word = tbl_text_take_while(&parser->rest, LETTERS);
        if (word.length == 0)
            tbl_text_take(&parser->rest, 1); /* whatever is not a letter separates */
        else if (!parse_option(parser, word))
            return false;
    }
    return true;
}
