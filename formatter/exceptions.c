#include "formatter/exceptions.h"

#include "base/memory.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>
#include <string.h>

/* Few enough letters are hashed that taking endings off a huge word stays linear. */
enum { LETTERS_HASHED = 32 };

static char bare(char letter)
{
    return (char)(letter & (EXCEPTION_BREAK_BEFORE - 1));
}

static size_t bucket_of(const char *letters, size_t length)
{
    size_t hash = length;
    for (size_t i = 0; i < length && i < LETTERS_HASHED; i++)
        hash = hash * 31 + (size_t)bare(letters[i]);
    return hash % EXCEPTION_BUCKETS;
}

static const struct exception *find(const struct formatter *f, const char *letters, size_t length)
{
    const struct exception *entry = f->hyphenation.exceptions[bucket_of(letters, length)];
    for (; entry; entry = entry->next) {
        size_t same = 0;
        while (entry->length == length && same < length &&
               bare((char)entry->letters[same]) == bare(letters[same]))
            same++;
        if (same == entry->length)
            return entry;
    }
    return NULL;
}

const struct exception *exceptions_find(const struct formatter *f, const char *letters,
                                        size_t length, size_t other_length)
{
    if (f->hyphenation.exception_count == 0)
        return NULL;
    const struct exception *one = find(f, letters, length);
    const struct exception *other = find(f, letters, other_length);
    return !one || (other && other->rank < one->rank) ? other : one;
}

static void enter(struct formatter *f, const struct buffer *word)
{
    if (word->length == 0 || find(f, word->bytes, word->length))
        return;
    if (f->hyphenation.exception_count == LIMIT_HYPHENATION_WORDS)
        report_limit(f, ".hw words", LIMIT_HYPHENATION_WORDS);
    tokens_account(f, word->length);
    struct exception **chain = &f->hyphenation.exceptions[bucket_of(word->bytes, word->length)];
    struct exception *entry = memory_new(1, sizeof *entry + word->length);
    entry->next = *chain;
    entry->rank = f->hyphenation.exception_count++;
    entry->length = word->length;
    memcpy(entry->letters, word->bytes, word->length);
    *chain = entry;
}

void request_hyphenation_words(struct formatter *f)
{
    struct buffer *word = &f->hyphenation.letters;
    while (reader_has_argument(f)) {
        word->length = 0;
        int mark = 0;
        bool only_letters = true; /* or it could never match; a ligature is no letter */
        for (token t = reader_next_before(f, ' '); t; t = reader_next_before(f, ' ')) {
            if (token_code(t) == '-') {
                mark = EXCEPTION_BREAK_BEFORE;
            } else if (!token_is_motion(t)) {
                only_letters = only_letters && hyphenation_letter(t);
                buffer_add_byte(word, (char)(hyphenation_letter(t) | mark));
                mark = 0;
            }
        }
        if (only_letters)
            enter(f, word);
    }
}

void exceptions_free(struct formatter *f)
{
    for (size_t i = 0; i < EXCEPTION_BUCKETS; i++) {
        for (struct exception *entry = f->hyphenation.exceptions[i], *next = NULL; entry;
             entry = next) {
            next = entry->next;
            free(entry);
        }
    }
}
