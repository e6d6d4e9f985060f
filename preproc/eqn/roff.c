#include "preproc/eqn/roff.h"

void roff_measure(FILE *out, const struct eqn_box *box, int size)
{
    fprintf(out, ".nr %s \\w'\\s%d\\*(%s'\n", box->name, roff_usable_size(size), box->name);
}

void roff_start_span(FILE *out, const struct eqn_box *span, const struct eqn_box *measured)
{
    fprintf(out, ".nr %s \\n(%s\n", span->name, measured->name);
}

void roff_widen_span(FILE *out, const struct eqn_box *span, const struct eqn_box *measured)
{
    fprintf(out, ".if \\n(%s>\\n(%s ", measured->name, span->name);
    roff_start_span(out, span, measured);
}

void roff_surround(FILE *out, const struct eqn_box *box, const char *before, const char *after)
{
    fprintf(out, ".ds %s %s\\*(%s%s\n", box->name, before, box->name, after);
}

void roff_define(FILE *out, const struct eqn_box *box)
{
    fprintf(out, ".ds %s ", box->name);
}

void roff_append(FILE *out, const struct eqn_box *box)
{
    fprintf(out, ".as %s ", box->name);
}

void roff_fold(FILE *out)
{
    fputs("\\\n", out);
}

void roff_end(FILE *out)
{
    putc('\n', out);
}

void roff_put(FILE *out, const struct eqn_box *box)
{
    fprintf(out, "\\*(%s", box->name);
}

void roff_size(FILE *out, int size)
{
    fprintf(out, "\\s%d", size);
}

void roff_down(FILE *out, int distance)
{
    fprintf(out, "\\v'%du'", distance);
}

void roff_back(FILE *out, const struct eqn_box *measured)
{
    fprintf(out, "\\h'-\\n(%su'", measured->name);
}

/* roff works from left to right, so the division applies to the whole. */
void roff_margin(FILE *out, const struct eqn_box *span, const struct eqn_box *measured)
{
    fprintf(out, "\\h'\\n(%su-\\n(%su/2u'", span->name, measured->name);
}

void roff_back_centred(FILE *out, const struct eqn_box *one, const struct eqn_box *other)
{
    fprintf(out, "\\h'-\\n(%su-\\n(%su/2u'", one->name, other->name);
}
