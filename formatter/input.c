#include "formatter/input.h"

#include "base/memory.h"
#include "formatter/insertion.h"
#include "formatter/numerals.h"
#include "formatter/state.h"

#include <stdlib.h>
#include <string.h>

enum { WORK_OF_CALL = 16 };

void input_init(struct formatter *f)
{
    f->input.frame = &f->input.base;
    input_reselect(f);
}

static bool has_more(const struct cursor *cursor)
{
    return cursor->next != cursor->end;
}

LINKER_INLINE void input_reselect(struct formatter *f)
{
    struct frame *frame = f->input.frame;
    struct cursor *cursor = &f->input.none;
    if (frame->lookahead || frame->fill_count) {
        f->input.active = cursor;
        return;
    }
    frame->generating = has_more(&frame->generated);
    if (frame->generating)
        cursor = &frame->generated;
    else if (has_more(&frame->argument))
        cursor = &frame->argument;
    else if (!input_reads_file(f))
        cursor = &frame->body.cursor;
    else if (f->files.current && f->ending.stage == ENDING_NOT_BEGUN)
        cursor = &f->files.current->cursor;
    f->input.active = cursor;
}

static void extend_playback(struct formatter *f, struct playback *body)
{
    size_t length = body->text->tokens.count;
    charge_work(f, length - body->seen);
    body->cursor = tokens_cursor(&body->text->tokens, body->seen, length);
    body->seen = length;
}

static void end_playback(struct formatter *f, struct frame *frame)
{
    text_release(f, frame->body.text);
    frame->body = (struct playback){0};
}

void input_unwind(struct formatter *f)
{
    struct input *input = &f->input;
    for (struct frame *frame = input->frame; frame; frame = frame->parent) {
        end_playback(f, frame);
        frame->lookahead = 0;
        frame->fill_count = 0;
        frame->generating = false;
        frame->generated = frame->argument = (struct cursor){0};
    }
    input->frame = &input->base;
    input_reselect(f);
}

void input_sever(struct formatter *f, const struct text *text)
{
    for (struct frame *frame = f->input.frame; frame; frame = frame->parent) {
        struct playback *body = &frame->body;
        if (body->text != text || !body->cursor.next || body->severed)
            continue;
        const token *at = body->cursor.end - body->seen;
        size_t words = 0;
        for (; at < body->cursor.next; at++)
            words += text_v7_words(*at);
        size_t block_end = (words / V7_BLOCK_WORDS + 1) * V7_BLOCK_WORDS;
        for (; at < body->cursor.end && words < block_end; at++)
            words += text_v7_words(*at);
        charge_work(f, words);
        body->severed = words >= block_end;
        body->cursor.end = at;
    }
}

void input_free(struct formatter *f)
{
    input_unwind(f);
    tokens_free(f, &f->input.collected.tokens);
    for (int store = 0; store < STORE_PRIVATE; store++)
        tokens_free(f, &f->input.shared_stores[store]);
    for (struct frame *frame = &f->input.base, *next = NULL; frame; frame = next) {
        next = frame->spare;
        tokens_free(f, &frame->private_store);
        tokens_free(f, &frame->arguments.tokens);
        if (frame != &f->input.base)
            free(frame);
    }
}

static void suspend(struct formatter *f, struct frame *frame)
{
    if (frame->generating) {
        frame->generated_at = (size_t)(frame->generated.next - frame->store->items);
        frame->generated = (struct cursor){0};
    }
    frame->held = f->reader.held;
    frame->mid_text_line = f->env->mid_text_line;
    f->reader.held = 0;
    f->env->mid_text_line = false;
}

/* Returns the token that the frame had put back, or 0. */
static inline token resume(struct formatter *f, struct frame *frame)
{
    if (frame->generating) {
        const token *at = frame->store->items + frame->generated_at;
        frame->generated = (struct cursor){at, at};
        while (*frame->generated.end)
            frame->generated.end++;
    }
    f->input.frame = frame;
    f->input.active = &f->input.none;
    f->env->mid_text_line = frame->mid_text_line;
    return frame->held;
}

NEVER_INLINE static void add_spare_frame(struct formatter *f, struct frame *parent)
{
    if (parent->depth == LIMIT_MACRO_DEPTH)
        report_limit(f, "macro depth", LIMIT_MACRO_DEPTH);
    parent->spare = memory_new(1, sizeof *parent);
    parent->spare->parent = parent;
    parent->spare->depth = parent->depth + 1;
}

/* A spare frame has nothing left in any of its sources. */
LINKER_INLINE void input_push(struct formatter *f, roff_name name, struct text *text,
                              bool with_arguments)
{
    struct input *input = &f->input;
    struct frame *parent = input->frame;
    size_t length = text ? text->tokens.count : 0;
    charge_work(f, WORK_OF_CALL + length);
    if (!parent->spare)
        add_spare_frame(f, parent);
    suspend(f, parent);

    struct frame *frame = input->frame = parent->spare;
    frame->name = name;
    frame->fill = 0;
    frame->shares_store = parent->shares_store | parent->generating;
    frame->body = (struct playback){.text = text, .seen = length, .insertion = !text};
    if (text) {
        text->users++;
        frame->body.cursor = tokens_cursor(&text->tokens, 0, length);
    }
    frame->arguments.count = 0;
    frame->arguments.ordinary = frame->arguments.inert = true;
    if (with_arguments && input->collected.count > 0) {
        struct tokens unused = frame->arguments.tokens;
        frame->arguments = input->collected;
        input->collected.tokens = unused;
    }
    input->active = &frame->body.cursor;
}

