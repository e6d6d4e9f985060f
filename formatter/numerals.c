#include "formatter/numerals.h"

#include "base/token.h"

#include <stdbool.h>
#include <string.h>

enum { LETTERS = 26 };

/* Each of these writes backwards from end, and returns where it got to. */

static char *write_decimal(char *end, int value, int least_digits)
{
    do {
        *--end = (char)('0' + value % 10);
        value /= 10;
    } while (--least_digits > 0 || value);
    return end;
}

/* letters has the one and the five of each power of ten. */
static char *write_roman(char *end, int value, const char *letters)
{
    static const char *const digits[] = {"",  "0",  "00",  "000",  "01",
                                         "1", "10", "100", "1000", "02"};
    for (; value; value /= 10, letters += 2) {
        const char *digit = value > 0 ? digits[value % 10] : value % 10 <= -5 ? "1" : "";
        for (size_t i = strlen(digit); i-- > 0;)
            *--end = letters[digit[i] - '0'];
    }
    return end;
}

static char *write_alphabetic(char *end, int value, char first)
{
    for (; value; value = (value - 1) / LETTERS)
        *--end = (char)(first + (value - 1) % LETTERS);
    return end;
}

const char *numeral(struct numeral *room, int16_t value, uint8_t format)
{
    char *end = room->bytes + sizeof room->bytes - 1;
    *end = '\0';
    /* V7 quirk: -32768 is its own negation, and prints as --.)*( */
    int magnitude = value < 0 ? wrap16(-value) : value;
    bool lettered = format == 'i' || format == 'I' || format == 'a' || format == 'A';
    char *start = NULL;
    if (!lettered || value == 0)
        start = write_decimal(end, magnitude, lettered ? 1 : format);
    else if (format == 'i' || format == 'I')
        start = write_roman(end, magnitude, format == 'i' ? "ivxlcdmwz" : "IVXLCDMWZ");
    else
        start = write_alphabetic(end, (uint16_t)magnitude, (char)format);
    if (value < 0)
        *--start = '-';
    return start;
}
