/* Finds the equations in a document, and copies the rest. */
#include "preproc/eqn/eqn.h"

#include "base/utf8.h"
#include "preproc/eqn/parser.h"
#include "preproc/eqn/roff.h"
#include "preproc/eqn/setter.h"
#include "preproc/eqn/style.h"

#include <string.h>

struct document {
    struct eqn_input input;
    struct eqn_lexer lexer;
    struct eqn_setter setter;
    struct diag *diag;
    FILE *out;
    bool withhold;

    struct buffer text;    /* of the present line, up to its end or the next equation */
    struct buffer scratch; /* for spell */
    struct place_tracker place;
};

static void put_buffer(FILE *out, const struct buffer *buffer)
{
    if (buffer->length > 0)
        fwrite(buffer->bytes, 1, buffer->length, out);
}

static void attribute(struct document *document, struct location where, bool one_place)
{
    place_mark(&document->place, document->out, where, one_place);
}

/* Valid until scratch is next used. */
static const char *spell(struct document *document, uint32_t character)
{
    document->scratch.length = 0;
    utf8_append(&document->scratch, character);
    return buffer_string(&document->scratch);
}

/* Whether the delimiter just taken is the $ of \$1. V7 did not ask, and so made nonsense of any
 * macro defined under "delim $$", and of the end of its own Fortran 77 paper. */
static bool in_macro_argument(struct document *document)
{
    const struct buffer *text = &document->text;
    if (document->lexer.delimiters.open != '$' || text->length == 0 ||
        text->bytes[text->length - 1] != '\\')
        return false;
    uint32_t next = eqn_input_peek(&document->input);
    return next >= '1' && next <= '9';
}

/* Reads on in the line. True if it stopped at an opening delimiter. */
static bool read_text(struct document *document)
{
    bool about_file = document->input.where.line == PLACE_WHOLE_FILE;
    uint32_t open = about_file ? 0 : document->lexer.delimiters.open;
    document->text.length = 0;
    while (eqn_input_take_until(&document->input, open, &document->text) == open) {
        if (!in_macro_argument(document))
            return true;
        buffer_add_byte(&document->text, '$');
    }
    return false;
}

/* Returns NULL if there is nothing to print. */
static struct eqn_box *translate_equation(struct document *document, struct location where)
{
    struct eqn_tree tree = eqn_parse(&document->lexer, where);
    struct eqn_box *box = eqn_set(&document->setter, &tree);
    eqn_tree_free(&tree);
    struct eqn_boxes *boxes = &document->setter.boxes;
    if (!boxes->exhausted)
        return box;
    diag_error(document->diag, where,
               "two-character name limit (%zu parts held at once) exceeded; the equation is left "
               "out",
               eqn_boxes_limit());
    boxes->exhausted = false;
    eqn_boxes_release(boxes, box);
    return NULL;
}

/* Displays */

/* Macro packages find the equation in string 10, and in register MK whether it has a mark. */
static void deliver_display(struct document *document, const struct eqn_box *box)
{
    FILE *out = document->out;
    fprintf(out, ".nr %s \\w'\\*(%s'\n", box->name, box->name);
    fprintf(out, ".nr MK %d\n", document->setter.marked);
    fprintf(out, ".if %d>\\n(.v .ne %du\n", box->height, box->height);
    fprintf(out, ".rn %s 10\n", box->name);
    if (!document->withhold)
        fputs("\\*(10\n", out);
}

/* V7 quirk: what follows .EN is the last character that the lexer looked at, whether it took it or
 * not, and the rest of that line. So a tab there is doubled, and a closing delimiter, which ends a
 * display too, becomes an argument of the macro. */
static void end_display(struct document *document, struct location start)
{
    struct eqn_input *input = &document->input;
    if (document->lexer.ending == ENDED_BY_INPUT)
        diag_error(document->diag, start,
                   "syntax error: expected .EN to close this .EQ, found the end of the input");
    else if (document->lexer.ending == ENDED_BY_DELIMITER)
        diag_warning(document->diag, input->where,
                     "the delimiter '%s' ends the display here; quote it if it is meant as text",
                     spell(document, document->lexer.delimiters.close));

    attribute(document, input->where, input->unread.one_place);
    fputs(".EN", document->out);
    if (input->latest != '\n' && input->latest != EQN_INPUT_END) {
        fputs(spell(document, input->latest), document->out);
        document->text.length = 0;
        eqn_input_take_until(input, 0, &document->text);
        put_buffer(document->out, &document->text);
    }
    putc('\n', document->out);
}

