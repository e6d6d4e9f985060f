#include "cat/survey.h"

/* V7 quirk: an escaped backspace takes back the last width, though it moves nothing. */
static int width_before(struct cat_strikes *strikes, const struct device_line *line,
                        const token *backspace)
{
    if (backspace == line->tokens || !token_is_character(backspace[-1]))
        return 0;
    return cat_strike_for(strikes, backspace[-1])->advance;
}

/* Adds up what follows a character for as long as that is motions across and known characters of
 * its style, as most of a line is. Returns where it stopped. */
static const token *survey_run(const struct cat_strikes *strikes, const struct device_line *line,
                               const token *at, token style, struct cat_survey *survey)
{
    const struct cat_strike *row = cat_strikes_row(strikes, style);
    const token *end = line->tokens + line->count;
    int64_t width = 0;
    for (; at < end; at++) {
        int across = token_across_mask(*at);
        int advance = row[token_printed_code(*at)].advance & -((*at ^ style) < CODE_LITERAL);
        if (!(advance | across))
            break;
        width += advance + (token_value(*at) & across);
    }
    survey->right += width;
    return at;
}

struct cat_survey cat_survey_line(struct cat_strikes *strikes, const struct device_line *line)
{
    struct cat_survey survey = {0};
    while (survey.first < line->count && token_code(line->tokens[survey.first]) == CODE_ACROSS)
        survey.left += token_value(line->tokens[survey.first++]);
    survey.right = survey.left;

    token style = line->last_style;
    unsigned sizes_seen = 0;
    for (const token *at = line->tokens + survey.first; at < line->tokens + line->count;) {
        token t = *at++;
        int code = token_code(t);
        if (token_is_motion(t)) {
            *(code == CODE_ACROSS ? &survey.right : &survey.drop) += token_value(t);
            continue;
        }
        if (code == CODE_BACKSPACE) {
            survey.right -= width_before(strikes, line, at - 1);
        } else if (code != line->hyphen_mark) {
            style = token_size(t) ? t & TOKEN_STYLE_MASK : style;
            survey.right +=
                t & TOKEN_ZERO_WIDTH ? 0 : cat_strike_for(strikes, style | (token)code)->advance;
        }
        if (!(sizes_seen >> token_size(style) & 1)) {
            sizes_seen |= 1U << token_size(style);
            survey.sizes[survey.size_count++] = token_size(style);
        }
        if (line->hyphen_mark < CODE_SPACE)
            at = survey_run(strikes, line, at, style, &survey);
    }
    return survey;
}
