#include "sim/view/match.h"

#include "base/spelling.h"
#include "base/utf8.h"

#include <string.h>

enum { CAPITAL_ALPHA = 0x391, CAPITAL_OMEGA = 0x3A9, TO_SMALL = 0x20 /* in Latin and Greek */ };

enum { LAST_ASCII = 0x7F, FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F };

static bool is_capital(uint32_t character)
{
    return (character >= 'A' && character <= 'Z') ||
           (character >= CAPITAL_ALPHA && character <= CAPITAL_OMEGA);
}

static uint32_t without_accent(uint32_t character)
{
    const struct spelling *spelling = character > LAST_ASCII ? spelling_find(character) : NULL;
    bool accented = spelling && spelling->accent[0] && strlen(spelling->roff) == 1;
    return accented ? (uint32_t)spelling->roff[0] : character;
}

/* The key that one would press for it. */
static uint32_t as_typed(uint32_t character)
{
    switch (character) {
    case '\n':
        return ' ';
    case '`':
    case 0x00B4: /* acute accent */
    case 0x2018: /* single quotes */
    case 0x2019:
        return '\'';
    case 0x201C: /* double quotes */
    case 0x201D:
        return '"';
    case 0x2010: /* hyphen, dashes and minus */
    case 0x2013:
    case 0x2014:
    case 0x2212:
        return '-';
    case 0x2217: /* mathematical star */
        return '*';
    default:
        return without_accent(character);
    }
}

/* At the end of the string, returns 0 and stays there. */
static uint32_t take_code_point(const char **string)
{
    uint32_t character = (unsigned char)**string;
    size_t length = character != 0;
    if (character > LAST_ASCII) {
        length = utf8_decode(*string, strnlen(*string, UTF8_LONGEST), &character);
        length += length == 0;
    }
    *string += length;
    return as_typed(character);
}

/* Takes the first character off a string, with any accents. troff's double quote is two singles. */
static uint32_t take(const char **string)
{
    uint32_t character = take_code_point(string);
    for (const char *rest = *string; character; *string = rest) {
        uint32_t next = take_code_point(&rest);
        if (character == '\'' && next == '\'')
            character = '"';
        else if (next < FIRST_ACCENT || next > LAST_ACCENT)
            break;
    }
    return character;
}

static const char *skip_spaces(const char *string)
{
    return string + strspn(string, " \n");
}

static bool has_capital(const char *phrase)
{
    while (*phrase)
        if (is_capital(take(&phrase)))
            return true;
    return false;
}

/* Returns where the phrase ends if the text starts with it, or NULL. */
static const char *match_here(const char *phrase, const char *text, bool exact_case)
{
    const char *start = text;
    while (*phrase) {
        const char *rest = phrase;
        bool inside = text > start;
        uint32_t wanted = take(&rest);
        uint32_t found = take(&text);
        bool broken_word = inside && found == '-' && *text == '\n';
        if (!exact_case && is_capital(found))
            found += TO_SMALL;
        if (found != wanted && !broken_word)
            return NULL;
        if (found == wanted)
            phrase = wanted == ' ' ? skip_spaces(rest) : rest;
        if (found == ' ' || (broken_word && *phrase && *phrase != ' '))
            text = skip_spaces(text);
    }
    return text;
}

bool match_next(const char *phrase, const char *text, struct match *match)
{
    if (!*skip_spaces(phrase))
        return false;
    bool exact_case = has_capital(phrase);
    for (const char *start = text + match->end; *start; take(&start)) {
        const char *end = match_here(phrase, start, exact_case);
        if (end) {
            *match = (struct match){(size_t)(start - text), (size_t)(end - text)};
            return true;
        }
    }
    return false;
}
