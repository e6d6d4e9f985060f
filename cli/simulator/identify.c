#include "cli/simulator/identify.h"

#include "base/decode.h"
#include "cat/codes.h"
#include "sim/png_file.h"
#include "teletype/terminal.h"

#include <string.h>

enum {
    LONGEST_MAGIC = 16,
    ENOUGH_BYTES = 4096, /* to judge text by */
    MOST_BYTES = 1 << 16,
    PAGE_LINES = 66,
    WIDEST_PLATEN = 160, /* columns */
    SHIFT_OUT = 0x0E,
    ESC = 0x1B,
};

static const struct {
    const char *magic;
    const char *description;
} foreign_formats[] = {
    {"x T ", "device-independent troff output"},
    {"%!", "PostScript"},
    {"\x04%!", "PostScript"},
    {"%PDF-", "a PDF file"},
    {"\xF7\x02", "a TeX DVI file"},
    {"\x1B%-12345X", "a PCL print job"},
    {"\x1B\x45\x1B", "a PCL print job"},
    {"<!DOCTYPE", "HTML or XML"},
    {"<!doctype", "HTML or XML"},
    {"<!-- Creator", "HTML or XML"},
    {"<html", "HTML or XML"},
    {"<?xml", "HTML or XML"},
    {"{\\rtf", "an RTF file"},
    {"\xFF\xD8\xFF", "a JPEG image"},
    {"GIF8", "a GIF image"},
    {"\x7F\x45LF", "a compiled program"},
    {"PK\x03\x04", "a zip archive"},
    {"BZh9", "bzip2-compressed data"},
    {"\xFD\x37zXZ", "xz-compressed data"},
    {"\x28\xB5\x2F\xFD", "zstd-compressed data"},
    {"\x1F\x9D", "data from compress(1)"},
};

/* Counts of what the text has. */
struct evidence {
    size_t lines, requests, escapes, wide_lines, non_ascii;
    size_t overstrikes; /* lines with any */
    bool line_overstruck;
    size_t paper_motions, ansi_escapes, odd_controls;
    bool opens_with_request, opens_with_margin, ends_with_margin;
};

static bool is_one_of(char byte, const char *set)
{
    return byte != '\0' && strchr(set, byte);
}

/* A control character, then a name of one or two characters or a comment. */
static bool is_request(const char *line)
{
    if (!is_one_of(line[0], ".'"))
        return false;
    const char *name = line + 1 + strspn(line + 1, " \t");
    if (strncmp(name, "\\\"", 2) == 0 || strncmp(name, "..\\\"", 4) == 0)
        return true;
    bool is_letter = (*name >= 'a' && *name <= 'z') || (*name >= 'A' && *name <= 'Z');
    return is_letter && (name == line + 1 || strcspn(name, " \t\n") <= 2);
}

static void weigh_byte(struct evidence *evidence, const char *at)
{
    uint8_t byte = (uint8_t)*at;
    if (byte == ESC && is_one_of(at[1], "789"))
        evidence->paper_motions++;
    else if (byte == '\b' || byte == SHIFT_OUT)
        evidence->line_overstruck = true;
    else if (byte == ESC && at[1] == '[')
        evidence->ansi_escapes++;
    else if (byte < ' ' && !is_one_of(*at, "\a\t\n\v\f\r\x0F\x1B"))
        evidence->odd_controls++;
    else if (byte == '\\' && is_one_of(at[1], "fs(*n-&|"))
        evidence->escapes++;
    else if (byte >= 0x80)
        evidence->non_ascii++;
}

static struct evidence weigh(struct buffer *decoded, bool whole)
{
    const char *text = buffer_string(decoded);
    struct evidence evidence = {.opens_with_request = is_request(text),
                                .opens_with_margin = strncmp(text, "\n\n", 2) == 0};
    size_t column = 0;
    for (const char *at = text; at < text + decoded->length; at++) {
        evidence.requests += (at == text || at[-1] == '\n') && is_request(at);
        weigh_byte(&evidence, at);
        evidence.lines += *at == '\n';
        if (*at == '\n' || !at[1]) {
            evidence.overstrikes += evidence.line_overstruck;
            evidence.line_overstruck = false;
        }
        column = *at == '\n' ? 0 : column + 1;
        evidence.wide_lines += column == WIDEST_PLATEN;
    }
    evidence.ends_with_margin =
        whole && decoded->length >= 2 && strcmp(text + decoded->length - 2, "\n\n") == 0;
    return evidence;
}

