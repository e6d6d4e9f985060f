#include "cli/pipeline/guess.h"

#include "base/compiler.h"

#include <ctype.h>
#include <string.h>

enum { NAME_CALLED = 1, NAME_DEFINED = 2 };

enum { PACKAGE_MS, PACKAGE_MAN, PACKAGE_MM, PACKAGE_ME, PACKAGE_MDOC };

/* A tie goes to the earlier. TS, TE, EQ and EN are in no list: they work without a package. */
static const struct package packages[] = {
    [PACKAGE_MS] = {"s", true,
                    "TL AU AI AB AE RP TM TR MH ND DA OK CS SH NH PP LP IP QP XP QS QE RS RE DS DE "
                    "KS KF KE FS FE B  I  R  SM LG NL UL UX BX B1 B2 1C 2C MC SG ]- ][ [] "},
    [PACKAGE_MAN] = {"an", true, "SH SS PP LP IP TP HP PD DT RS RE B  I  SM BI BR IB IR RB RI "},
    [PACKAGE_MM] = {"m", false,
                    "H  HU P  AL BL DL ML VL LI LE MT AF AS PH PF SK SP SA TL AU AE TM ND OK CS SG "
                    "DS DF DE FS FE B  I  R  1C 2C "},
    [PACKAGE_ME] = {"e", false,
                    "pp lp ip np sh uh tp sz he fo +c 1c 2c b  i  r  q  (l )l (b )b (q )q (z )z "
                    "(f )f (c )c (x )x "},
    [PACKAGE_MDOC] = {"doc", false, "Dd Dt Os Sh Ss Nm Nd Pp Bl It El Bd Ed Op Fl Ar Xr "},
};

const struct package *package_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(packages); i++)
        if (strcmp(name, packages[i].name) == 0 ||
            (name[0] == 'm' && strcmp(name + 1, packages[i].name) == 0))
            return &packages[i];
    return NULL;
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Reads a name as troff does, stopping at two characters, and returns the rest of the text. */
static const char *read_name(const char *text, char name[static 3])
{
    text = skip_blanks(text);
    size_t length = 0;
    for (; length < 2 && text[length] > ' ' && text[length] < 127 && text[length] != '\\'; length++)
        name[length] = text[length];
    memset(name + length, 0, 3 - length);
    return skip_blanks(text + length);
}

static bool is(const char *name, const char *wanted)
{
    return strcmp(name, wanted) == 0;
}

static void note(struct guess *guess, const char name[static 3], uint8_t fact)
{
    guess->names[(int)name[0]][name[1] ? name[1] : ' '] |= fact;
}

/* tbl and eqn copy .TS and .EQ through, and follow them with requests. So a request here means
 * that they have been run already, or that the document is only talking about them. */
static void enter_block(struct guess *guess, const char *line)
{
    bool request = line[0] == '.' && (isalpha((unsigned char)line[1]) || line[1] == '\\');
    if (guess->opening == BLOCK_TABLE)
        guess->in_table = !request;
    else if (guess->opening == BLOCK_EQUATION)
        guess->in_equation = !request || strncmp(line, ".EN", 3) == 0;
    guess->opening = BLOCK_NONE;
}

/* The preprocessors see every line, even one that the formatter will ignore. */
static void follow_blocks(struct guess *guess, const char *line)
{
    enter_block(guess, line);
    if (strncmp(line, ".TS", 3) == 0) {
        guess->opening = BLOCK_TABLE;
    } else if (strncmp(line, ".EQ", 3) == 0) {
        guess->opening = BLOCK_EQUATION;
    } else if (strncmp(line, ".TE", 3) == 0) {
        guess->tables += guess->in_table;
        guess->in_table = false;
    } else if (strncmp(line, ".EN", 3) == 0) {
        guess->equations += guess->in_equation;
        guess->in_equation = false;
    }
}

static void begin_copying(struct guess *guess, const char *closer, bool ignoring)
{
    read_name(closer, guess->closer);
    if (!guess->closer[0])
        guess->closer[0] = '.';
    guess->ignoring = ignoring;
}

static void note_definition(struct guess *guess, const char *request, const char *arguments)
{
    char name[3];
    const char *rest = read_name(arguments, name);
    if (is(request, "rn"))
        read_name(rest, name);
    if (is(request, "de") || is(request, "di") || is(request, "rn"))
        note(guess, name, NAME_DEFINED);
    if (guess->closer[0])
        return;
    if (is(request, "de") || is(request, "am"))
        begin_copying(guess, rest, false);
    else if (is(request, "ig"))
        begin_copying(guess, arguments, true);
}

/* Conditions are not evaluated: a definition in either branch counts. */
static void note_conditional(struct guess *guess, const char *arguments)
{
    const char *definition = strstr(arguments, ".de ");
    if (definition)
        note_definition(guess, "de", definition + 3);
}

static bool names_a_package(const char *path)
{
    const char *slash = strrchr(path, '/');
    return strncmp(slash ? slash + 1 : path, "tmac.", 5) == 0;
}

const char *guess_line(struct guess *guess, const char *line)
{
    follow_blocks(guess, line);
    if (line[0] != '.' && line[0] != '\'')
        return NULL;
    char request[3];
    const char *arguments = read_name(line + 1, request);
    if (guess->closer[0] && is(request, guess->closer)) {
        guess->closer[0] = '\0';
        guess->ignoring = false;
    }
    if (guess->ignoring || !request[0])
        return NULL;

    note(guess, request, NAME_CALLED);
    note_definition(guess, request, arguments);
    if (is(request, "if") || is(request, "ie") || is(request, "el"))
        note_conditional(guess, arguments);
    /* In a table, .TH ends the heading that -ms repeats. */
    guess->titled |= is(request, "TH") && *arguments && !guess->in_table;
    if (!is(request, "so") || guess->closer[0])
        return NULL;
    guess->loads_package |= names_a_package(arguments);
    return arguments;
}

static int count_evidence(const struct guess *guess, const char *macros)
{
    int count = 0;
    for (; *macros; macros += 3)
        count += guess->names[(int)macros[0]][(int)macros[1]] == NAME_CALLED;
    return count;
}

const struct package *guess_package(const struct guess *guess, int *evidence)
{
    *evidence = 0;
    if (guess->loads_package)
        return NULL;
    if (guess->titled && count_evidence(guess, "TH ") > 0) {
        *evidence = 1 + count_evidence(guess, packages[PACKAGE_MAN].macros);
        return &packages[PACKAGE_MAN];
    }
    const struct package *best = NULL;
    for (size_t i = 0; i < COUNT_OF(packages); i++) {
        int count = count_evidence(guess, packages[i].macros);
        if (count > *evidence) {
            *evidence = count;
            best = &packages[i];
        }
    }
    return best;
}
