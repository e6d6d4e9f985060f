#include "cli/simulator/cue_reader.h"

#include "base/memory.h"
#include "fonts/font.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { POSITIONS = 4, LONGEST_PAGE_INCHES = 75, NO_PAGE = -1 };

/* Initialise, the margin and the leader: nothing can be printed before these are past. */
enum { OPENING_BYTES = 3 };

struct cue_reader {
    int descriptor; /* of a file, which unlike a pipe never makes the formatter wait */
    off_t read;
    struct buffer unused; /* the start of a line */

    struct machine *machine;
    struct recipe *recipe;
    struct buffer *included;
    struct cue_list cues;
    bool follows_fonts, follows_length;
    const char *fonts[POSITIONS];
    int length;
    long odd_page; /* on which the length became no size for paper, unless it has recovered */
};

/* Clear of the standard descriptors, even if those are closed. */
static int open_nameless_file(void)
{
    FILE *file = tmpfile();
    if (!file)
        return -1;
    int descriptor = fcntl(fileno(file), F_DUPFD, STDERR_FILENO + 1);
    (void)fclose(file);
    return descriptor;
}

struct cue_reader *cue_reader_new(struct machine *machine, struct recipe *recipe, bool follow,
                                  struct buffer *included, struct diag *diag)
{
    struct cue_reader *reader = memory_new(1, sizeof *reader);
    *reader = (struct cue_reader){.descriptor = open_nameless_file(),
                                  .machine = machine,
                                  .recipe = recipe,
                                  .included = included,
                                  .follows_fonts = follow && !*recipe->fonts,
                                  .follows_length = follow && !*recipe->page_length,
                                  .fonts = {"R", "I", "B", "S"},
                                  .length = machine->paper.length,
                                  .odd_page = NO_PAGE};
    if (reader->descriptor < 0) {
        diag_warning(diag, NOWHERE, "cannot make a temporary file, so .fp and .pl go unseen: %s",
                     strerror(errno));
    }
    machine->cues = &reader->cues;
    return reader;
}

void cue_reader_free(struct cue_reader *reader)
{
    if (!reader)
        return;
    if (reader->descriptor >= 0)
        close(reader->descriptor);
    buffer_free(&reader->unused);
    free(reader->cues.items);
    free(reader);
}

int cue_reader_descriptor(const struct cue_reader *reader)
{
    return reader->descriptor;
}

/* col changes the offsets, so a cue may seem to belong to bytes that have been run already. */
static void add_cue(struct cue_reader *reader, struct cue cue)
{
    struct cue_list *cues = &reader->cues;
    if (cue.offset < reader->machine->offset)
        cue.offset = reader->machine->offset;
    cues->items = memory_grow(cues->items, &cues->capacity, cues->count + 1, sizeof cue);
    cues->items[cues->count++] = cue;
}

/* No one value of this option would make the same pages. */
static void leave_to_source(struct recipe *recipe, char option[static RECIPE_WORD])
{
    *option = '\0';
    recipe->cued = 1;
}

static long take_number(char **text)
{
    return strtol(*text, text, 10);
}

static void take_font(struct cue_reader *reader, char *text)
{
    long offset = take_number(&text);
    long position = take_number(&text);
    const struct font *font = font_builtin(text + strspn(text, " "));
    const char **fonts = reader->fonts;
    if (!reader->follows_fonts || !font || position < 1 || position > POSITIONS ||
        strcmp(fonts[position - 1], font->name) == 0)
        return;
    fonts[position - 1] = font->name;
    struct cue cue = {.offset = (uint32_t)offset, .kind = CUE_FONT, .position = (uint8_t)position};
    memcpy(cue.font, font->name, sizeof cue.font);
    add_cue(reader, cue);

    struct recipe *recipe = reader->recipe;
    if (offset > OPENING_BYTES || strcmp(recipe->device, "cat8") == 0)
        leave_to_source(recipe, recipe->fonts);
    else
        snprintf(recipe->fonts, RECIPE_WORD, "%s,%s,%s,%s", fonts[0], fonts[1], fonts[2], fonts[3]);
}

/* A page that is tiny, vast or already full is a trick to do away with pages, and is passed over.
 * Once such a page has turned, the formatter's pages are no longer the machine's. */
static bool is_paper_size(struct cue_reader *reader, long page, long length, long used)
{
    if (reader->odd_page != NO_PAGE && reader->odd_page != page)
        return false;
    long inch = reader->machine->paper.units_per_inch;
    bool sensible = length >= inch && length <= LONGEST_PAGE_INCHES * inch && length > used;
    reader->odd_page = sensible ? NO_PAGE : page;
    return sensible;
}

static void take_length(struct cue_reader *reader, char *text)
{
    long offset = take_number(&text);
    long page = take_number(&text);
    long length = take_number(&text);
    long used = take_number(&text);
    if (!reader->follows_length || !is_paper_size(reader, page, length, used) ||
        length == reader->length)
        return;
    reader->length = (int)length;
    add_cue(reader, (struct cue){.offset = (uint32_t)offset,
                                 .kind = CUE_PAGE_LENGTH,
                                 .page = (int32_t)page,
                                 .length = reader->length});
    if (page > 0)
        leave_to_source(reader->recipe, reader->recipe->page_length);
    else
        snprintf(reader->recipe->page_length, RECIPE_WORD, "%ldu", length);
}

/* A built-in package has a path but no file. */
static void take_file(struct cue_reader *reader, const char *path)
{
    if (access(path, F_OK) == 0)
        buffer_add(reader->included, path, strlen(path) + 1);
}

static void take_line(struct cue_reader *reader, char *line)
{
    char *rest = strchr(line, ' ');
    if (!rest)
        return;
    *rest++ = '\0';
    if (strcmp(line, "font") == 0)
        take_font(reader, rest);
    else if (strcmp(line, "length") == 0)
        take_length(reader, rest);
    else if (strcmp(line, "file") == 0)
        take_file(reader, rest);
}

static void take_whole_lines(struct cue_reader *reader)
{
    struct buffer *unused = &reader->unused;
    size_t taken = 0;
    for (char *end; (end = memchr(unused->bytes + taken, '\n', unused->length - taken));) {
        *end = '\0';
        take_line(reader, unused->bytes + taken);
        taken = (size_t)(end + 1 - unused->bytes);
    }
    buffer_drop_front(unused, taken);
}

void cue_reader_catch_up(struct cue_reader *reader)
{
    while (reader->descriptor >= 0) {
        char *room = buffer_reserve(&reader->unused, BUFSIZ);
        ssize_t got = pread(reader->descriptor, room, BUFSIZ, reader->read);
        if (got <= 0)
            return;
        reader->read += got;
        reader->unused.length += (size_t)got;
        take_whole_lines(reader);
    }
}
