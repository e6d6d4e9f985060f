#include "formatter/calls.h"

#include "formatter/requests.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

#include <ctype.h>
#include <string.h>

static void collect_one(struct formatter *f, struct tokens *into)
{
    bool quoted = reader_accept(f, '"');
    for (;;) {
        token t = reader_next(f);
        int code = token_code(t);
        if (f->reader.line_ended || (code == CODE_SPACE && !quoted))
            return;
        /* Two quotes stand for one. A single one ends the argument, space or no space. */
        if (code == '"' && quoted && !reader_accept(f, '"'))
            return;
        tokens_add(f, into, t);
        run_copy(f, into, CLASS_IN_ARGUMENT);
    }
}

void call_note_empty_string(struct formatter *f)
{
    const struct arguments *arguments = &f->input.collected;
    if (f->input.collecting &&
        arguments->tokens.count + (size_t)arguments->count > CALL_OVERWRITTEN_PLACE)
        f->input.collected_is_cut = true;
}

static void cut_argument(struct formatter *f, struct arguments *arguments)
{
    for (int i = 0; i < arguments->count && i < NUMBERED_ARGUMENTS; i++) {
        uint32_t place = (uint32_t)(CALL_OVERWRITTEN_PLACE - i);
        if (arguments->starts[i] <= place && place < arguments->ends[i]) {
            arguments->ends[i] = place;
            report_lint(f, "an empty string cuts a long macro argument short, as in V7");
        }
    }
}

void call_collect_arguments(struct formatter *f)
{
    struct arguments *arguments = &f->input.collected;
    arguments->tokens.count = 0;
    arguments->count = 0;
    arguments->ordinary = arguments->inert = f->input.collected_is_cut = false;
    f->reader.copying = f->input.collecting = true;
    while (arguments->count < CALL_MOST_ARGUMENTS && reader_has_argument(f)) {
        size_t start = arguments->tokens.count;
        collect_one(f, &arguments->tokens);
        if (arguments->count < NUMBERED_ARGUMENTS) {
            arguments->starts[arguments->count] = (uint32_t)start;
            arguments->ends[arguments->count] = (uint32_t)arguments->tokens.count;
        }
        arguments->count++;
    }
    f->reader.copying = f->input.collecting = false;
    if (f->input.collected_is_cut)
        cut_argument(f, arguments);
}

/* A name ends after two characters, so groff's .while is taken for .wh ile. Looks at what follows
 * without reading it, since a warning must not change the output. */
static bool warn_of_long_name(struct formatter *f, roff_name name)
{
    enum { LONGEST = 16 };
    char word[LONGEST + 1] = "";
    memcpy(word, name_text(name).text, 2);
    size_t length = strlen(word);
    const struct cursor *cursor = f->input.active;
    for (const token *at = cursor->next; at != cursor->end && length > 1 && length < LONGEST;
         at++) {
        if (*at >= NAME_BASE || !isalpha((int)*at))
            break;
        word[length++] = (char)*at;
    }
    /* .ftB and .ifn are old usage, and .dsAB abuts a name. */
    static const char groff_requests[] =
        " aln als asciify backtrace blm box boxa break brp cflags char chop close color composite"
        " continue defcolor dei device ecr ecs evc fam fchar fcolor fspecial ftr gcolor hcode hla"
        " hlm hpf hym hys itc kern length linetabs mso nop nroff open opena output pso rchar return"
        " rnn shc shift sizes special spreadwarn sty substring tkf tmc trf trin trnt troff unformat"
        " vpt warn while write ";
    const char *found = length > 2 ? strstr(groff_requests, word) : NULL;
    if (!found || found[-1] != ' ' || found[length] != ' ')
        return false;
    report_lint(f, ".%s is a groff request; this troff reads it as .%.2s %s", word, word, word + 2);
    return true;
}

NEVER_INLINE static void warn_of_call(struct formatter *f, roff_name name,
                                      const struct macro *macro)
{
    /* ... is an old way to write a comment, and .\} to close a block. */
    bool idiom = !name || name % NAME_BASE == '.' || name % NAME_BASE < CODE_SPACE;
    if (!idiom && !warn_of_long_name(f, name) && !macro)
        report_undefined(f, "request or macro .", name);
}

static void start(struct formatter *f, roff_name name, struct text *text, bool with_arguments)
{
    reader_skip_line(f);
    input_push(f, name, text, with_arguments);
}

void call_by_name(struct formatter *f, roff_name name)
{
    const struct macro *macro = macros_find(f, name);
    if (f->options->warn)
        warn_of_call(f, name, macro);
    if (!macro)
        return;
    if (macro->request) {
        f->reader.no_ligatures |= macro->request->takes_names;
        macro->request->perform(f);
        return;
    }
    call_collect_arguments(f);
    start(f, name, macro->text, true);
}

bool call_trap(struct formatter *f, roff_name name)
{
    struct text *text = macros_find_text(f, name);
    if (text)
        start(f, name, text, false);
    return text != NULL;
}
