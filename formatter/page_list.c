#include "formatter/page_list.h"

#include "base/memory.h"
#include "formatter/state.h"

enum { NO_PAGE = INT32_MIN };

void page_list_init(struct formatter *f)
{
    f->page_list = (struct page_list){
        .first = 1,
        .last = NO_PAGE,
        .printing = 1,
        .since_stop = f->options->stop_before_first_page ? 0 : -1,
    };
}

static void add_choice(struct page_list *list, struct page_choice choice)
{
    list->choices = memory_grow(list->choices, &list->capacity, list->count + 1, sizeof choice);
    list->choices[list->count++] = choice;
}

static void take_choice(struct page_list *list)
{
    struct page_choice choice = list->choices[list->next++];
    list->first = choice.onward ? 0 : choice.number;
    list->last = choice.number;
    list->printing += choice.onward;
}

/* The list ends at the first thing that is not a number. */
void page_list_select(struct formatter *f, const char *text)
{
    struct page_list *list = &f->page_list;
    if (!*text)
        return;
    reader_begin_option(f, text);
    list->count = list->next = 0;
    for (struct number page = {0, true}; page.given;) {
        if (reader_accept(f, ',') || reader_accept(f, '+'))
            continue;
        bool onward = reader_accept(f, '-');
        page = expression_read_page(f);
        if (page.given || onward)
            add_choice(list, (struct page_choice){page.given ? page.value : NO_PAGE, onward});
    }
    list->printing = 0;
    if (list->count > 0)
        take_choice(list);
}

void page_list_turn(struct formatter *f, int finished, int coming)
{
    struct page_list *list = &f->page_list;
    if (coming != list->first && finished == list->last) {
        list->printing = 0;
        if (list->next == list->count) {
            output_flush(f);
            ending_complete(f);
        }
        take_choice(list);
    }
    if (coming == list->first) {
        list->printing++;
        list->first = NO_PAGE;
    }
    if (list->stop_every && list->printing && ++list->since_stop >= list->stop_every) {
        list->since_stop = 0;
        f->device->stop(f->device, &f->fonts);
    }
}