/* Documents about troff print requests, and sources contain backspaces, so it takes a majority. */
static struct identity judge(const struct evidence *evidence, size_t length)
{
    const struct identity source = {CONTENT_SOURCE, "roff source"};
    const struct identity terminal = {CONTENT_TERMINAL, "terminal output"};
    bool rich_in_requests = evidence->requests > 0 && evidence->requests * 20 >= evidence->lines;
    bool fills_pages = evidence->ends_with_margin &&
                       (evidence->opens_with_margin || evidence->lines % PAGE_LINES == 0);
    if (fills_pages && !evidence->non_ascii && !evidence->opens_with_request)
        return terminal;
    if (evidence->opens_with_request || (rich_in_requests && !evidence->opens_with_margin &&
                                         evidence->requests > evidence->overstrikes))
        return source;
    if (evidence->odd_controls * 25 > length && evidence->odd_controls > 2)
        return (struct identity){CONTENT_BINARY, "binary data"};
    if (evidence->ansi_escapes > evidence->overstrikes)
        return (struct identity){CONTENT_FOREIGN, "text with ANSI escapes"};
    bool may_be_source = evidence->requests > 0 && !evidence->opens_with_margin;
    if (evidence->paper_motions ||
        evidence->overstrikes > (may_be_source ? evidence->requests + evidence->escapes : 0))
        return terminal;
    if (rich_in_requests || evidence->non_ascii)
        return source;
    if (evidence->opens_with_margin)
        return terminal;
    if (evidence->requests || evidence->escapes || evidence->wide_lines)
        return source;
    return (struct identity){CONTENT_PLAIN, "plain text"};
}

static struct identity identify_text(const uint8_t *bytes, size_t length, bool whole)
{
    if (length > MOST_BYTES) {
        length = MOST_BYTES;
        whole = false;
    }
    struct decoder decoder = {.encoding = ENCODING_GUESS};
    struct buffer text = {0};
    decode(&decoder, bytes, length, true, &text);
    struct evidence evidence = weigh(&text, whole);
    buffer_free(&text);
    /* A whole page is enough too, so that a viewer on a pipe can show it. */
    if (!whole && length < ENOUGH_BYTES && evidence.lines < PAGE_LINES)
        return (struct identity){CONTENT_UNDECIDED, NULL};
    return judge(&evidence, length);
}

/* What troff sends at the end of a job, or before a label. */
static bool is_cat_stop(const uint8_t *bytes, size_t length)
{
    return length >= 3 && bytes[0] == CAT_INITIALISE && bytes[1] == CAT_STOP &&
           (bytes[2] == CAT_IGNORED || (length >= 5 && memcmp(bytes + 2, "AAA", 3) == 0));
}

static bool has_cat_stop(const uint8_t *bytes, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        if (is_cat_stop(bytes + at, length - at))
            return true;
    }
    return false;
}

/* Initialise is also the letter @, so what follows it decides. */
static bool opens_cat_job(const uint8_t *bytes, size_t length)
{
    size_t at = 0;
    while (at < length && bytes[at] == CAT_IGNORED)
        at++;
    if (at == length || bytes[at] != CAT_INITIALISE)
        return false;
    size_t not_text = 0;
    size_t end = length - at > LONGEST_MAGIC ? at + LONGEST_MAGIC : length;
    for (size_t i = at + 1; i < end; i++)
        not_text += bytes[i] >= 0x80 || (bytes[i] < ' ' && !is_one_of((char)bytes[i], "\b\t\n\r"));
    bool has_margin = end > at + 1 && bytes[at + 1] == CAT_NO_ESCAPE - CAT_LEFT_MARGIN;
    return has_margin || not_text >= 2 || is_cat_stop(bytes + at, length - at);
}

struct identity identify(const uint8_t *bytes, size_t length, bool whole)
{
    const struct identity typeset = {CONTENT_CAT, "C/A/T code"};
    if (!whole && length < LONGEST_MAGIC)
        return (struct identity){CONTENT_UNDECIDED, NULL};
    if (length == 0)
        return (struct identity){CONTENT_EMPTY, "empty"};
    if (png_file_has_signature(bytes, length))
        return (struct identity){CONTENT_PNG, "a PNG image"};
    for (size_t i = 0; i < COUNT_OF(foreign_formats); i++) {
        size_t size = strlen(foreign_formats[i].magic);
        if (size <= length && memcmp(bytes, foreign_formats[i].magic, size) == 0)
            return (struct identity){CONTENT_FOREIGN, foreign_formats[i].description};
    }
    if (opens_cat_job(bytes, length))
        return typeset;
    if (terminal_of(bytes, length))
        return (struct identity){CONTENT_TERMINAL, "terminal output"};
    struct identity found = identify_text(bytes, length, whole);
    /* Under -g with -s, troff sends its first page with no initialise code before it. */
    bool headless = found.content == CONTENT_BINARY && bytes[0] >= CAT_LOWER_RAIL &&
                    bytes[0] <= CAT_LAST_SIZE && has_cat_stop(bytes, length);
    return headless ? typeset : found;
}
