#include "cli/filters/roff_options.h"

#include "base/memory.h"
#include "cli/filters/roff_date.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define COMMON_HELP                                                                  \
    "  -mNAME            read a macro package first, such as -ms or -man\n"          \
    "  -oLIST            print only these pages, such as -o1,4-7,10-\n"              \
    "  +N, -N            start at page N; end after page N\n"                        \
    "  -nN               number the first page N\n"                                  \
    "  -rXN              set register X to N\n"                                      \
    "  -sN               stop every N pages\n"                                       \
    "  -i                read standard input after the files\n"                      \
    "  -q                do not echo what is typed for .rd\n"                        \
    "  -z                write no output, only messages\n"                           \
    "  --root DIR        look in this historical Unix tree first (or GALLEY_ROOT)\n" \
    "  --date YYYY-MM-DD set the clock (or SOURCE_DATE_EPOCH)\n"                     \
    "  --dialect NAME    v7 (default) or mirbsd\n"                                   \
    "  --encoding NAME   " ENCODING_NAMES "\n"                                       \
    "  --v7-limits       let words and lines overflow as they did in 1979\n"         \
    "  --warn            report what V7 passed over in silence\n"                    \
    "  --cues N          list fonts, page lengths and files on descriptor N\n"       \
    "  --help, --version\n"

const char *roff_help(enum device_kind kind)
{
    static const char typesetter[] =
        "Usage: otroff [OPTION]... [FILE]...\n"
        "Format the files, or standard input, for the C/A/T phototypesetter.\n"
        "To see the result: otroff -t FILE | galley view\n\n"
        "  -t                write to standard output even if there is a /dev/cat\n"
        "  -a                write an ASCII approximation\n"
        "  -f                feed no trailer and do not stop at the end\n"
        "  -g                label each page for GCOS; implies -t\n"
        "  -pN               flash everything at N points\n"
        "  -x                scan each line once, whatever its sizes\n"
        "  -S                announce stops on standard error\n"
        "  -b, -w            say whether /dev/cat is busy; wait until it is not\n" COMMON_HELP;
    static const char terminal[] =
        "Usage: onroff [OPTION]... [FILE]...\n"
        "Format the files, or standard input, for a printing terminal.\n\n"
        "  -TNAME            37 (default), 300, 300-12, 300s, 300s-12, 450, 450-12,\n"
        "                    450-12-8, 832, a1, lp or tn300\n"
        "  -e                space words equally, at the terminal's full resolution\n"
        "  -h                use tabs in the output\n"
        "  -U                let .pi start any program, not only col\n" COMMON_HELP;
    return kind == DEVICE_TYPESETTER ? typesetter : terminal;
}

static void add_setting(struct roff_options *options, enum formatter_setting_kind kind,
                        const char *text)
{
    options->settings[options->formatter.setting_count++] = (struct formatter_setting){kind, text};
}

static bool read_typesetter_option(struct roff_options *options, char letter)
{
    switch (letter) {
    case 'a':
        options->ascii = true;
        return true;
    case 't':
        options->to_standard_output = true;
        return true;
    case 'w':
        options->wait_for_typesetter = true;
        return true;
    case 'b':
        options->ask_if_busy = true;
        return true;
    case 'f':
        options->generator.no_feed = true;
        return true;
    case 'x':
        options->generator.single_pass = true;
        return true;
    case 'g':
        options->generator.gcos = options->to_standard_output = true;
        options->formatter.stop_before_first_page = true;
        add_setting(options, SETTING_STOP_EVERY, "1");
        return true;
    default:
        return false;
    }
}

static bool read_terminal_option(struct roff_options *options, char letter, const char *value)
{
    if (letter == 'T' && *value) {
        options->terminal = value;
        options->formatter.terminal_named = true;
    }
    options->emitter.equal_gaps |= letter == 'e';
    options->emitter.output_tabs |= letter == 'h';
    return strchr("Teh", letter) != NULL;
}

static bool read_common_option(struct roff_options *options, char letter, const char *value)
{
    switch (letter) {
    case 'm':
        options->formatter.package = value;
        return true;
    case 'n':
        add_setting(options, SETTING_PAGE_NUMBER, value);
        return true;
    case 'o':
        add_setting(options, SETTING_PAGE_LIST, value);
        return true;
    case 'r':
        add_setting(options, SETTING_REGISTER, value);
        return true;
    case 's':
        add_setting(options, SETTING_STOP_EVERY, value);
        return true;
    case 'p':
        options->generator.single_pass = true;
        options->generator.forced_points = wrap16(strtol(value, NULL, 10));
        return true;
    case 'i':
        options->formatter.standard_input_last = true;
        return true;
    case 'q':
        options->formatter.quiet_insertions = true;
        return true;
    case 'z':
        options->formatter.silent = options->ascii = true;
        return true;
    case 'S':
        options->generator.announcements = stderr;
        return true;
    case 'U':
        options->any_program = true;
        return true;
    default:
        return false;
    }
}

