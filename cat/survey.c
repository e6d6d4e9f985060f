#include "cat/survey.h"

#include "base/memory.h"

/* V7 quirk: an escaped backspace takes back the last width, though it moves nothing. */
static int width_before(struct cat_strikes *strikes, const struct device_line *line,
                        const token *backspace)
{
    if (backspace == line->tokens || !token_is_character(backspace[-1]))
        return 0;
    return cat_strike_for(strikes, backspace[-1])->advance;
}

/* Lists plain strikes of one size and the motions across between them, as most of a line is.
 * Returns where it stopped. */
static const token *survey_run(struct cat_survey *survey, const struct cat_strikes *strikes,
                               const token *at, const token *end)
{
    token first = *at;
    struct cat_item *item = survey->items + survey->count;
    uint32_t size = cat_plain_style(first) & CAT_PLAIN_SIZE;
    uint32_t place = survey->end;
    const uint32_t *plain = strikes->plain;
    for (; at < end; at++) {
        token t = *at;
        uint32_t across = (uint32_t)token_across_mask(t);
        token character = across ? first : t;
        if (character >= TOKEN_ZERO_WIDTH || (plain[character] & CAT_PLAIN_SIZE) != size)
            break;
        uint32_t strike = plain[character];
        item->place = place;
        place += ((uint32_t)token_value(t) & across) | (cat_plain_advance(strike) & ~across);
        item->strike = strike;
        item += 1 + (int32_t)across;
    }
    survey->count = (size_t)(item - survey->items);
    survey->end = place;
    return at;
}

static void note_size(struct cat_survey *survey, int size)
{
    for (int i = 0; i < survey->size_count; i++) {
        if (survey->sizes[i] == size)
            return;
    }
    survey->sizes[survey->size_count++] = size;
}

/* Any token but a motion across. An unstyled character is measured in the style of the last one,
 * which is returned. */
static token survey_token(struct cat_survey *survey, struct cat_strikes *strikes,
                          const struct device_line *line, const token *at, token style)
{
    int code = token_code(*at);
    survey->items[survey->count++] =
        (struct cat_item){survey->end, CAT_NOT_PLAIN + (uint32_t)(at - line->tokens)};
    if (code == CODE_DOWN) {
        survey->drop += token_value(*at);
        return style;
    }
    if (code == CODE_BACKSPACE) {
        survey->right -= width_before(strikes, line, at);
    } else if (code != line->hyphen_mark) {
        style = token_size(*at) ? *at & TOKEN_STYLE_MASK : style;
        if (!(*at & TOKEN_ZERO_WIDTH))
            survey->right += cat_strike_for(strikes, style | (token)code)->advance;
    }
    note_size(survey, token_size(style));
    return style;
}

static token last_style_in(const token *from, const token *to, token style)
{
    while (to > from && token_is_motion(to[-1]))
        to--;
    return to > from ? to[-1] & TOKEN_STYLE_MASK : style;
}

void cat_survey_line(struct cat_survey *survey, struct cat_strikes *strikes,
                     const struct device_line *line)
{
    if (line->count > survey->capacity)
        survey->items =
            memory_grow(survey->items, &survey->capacity, line->count, sizeof *survey->items);
    survey->count = 0;
    survey->end = 0;
    survey->left = survey->right = survey->drop = 0;
    survey->size_count = 0;
    const token *at = line->tokens;
    const token *end = at + line->count;
    for (; at < end && token_code(*at) == CODE_ACROSS; at++)
        survey->left += token_value(*at);

    token style = line->last_style;
    while (at < end) {
        if (*at < TOKEN_ZERO_WIDTH && strikes->plain[*at] && line->hyphen_mark < CODE_SPACE) {
            const token *first = at;
            note_size(survey, token_size(*first));
            at = survey_run(survey, strikes, first, end);
            style = last_style_in(first, at, style);
        } else if (token_code(*at) == CODE_ACROSS) {
            survey->end += (uint32_t)token_value(*at++);
        } else {
            style = survey_token(survey, strikes, line, at++, style);
        }
    }
    survey->right += survey->left + (int32_t)survey->end;
}
