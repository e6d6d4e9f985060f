#include "preproc/eqn/argument.h"

#include "base/utf8.h"
#include "preproc/eqn/arithmetic.h"

#include <string.h>

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static int16_t read_number(struct diag *diag, const struct eqn_token *token, const char *text)
{
    text += strspn(text, " \t");
    int sign = *text == '-' ? -1 : 1;
    text += *text == '-' || *text == '+';
    if (!is_digit(*text))
        diag_warning(diag, token->where, "expected a number, found '%.40s'; using 0", token->text);
    int16_t value = 0;
    for (; is_digit(*text); text++)
        value = eqn_wrap(10 * value + sign * (*text - '0'));
    return value;
}

int16_t eqn_argument_number(struct diag *diag, const struct eqn_token *token)
{
    return read_number(diag, token, token->text);
}

struct eqn_size_change eqn_argument_size(struct diag *diag, const struct eqn_token *token)
{
    char sign = token->text[0];
    bool relative = sign == '+' || sign == '-';
    int points = read_number(diag, token, token->text + relative);
    return (struct eqn_size_change){relative, eqn_wrap(sign == '-' ? -points : points)};
}

char eqn_argument_font(struct diag *diag, const struct eqn_token *token)
{
    char name = token->text[0];
    if (name != '\0' && (unsigned char)name < 0x80)
        return name;
    diag_error(diag, token->where, "syntax error: expected a font name, found '%.40s'",
               token->text);
    return 'R';
}

uint32_t eqn_argument_bracket(const struct eqn_token *token)
{
    uint32_t character = BRACKET_NONE;
    if (*token->text)
        utf8_decode(token->text, strlen(token->text), &character);
    switch (character) {
    case 0x2308: /* left ceiling */
    case 0x2309: /* right ceiling */
        return BRACKET_CEILING;
    case 0x230A: /* left floor */
    case 0x230B: /* right floor */
        return BRACKET_FLOOR;
    default:
        return character;
    }
}