static void read_short_option(struct roff_options *options, const char *word, struct diag *diag)
{
    char letter = word[1];
    if (read_common_option(options, letter, word + 2) ||
        (options->kind == DEVICE_TYPESETTER ? read_typesetter_option(options, letter)
                                            : read_terminal_option(options, letter, word + 2)))
        return;
    /* V7 quirk: anything else is the number of the last page, and a letter is 0. */
    add_setting(options, SETTING_LAST_PAGE, word + 1);
    if (isalpha((unsigned char)letter))
        diag_warning(diag, NOWHERE, "unknown option %s; try --help", word);
}

static bool read_dialect(const char *name, enum formatter_dialect *dialect)
{
    *dialect = strcmp(name, "mirbsd") == 0 ? DIALECT_MIRBSD : DIALECT_V7;
    return *dialect == DIALECT_MIRBSD || strcmp(name, "v7") == 0;
}

static bool open_cues(struct formatter_options *formatter, const char *number)
{
    char *end = NULL;
    long descriptor = strtol(number, &end, 10);
    bool sound = end > number && !*end && descriptor >= 0 && descriptor <= INT_MAX;
    formatter->cues = sound ? fdopen((int)descriptor, "w") : NULL;
    return formatter->cues != NULL;
}

static bool read_long_option(struct roff_options *options, char ***at, struct filter *filter)
{
    struct formatter_options *formatter = &options->formatter;
    const char *word = **at;
    const char *value = "";
    if (strcmp(word, "--warn") == 0) {
        formatter->warn = true;
    } else if (strcmp(word, "--v7-limits") == 0) {
        formatter->v7_limits = true;
    } else if (filter_match_option(at, "--root", &value)) {
        formatter->root = value;
    } else if (filter_match_option(at, "--date", &value)) {
        options->date = value;
    } else if (filter_match_option(at, "--cues", &value)) {
        if (value && !open_cues(formatter, value))
            diag_error(&filter->diag, NOWHERE, "--cues: %s is no descriptor open for writing",
                       value);
    } else if (!filter_match_option(at, "--dialect", &value)) {
        return filter_read_long_option(filter, at);
    } else if (value && !read_dialect(value, &formatter->dialect)) {
        diag_error(&filter->diag, NOWHERE, "unknown dialect %s; use v7 or mirbsd", value);
    }
    if (!value)
        diag_error(&filter->diag, NOWHERE, "%s needs a value; try --help", word);
    return filter->diag.errors == 0;
}

static bool find_root(struct formatter_options *formatter, struct diag *diag)
{
    const char *root = formatter->root ? formatter->root : getenv("GALLEY_ROOT");
    formatter->root = root && *root ? root : NULL;
    struct stat status;
    if (!formatter->root || (stat(root, &status) == 0 && S_ISDIR(status.st_mode)))
        return true;
    diag_error(diag, NOWHERE, "the root %s is not a folder", root);
    return false;
}

bool roff_options_read(struct roff_options *options, enum device_kind kind, int argc, char **argv,
                       struct filter *filter)
{
    struct diag *diag = &filter->diag;
    *options = (struct roff_options){
        .kind = kind,
        .terminal = tty_tables[0].name,
        .files = memory_new((size_t)argc, sizeof *options->files),
        .settings = memory_new((size_t)argc, sizeof *options->settings),
    };
    struct formatter_options *formatter = &options->formatter;
    formatter->files = options->files;
    formatter->settings = options->settings;

    /* As in V7 the short options end at the first file. The long ones may stand anywhere. */
    bool options_ended = false;
    for (char **at = argv + (argc > 0); *at && !filter->question; at++) {
        const char *word = *at;
        bool before_files = !options_ended && formatter->file_count == 0;
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && strncmp(word, "--", 2) == 0) {
            if (!read_long_option(options, &at, filter))
                return false;
        } else if (before_files && word[0] == '+') {
            add_setting(options, SETTING_FIRST_PAGE, word + 1);
        } else if (before_files && word[0] == '-' && word[1]) {
            read_short_option(options, word, diag);
        } else {
            options->files[formatter->file_count++] = word;
        }
    }
    formatter->encoding = filter->encoding;
    return filter->question ||
           (find_root(formatter, diag) && roff_date_find(options->date, &formatter->date, diag));
}

void roff_options_free(struct roff_options *options)
{
    free(options->files);
    free(options->settings);
}
