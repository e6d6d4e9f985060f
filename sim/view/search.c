#include "sim/view/search.h"

#include "base/memory.h"
#include "sim/view/match.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const size_t uncounted = SIZE_MAX;

static void seek(struct search *search, size_t page, bool backward)
{
    search->backward = backward;
    search->next_page = page < search->page_count ? page : 0;
    search->pages_left = search->page_count;
}

void search_start(struct search *search, const char *phrase, size_t page_count, size_t page)
{
    search_end(search);
    search->phrase = memory_copy_string(phrase);
    search_recount(search, page_count);
    seek(search, page, false);
}

void search_end(struct search *search)
{
    free(search->phrase);
    free(search->counts);
    memset(search, 0, sizeof *search);
}

void search_recount(struct search *search, size_t page_count)
{
    if (!search->phrase)
        return;
    search->counts = memory_resize(search->counts, page_count, sizeof *search->counts);
    for (size_t page = 0; page < page_count; page++)
        search->counts[page] = uncounted;
    search->page_count = page_count;
    search->counted = 0;
    search->found &= search->hit.page < page_count;
    if (search_is_seeking(search))
        seek(search, search->next_page, search->backward);
}

static size_t neighbour(const struct search *search, size_t page, bool backward)
{
    return (page + (backward ? search->page_count - 1 : 1)) % search->page_count;
}

bool search_again(struct search *search, size_t page, bool backward)
{
    struct hit *hit = &search->hit;
    if (!search->found || hit->page != page || search->counts[page] == uncounted) {
        seek(search, page, backward);
        return false;
    }
    if (backward ? hit->index == 0 : hit->index + 1 == search->counts[page]) {
        seek(search, neighbour(search, page, backward), backward);
        return false;
    }
    hit->index = backward ? hit->index - 1 : hit->index + 1;
    return true;
}

bool search_is_busy(const struct search *search)
{
    return search_is_seeking(search) || search->counted < search->page_count;
}

static size_t count_on(struct search *search, struct shelf *shelf, size_t page)
{
    if (search->counts[page] == uncounted) {
        const char *text = shelf_text(shelf, page)->utf8.bytes;
        size_t count = 0;
        for (struct match match = {0}; match_next(search->phrase, text, &match);)
            count++;
        search->counts[page] = count;
        if (search->hit.page == page && search->hit.index >= count)
            search->found = false;
    }
    return search->counts[page];
}

bool search_work(struct search *search, struct shelf *shelf)
{
    if (!search_is_seeking(search)) {
        if (search->counted < search->page_count)
            count_on(search, shelf, search->counted++);
        return false;
    }
    size_t page = search->next_page;
    size_t count = count_on(search, shelf, page);
    if (count == 0) {
        search->next_page = neighbour(search, page, search->backward);
        search->pages_left--;
        return false;
    }
    search->found = true;
    search->hit = (struct hit){page, search->backward ? count - 1 : 0};
    search->pages_left = 0;
    return true;
}

const struct mark *search_hit_mark(const struct search *search, struct shelf *shelf)
{
    if (!search->found)
        return NULL;
    const struct page_text *text = shelf_text(shelf, search->hit.page);
    struct match match = {0};
    for (size_t i = 0; i <= search->hit.index; i++)
        match_next(search->phrase, text->utf8.bytes, &match);
    for (size_t i = 0; i < text->span_count; i++)
        if (text->spans[i].start + text->spans[i].length > match.start)
            return &shelf_marks(shelf, search->hit.page)->items[text->spans[i].mark];
    return NULL;
}

static size_t matches_before(const struct search *search, size_t end)
{
    size_t total = 0;
    for (size_t page = 0; page < end; page++)
        total += search->counts[page];
    return total;
}

void search_describe(const struct search *search, struct buffer *text)
{
    if (search_is_busy(search)) {
        buffer_add_string(text, "searching");
        return;
    }
    size_t total = matches_before(search, search->page_count);
    if (search->found)
        buffer_printf(text, "match %zu of %zu",
                      matches_before(search, search->hit.page) + search->hit.index + 1, total);
    else if (total > 0)
        buffer_printf(text, "%zu %s", total, total == 1 ? "match" : "matches");
    else
        buffer_add_string(text, "no match");
}
