#include "formatter/macros.h"

#include "base/memory.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>

enum { LARGEST_SPARE = 256 };

static void text_free(struct formatter *f, struct text *text)
{
    while (text) {
        struct text *outgrown = text->outgrown;
        tokens_free(f, &text->tokens);
        free(text);
        text = outgrown;
    }
}

/* Packages redefine short strings all the time, so one is kept for the next definition. */
NEVER_INLINE static void text_retire(struct formatter *f, struct text *text)
{
    step_cache_free(f, &text->steps);
    if (f->macros.spare || text->outgrown || text->tokens.capacity > LARGEST_SPARE)
        text_free(f, text);
    else
        f->macros.spare = text;
}

static struct text *text_new(struct formatter *f)
{
    struct text *text = f->macros.spare ? f->macros.spare : memory_new(1, sizeof *text);
    f->macros.spare = NULL;
    *text = (struct text){
        .tokens = {.items = text->tokens.items, .capacity = text->tokens.capacity},
        .users = 1,
        .machine_made = input_is_machine_made(f),
    };
    return text;
}

void text_release(struct formatter *f, struct text *text)
{
    if (text && --text->users == 0)
        text_retire(f, text);
}

void text_append(struct formatter *f, struct text *text, const token *items, size_t count)
{
    struct tokens *tokens = &text->tokens;
    if (text->users > 1 && tokens->count > 0 && tokens->capacity - tokens->count <= count &&
        input_is_playing(f, text)) {
        struct tokens larger = {0};
        tokens_grow(f, &larger, 2 * (tokens->count + count));
        tokens_add_all(f, &larger, tokens->items, tokens->count);
        struct text *old = memory_new(1, sizeof *old);
        *old = (struct text){.tokens = *tokens, .outgrown = text->outgrown};
        text->outgrown = old;
        *tokens = larger;
    }
    tokens_add_all(f, tokens, items, count);
}

const struct macro *macros_find(const struct formatter *f, roff_name name)
{
    size_t place = f->macros.places[name];
    return place ? &f->macros.table[place - 1] : NULL;
}

struct text *macros_find_text(const struct formatter *f, roff_name name)
{
    const struct macro *macro = macros_find(f, name);
    return macro ? macro->text : NULL;
}

static void remove_name(struct formatter *f, roff_name name)
{
    struct macros *macros = &f->macros;
    if (!macros->places[name])
        return;
    size_t index = macros->places[name] - 1U;
    macros->requests_moved += macros->table[index].request != NULL;
    text_release(f, macros->table[index].text);
    macros->table[index] = (struct macro){0};
    macros->places[name] = 0;
    if (index < macros->first_free)
        macros->first_free = index;
}

/* The new meaning takes the earliest free place before the old one gives its own up. */
static void enter(struct formatter *f, struct macro macro)
{
    struct macros *macros = &f->macros;
    size_t index = macros->first_free;
    while (macros->table[index].name)
        index++;
    f->idle_work += index - macros->first_free;
    macros->first_free = index + 1;
    if (index >= macros->count)
        macros->count = index + 1;
    remove_name(f, macro.name);
    macros->table[index] = macro;
    macros->places[macro.name] = (uint16_t)(index + 1);
}

void macros_add_request(struct formatter *f, roff_name name, const struct request *request)
{
    enter(f, (struct macro){.name = name, .request = request});
}

struct text *macros_define(struct formatter *f, roff_name name)
{
    struct text *text = text_new(f);
    enter(f, (struct macro){.name = name, .text = text});
    return text;
}

void macros_free(struct formatter *f)
{
    for (size_t i = 0; i < f->macros.count; i++)
        text_release(f, f->macros.table[i].text);
    text_free(f, f->macros.spare);
}

void request_remove(struct formatter *f)
{
    for (roff_name name = reader_name_argument(f); name; name = reader_name_argument(f))
        remove_name(f, name);
}

void request_rename(struct formatter *f)
{
    struct macros *macros = &f->macros;
    roff_name from = reader_name_argument(f);
    if (!macros->places[from])
        return;
    roff_name to = reader_name_argument(f);
    /* V7 quirk: renaming to the same name destroys it. */
    remove_name(f, to);
    if (!to || to == from)
        return;
    macros->places[to] = macros->places[from];
    macros->places[from] = 0;
    macros->requests_moved += macros->table[macros->places[to] - 1].request != NULL;
    macros->table[macros->places[to] - 1].name = to;
}

void request_print_macros(struct formatter *f)
{
    bool total_only = reader_has_argument(f);
    size_t listed = 0;
    size_t total = 0;
    for (size_t i = 0; i < f->macros.count; i++) {
        const struct macro *macro = &f->macros.table[i];
        if (!macro->text)
            continue;
        /* There is an end mark, and a full block brings on the next. */
        size_t words = macro->text->unreachable_words + 1;
        for (size_t at = 0; at < macro->text->tokens.count; at++)
            words += text_v7_words(macro->text->tokens.items[at]);
        size_t blocks = words / V7_BLOCK_WORDS + 1;
        if (!total_only)
            (void)fprintf(f->diag->stream, "%-2s %zu\n", name_text(macro->name).text, blocks);
        listed++;
        total += blocks;
    }
    if (total_only || listed > 1)
        (void)fprintf(f->diag->stream, "%zu\n", total);
    charge_work(f, (listed + 1) * WORK_OF_SYSTEM_CALL + total * V7_BLOCK_WORDS);
}