/* A frame goes only when a read runs off its end, so its arguments outlast its last line. Returns
 * the token that the parent had put back, or 0. */
static inline token pop(struct formatter *f)
{
    struct frame *frame = f->input.frame;
    end_playback(f, frame);
    return frame->parent ? resume(f, frame->parent) : 0;
}

static bool has_run_out(const struct playback *body)
{
    return body->text && !body->severed &&
           (body->seen == body->text->tokens.count || (body->seen && body->text->diversions));
}

bool input_leave_spent_sources(struct formatter *f)
{
    if (f->input.active != &f->input.frame->body.cursor)
        input_reselect(f);
    while (!has_more(f->input.active)) {
        const struct frame *frame = f->input.frame;
        if (f->input.active != &frame->body.cursor || !has_run_out(&frame->body) ||
            !frame->parent || frame->parent->held)
            return false;
        pop(f);
        input_reselect(f);
    }
    return true;
}

/* Every cursor is spent. Returns 0 after merely moving on to another source. */
NEVER_INLINE static token change_source(struct formatter *f, struct frame *frame)
{
    struct playback *body = &frame->body;
    if (body->insertion) {
        token t = insertion_next(f);
        if (!t)
            pop(f);
        return t;
    }
    if (body->severed) {
        end_playback(f, frame);
        return 0;
    }
    if (body->text) {
        if (has_run_out(body))
            return pop(f);
        extend_playback(f, body);
        return 0;
    }
    if (f->ending.stage != ENDING_NOT_BEGUN)
        ending_begin(f);
    files_refill(f);
    return 0;
}

token input_next_from_any_source(struct formatter *f)
{
    for (;;) {
        struct frame *frame = f->input.frame;
        token t = frame->lookahead;
        if (t) {
            frame->lookahead = 0;
            input_reselect(f);
            return t;
        }
        if (frame->fill_count) {
            frame->fill_count--;
            return frame->fill;
        }
        input_reselect(f);
        struct cursor *cursor = f->input.active;
        t = has_more(cursor) ? *cursor->next++ : change_source(f, frame);
        if (t && t != CODE_NOTHING)
            return input_prepare(f, t);
    }
}

void input_put_back(struct formatter *f, token t)
{
    f->input.frame->lookahead = t;
    f->input.active = &f->input.none;
}

void input_repeat(struct formatter *f, token fill, int count)
{
    f->input.frame->fill = fill;
    f->input.frame->fill_count = count;
    charge_work(f, (size_t)count);
    input_reselect(f);
}

void input_interpolate_argument(struct formatter *f, int number)
{
    struct frame *frame = f->input.frame;
    const struct arguments *arguments = &frame->arguments;
    if (number < 1 || number > NUMBERED_ARGUMENTS || number > arguments->count)
        return;
    size_t start = arguments->starts[number - 1];
    size_t end = arguments->ends[number - 1];
    charge_work(f, end - start);
    frame->argument = tokens_cursor(&arguments->tokens, start, end);
    if (end > start)
        input_reselect(f);
}

/* Makes the next input a text of that length, and returns where to write it. */
static token *begin_generated(struct formatter *f, enum store kind, size_t length)
{
    struct frame *frame = f->input.frame;
    struct tokens *store =
        kind == STORE_PRIVATE ? &frame->private_store : &f->input.shared_stores[kind];
    charge_work(f, length);
    if (length >= store->count) {
        tokens_reserve(f, store, length + 1 - store->count);
        store->count = length + 1;
    }
    store->items[length] = 0;
    frame->store = store;
    frame->generating = true;
    frame->generated = (struct cursor){store->items, store->items + length};
    input_reselect(f);
    return store->items;
}

void input_generate(struct formatter *f, enum store store, size_t start)
{
    token *out = begin_generated(f, store, f->scratch.count - start);
    for (size_t i = start; i < f->scratch.count; i++)
        *out++ = f->scratch.items[i];
    f->scratch.count = start;
}

void input_generate_string(struct formatter *f, const char *text)
{
    token *out = begin_generated(f, STORE_ESCAPE, strlen(text));
    for (const char *at = text; *at; at++)
        *out++ = (uint8_t)*at < NAME_BASE ? (token)*at : '?';
}

void input_generate_number(struct formatter *f, int16_t value, uint8_t format)
{
    struct numeral room;
    input_generate_string(f, numeral(&room, value, format));
}

bool input_reads_file(const struct formatter *f)
{
    return !f->input.frame->body.text && !f->input.frame->body.insertion;
}

bool input_at_end_of_text(const struct formatter *f)
{
    const struct playback *body = &f->input.frame->body;
    return body->text && !body->severed && !has_more(&body->cursor) &&
           body->seen == body->text->tokens.count;
}

bool input_is_playing(const struct formatter *f, const struct text *text)
{
    for (const struct frame *frame = f->input.frame; frame; frame = frame->parent) {
        if (frame->body.text == text)
            return true;
    }
    for (const struct input_file *file = f->files.current; file; file = file->parent) {
        if (file->interrupted.text == text)
            return true;
    }
    return false;
}

bool input_is_machine_made(const struct formatter *f)
{
    const struct frame *frame = f->input.frame;
    if (frame->body.text)
        return frame->body.text->machine_made;
    return f->files.current && (f->files.current->in_package || f->files.current->one_place);
}
