#include "formatter/hyphenation.h"

#include "formatter/exceptions.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>
#include <string.h>

enum { LETTERS = 26, SHORTEST_WORD = 5, DEFAULT_THRESHOLD = 160, LONGEST_ENDING = 15 };

/* In cuts, bit n means that the stem may end n letters before the end of the match. */
struct ending_rule {
    char reversed[LONGEST_ENDING + 1];
    uint16_t cuts;
    bool silent; /* its cuts are not breaks */
    bool final;  /* no more endings are taken off */
};

enum pair_table { PAIR_INITIAL, PAIR_OPENING, PAIR_BEFORE, PAIR_ACROSS, PAIR_AFTER, PAIR_TABLES };

/* Defines ending_rules, rules_from (an index for each last letter, and one past), pair_weights. */
#include "formatter/hyphenation.inc"

/* A word being divided. Places are counted in letters from its start. */
struct division {
    struct formatter *f;
    const char *letters;
    size_t length;
    size_t stem; /* the letters not yet accounted for */
};

static void add_break(const struct division *d, size_t place)
{
    word_add_break(d->f, d->f->env->word.first_letter + place);
}

static bool is_vowel(char letter)
{
    return letter == 'a' || letter == 'e' || letter == 'i' || letter == 'o' || letter == 'u' ||
           letter == 'y';
}

/* The place just after the last vowel before end, or 0. */
static size_t after_last_vowel(const struct division *d, size_t end)
{
    while (end > 0 && !is_vowel(d->letters[end - 1]))
        end--;
    return end;
}

static bool apply_exception(const struct division *d)
{
    bool plural = d->letters[d->length - 1] == 's' && d->stem + 1 >= d->length;
    const struct exception *found =
        exceptions_find(d->f, d->letters, d->stem, plural ? d->length - 1 : d->stem);
    for (size_t place = 0; found && place < found->length; place++) {
        if (found->letters[place] & EXCEPTION_BREAK_BEFORE)
            add_break(d, place);
    }
    return found != NULL;
}

static const struct ending_rule *find_ending(const struct division *d)
{
    if (d->stem == 0)
        return NULL;
    const char *last = d->letters + d->stem - 1;
    for (int i = rules_from[*last - 'a']; i < rules_from[*last - 'a' + 1]; i++) {
        const char *reversed = ending_rules[i].reversed;
        size_t matched = 1;
        while (matched < d->stem && reversed[matched] == *(last - matched))
            matched++;
        if (reversed[matched] == '\0')
            return &ending_rules[i];
    }
    return NULL;
}

/* Returns whether to look for another ending. */
static bool take_ending(struct division *d)
{
    const struct ending_rule *rule = find_ending(d);
    if (!rule)
        return false;
    size_t end = d->stem;
    for (size_t back = 1; rule->cuts >> back; back++) {
        if (!(rule->cuts >> back & 1))
            continue;
        d->stem = end - back;
        if (rule->silent)
            continue;
        if (after_last_vowel(d, d->stem) == 0)
            return false;
        add_break(d, d->stem);
    }
    return !rule->final;
}

static int weight(enum pair_table table, char first, char second)
{
    return pair_weights[table][first - 'a'][second - 'a'];
}

static int score_break(const struct division *d, size_t place)
{
    const char *at = d->letters + place;
    int before = place == 1 ? weight(PAIR_INITIAL, 'a', at[-1])
                            : weight(place == 2 ? PAIR_OPENING : PAIR_BEFORE, at[-2], at[-1]);
    return before * weight(PAIR_ACROSS, at[-1], at[0]) * weight(PAIR_AFTER, at[0], at[1]);
}

/* At most one break between each two vowels of the stem. */
static void divide_by_pairs(const struct division *d)
{
    for (size_t right = after_last_vowel(d, d->stem); right > 0;) {
        size_t left = after_last_vowel(d, right - 1);
        size_t best = 0;
        int best_score = 0;
        for (size_t place = left; left > 0 && place < right && place + 1 < d->length; place++) {
            int score = score_break(d, place);
            if (score > best_score) {
                best_score = score;
                best = place;
            }
        }
        if (best && best_score > d->f->hyphenation.threshold)
            add_break(d, best);
        right = left;
    }
}

static void divide(struct division *d)
{
    while (!apply_exception(d)) {
        if (!take_ending(d)) {
            divide_by_pairs(d);
            return;
        }
    }
}

static int compare_places(const void *left, const void *right)
{
    size_t a = *(const size_t *)left;
    size_t b = *(const size_t *)right;
    return (a > b) - (a < b);
}

char hyphenation_letter(token t)
{
    int lower = token_code(t) | ('a' - 'A');
    return (char)(lower >= 'a' && lower <= 'z' ? lower : 0);
}

void hyphenate(struct formatter *f)
{
    struct word *word = &f->env->word;
    struct buffer *letters = &f->hyphenation.letters;
    letters->length = 0;
    size_t first = 0;
    for (size_t i = word->placed; i < word->tokens.count; i++) {
        char letter = hyphenation_letter(word->tokens.items[i]);
        if (!letter)
            continue;
        if (letters->length == 0)
            first = i;
        else if (i != first + letters->length)
            return;
        buffer_add_byte(letters, letter);
    }
    if (letters->length < SHORTEST_WORD || letters->length > LIMIT_HYPHENATED_LETTERS)
        return;
    word->source = BREAKS_FOUND;
    word->first_letter = first;
    word->last_letter = first + letters->length - 1;
    f->filling.next_break = 0;
    divide(&(struct division){f, letters->bytes, letters->length, letters->length});
    word_add_break(f, 0);
    qsort(word->breaks.items, f->filling.next_break - 1, sizeof(size_t), compare_places);
}

void hyphenation_init(struct formatter *f)
{
    f->hyphenation.threshold = DEFAULT_THRESHOLD;
}

void hyphenation_free(struct formatter *f)
{
    exceptions_free(f);
    buffer_free(&f->hyphenation.letters);
}

void request_hyphenate(struct formatter *f)
{
    struct number mode = reader_has_argument(f) ? expression_read_count(f) : (struct number){0};
    f->env->hyphenation = mode.given ? at_least(mode.value, 0) : 1;
}

void request_no_hyphenation(struct formatter *f)
{
    f->env->hyphenation = 0;
}

void request_hyphenation_threshold(struct formatter *f)
{
    f->hyphenation.threshold =
        reader_has_argument(f) ? expression_read_count(f).value : DEFAULT_THRESHOLD;
}

void request_hyphenation_character(struct formatter *f)
{
    f->env->hyphen_mark = reader_character_argument(f, CODE_HYPHEN_MARK);
    reader_classify(f);
    measure_forget(f);
}
