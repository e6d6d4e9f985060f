#include "preproc/eqn/input.h"

#include "base/limits.h"
#include "base/memory.h"
#include "base/utf8.h"

#include <stdlib.h>

void eqn_input_free(struct eqn_input *input)
{
    source_close(input->source);
    place_names_free(&input->names);
    buffer_free(&input->expanded);
    free(input->expansions);
}

/* As in V7, a file that lacks its last newline runs on into the next one. */
static bool read_piece(struct eqn_input *input)
{
    struct source_piece piece;
    while (!input->ended) {
        if (input->source && source_read(input->source, &piece)) {
            piece.start.file = place_names_keep(&input->names, piece.start.file);
            input->unread = piece;
            input->line_open = piece.text[piece.length - 1] != '\n';
            return true;
        }
        source_close(input->source);
        input->source = input->files.next(input->files.context);
        input->ended = !input->source;
    }
    if (!input->line_open)
        return false;
    input->line_open = false;
    input->unread.text = "\n";
    input->unread.length = 1;
    return true;
}

/* Returns the length. Sources deliver whole, well-formed characters. */
static size_t first_character(const char *text, size_t length, uint32_t *character)
{
    *character = (unsigned char)*text;
    size_t used = *character < 0x80 ? 1 : utf8_decode(text, length, character);
    return used > 0 ? used : 1;
}

/* A spent expansion is kept until something after it is wanted, so that a definition that ends
 * with its own name still runs into the depth limit. */
static struct eqn_expansion *current_expansion(struct eqn_input *input)
{
    for (; input->depth > 0; input->depth--) {
        struct eqn_expansion *expansion = &input->expansions[input->depth - 1];
        if (expansion->next < expansion->end)
            return expansion;
        input->expanded.length = expansion->start;
    }
    return NULL;
}

static uint32_t look(struct eqn_input *input, bool take)
{
    uint32_t character = EQN_INPUT_END;
    struct eqn_expansion *expansion = current_expansion(input);
    if (expansion) {
        size_t length = first_character(input->expanded.bytes + expansion->next,
                                        expansion->end - expansion->next, &character);
        expansion->next += take ? length : 0;
        return character;
    }
    struct source_piece *unread = &input->unread;
    if (unread->length > 0 || read_piece(input)) {
        size_t length = first_character(unread->text, unread->length, &character);
        input->where = unread->start;
        if (take) {
            unread->text += length;
            unread->length -= length;
            unread->start.line += character == '\n' && !unread->one_place;
        }
    }
    input->latest = character;
    return character;
}

uint32_t eqn_input_peek(struct eqn_input *input)
{
    return look(input, false);
}

uint32_t eqn_input_take(struct eqn_input *input)
{
    return look(input, true);
}

/* Most of a document is plain ASCII, which can be copied a run at a time. */
static void take_plain_run(struct eqn_input *input, uint32_t stop, struct buffer *text)
{
    struct source_piece *unread = &input->unread;
    size_t length = 0;
    for (; length < unread->length; length++) {
        unsigned char byte = (unsigned char)unread->text[length];
        if (byte == '\n' || byte == stop || byte >= 0x80)
            break;
    }
    if (length == 0)
        return;
    buffer_add(text, unread->text, length);
    unread->text += length;
    unread->length -= length;
}

uint32_t eqn_input_take_until(struct eqn_input *input, uint32_t stop, struct buffer *text)
{
    while (text->length <= LIMIT_INPUT_LINE) {
        if (input->depth == 0)
            take_plain_run(input, stop, text);
        uint32_t character = eqn_input_take(input);
        if (character == '\n' || character == EQN_INPUT_END || (stop && character == stop))
            return character;
        utf8_append(text, character);
    }
    diag_error(input->diag, input->where, "input line limit (%d bytes) exceeded", LIMIT_INPUT_LINE);
    eqn_input_drop_expansions(input);
    input->ended = true;
    input->line_open = false;
    input->unread.length = 0;
    text->length = 0;
    return eqn_input_take(input);
}

void eqn_input_expand(struct eqn_input *input, const char *text)
{
    size_t start = input->expanded.length;
    buffer_add_string(&input->expanded, text);
    buffer_add_byte(&input->expanded, ' ');
    input->expansions = memory_grow(input->expansions, &input->expansion_capacity, input->depth + 1,
                                    sizeof *input->expansions);
    input->expansions[input->depth++] =
        (struct eqn_expansion){.start = start, .next = start, .end = input->expanded.length};
}

void eqn_input_drop_expansions(struct eqn_input *input)
{
    input->depth = 0;
    input->expanded.length = 0;
}
