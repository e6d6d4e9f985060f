#include "sim/view/shelf.h"

#include <stdlib.h>

void shelf_reset(struct shelf *shelf, const struct job *job)
{
    for (size_t i = 0; i < SHELF_PAGES; i++) {
        free(shelf->pages[i].marks.items);
        text_free(&shelf->pages[i].text);
    }
    *shelf = (struct shelf){.job = job};
}

size_t shelf_page_count(const struct shelf *shelf)
{
    return shelf->job ? job_page_count(shelf->job) : 0;
}

static struct shelved_page *fetch(struct shelf *shelf, size_t number)
{
    struct shelved_page *page = &shelf->pages[number % SHELF_PAGES];
    if (shelf->job &&
        (page->number != number || page->marks.count != job_mark_count(shelf->job, number))) {
        page->number = number;
        page->has_text = false;
        job_read_page(shelf->job, number, &page->marks);
    }
    return page;
}

const struct mark_list *shelf_marks(struct shelf *shelf, size_t page)
{
    return &fetch(shelf, page)->marks;
}

const struct page_text *shelf_text(struct shelf *shelf, size_t page)
{
    struct shelved_page *shelved = fetch(shelf, page);
    if (shelf->job && !shelved->has_text)
        text_read(&shelved->text, job_paper(shelf->job), &shelved->marks);
    shelved->has_text = true;
    buffer_string(&shelved->text.utf8);
    return &shelved->text;
}