/* V7 quirk: a delimiter on the .EQ line cuts it short, newline and all, and the equation starts
 * there. The box is not released, so equations in the text that follows begin at the next name. */
static void translate_display(struct document *document, struct location where, bool cut_short)
{
    attribute(document, where, true);
    put_buffer(document->out, &document->text);
    if (cut_short)
        diag_warning(document->diag, where,
                     "the delimiter '%s' begins the equation on its .EQ line",
                     spell(document, document->lexer.delimiters.open));
    else
        putc('\n', document->out);
    eqn_boxes_reset(&document->setter.boxes);
    eqn_save_style(&document->setter);
    const struct eqn_box *box = translate_equation(document, where);
    if (box)
        deliver_display(document, box);
    eqn_restore_style(&document->setter);
    end_display(document, where);
}

/* Equations in running text */

static void append_text(struct document *document, const struct eqn_box *line)
{
    fprintf(document->out, ".as %s \"", line->name);
    put_buffer(document->out, &document->text);
    roff_end(document->out);
}

static void append_equation(struct document *document, const struct eqn_box *line)
{
    struct location where = document->input.where;
    uint32_t open = document->lexer.delimiters.open;
    attribute(document, where, true);
    struct eqn_box *box = translate_equation(document, where);
    if (box)
        fprintf(document->out, ".as %s \\*(%s\n", line->name, box->name);
    eqn_boxes_release(&document->setter.boxes, box);
    eqn_restore_style(&document->setter);

    if (document->lexer.ending == ENDED_BY_INPUT)
        diag_error(document->diag, where,
                   "syntax error: expected a delimiter to close this '%s', found the end of the "
                   "input",
                   spell(document, open));
    else if (document->lexer.ending == ENDED_BY_EN)
        diag_warning(document->diag, where, "the equation after this '%s' runs on to a .EN",
                     spell(document, open));
}

/* The line is gathered in a string, because each equation needs requests run before it. */
static void translate_line(struct document *document, struct location where)
{
    FILE *out = document->out;
    attribute(document, where, true);
    eqn_save_style(&document->setter);
    struct eqn_box *line = eqn_boxes_take(&document->setter.boxes);
    fprintf(out, ".rm %s\n", line->name);
    do {
        if (document->text.length > 0)
            append_text(document, line);
        append_equation(document, line);
    } while (read_text(document));
    append_text(document, line);
    attribute(document, where, true);
    eqn_restore_style(&document->setter);
    roff_put(out, line);
    roff_end(out);
    eqn_boxes_release(&document->setter.boxes, line);
}

/* V7 quirk: any line that begins with these three characters will do, such as .EQUAL. */
static bool begins_display(const struct buffer *text)
{
    return text->length >= 3 && memcmp(text->bytes, ".EQ", 3) == 0;
}

static void translate_lines(struct document *document)
{
    struct eqn_input *input = &document->input;
    while (!ferror(document->out) && eqn_input_peek(input) != EQN_INPUT_END) {
        struct location where = input->where;
        bool one_place = input->unread.one_place;
        bool at_delimiter = read_text(document);
        if (begins_display(&document->text)) {
            translate_display(document, where, at_delimiter);
        } else if (at_delimiter) {
            translate_line(document, where);
        } else if (input->latest != EQN_INPUT_END) {
            attribute(document, where, one_place);
            buffer_add_byte(&document->text, '\n');
            put_buffer(document->out, &document->text);
        }
    }
}

void eqn_translate(const struct eqn_options *options, struct eqn_files files, FILE *out,
                   struct diag *diag)
{
    struct document document = {
        .input = {.files = files, .diag = diag},
        .lexer = {.input = &document.input,
                  .diag = diag,
                  .device = options->device,
                  .delimiters = options->delimiters},
        .setter = eqn_setter_new(options, out),
        .diag = diag,
        .out = out,
        .withhold = options->withhold,
    };
    translate_lines(&document);
    buffer_free(&document.text);
    buffer_free(&document.scratch);
    eqn_setter_free(&document.setter);
    eqn_lexer_free(&document.lexer);
    eqn_input_free(&document.input);
}
