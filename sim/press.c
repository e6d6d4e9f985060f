#include "sim/press.h"

#include "base/memory.h"
#include "sim/whole_file.h"

#include <pthread.h>
#include <stdlib.h>

/* How many finished pages may wait to be taken, so that a slow page holds nobody up. */
enum { TRAYS_PER_THREAD = 2 };

struct tray {
    struct buffer png;
    bool full, sound;
};

struct press {
    const struct print_run *run;
    pthread_t *threads;
    size_t thread_count;
    struct sheet own_sheet; /* for the taker, if no thread could be started */

    pthread_mutex_t lock;
    pthread_cond_t changed;
    struct tray *trays; /* the run's nth page goes to tray n modulo tray_count */
    size_t tray_count;
    size_t begun, taken;
    bool stopping;
};

static bool print_page(const struct print_run *run, struct sheet *sheet, size_t index,
                       struct buffer *png)
{
    bool sound = sheet_paint(sheet, run->job, run->pages[index], run->recipe->dpi);
    sheet_encode(sheet, run->recipe, run->pages[index], png);
    return sound;
}

static void *work(void *context)
{
    struct press *press = context;
    struct sheet sheet;
    sheet_begin(&sheet, press->run->typecase);
    pthread_mutex_lock(&press->lock);
    while (!press->stopping && press->begun < press->run->page_count) {
        if (press->begun == press->taken + press->tray_count) {
            pthread_cond_wait(&press->changed, &press->lock);
            continue;
        }
        size_t index = press->begun++;
        struct tray *tray = &press->trays[index % press->tray_count];
        pthread_mutex_unlock(&press->lock);
        tray->sound = print_page(press->run, &sheet, index, &tray->png);
        pthread_mutex_lock(&press->lock);
        tray->full = true;
        pthread_cond_broadcast(&press->changed);
    }
    pthread_mutex_unlock(&press->lock);
    sheet_end(&sheet);
    return NULL;
}

struct press *press_start(const struct print_run *run, size_t threads)
{
    struct press *press = memory_new(1, sizeof *press);
    press->run = run;
    press->tray_count = threads * TRAYS_PER_THREAD;
    press->trays = memory_new(press->tray_count, sizeof *press->trays);
    press->threads = memory_new(threads, sizeof *press->threads);
    pthread_mutex_init(&press->lock, NULL);
    pthread_cond_init(&press->changed, NULL);

    sigset_t usual_mask;
    whole_file_hold_signals(&usual_mask);
    while (press->thread_count < threads && press->thread_count < run->page_count &&
           pthread_create(&press->threads[press->thread_count], NULL, work, press) == 0)
        press->thread_count++;
    pthread_sigmask(SIG_SETMASK, &usual_mask, NULL);
    if (press->thread_count == 0)
        sheet_begin(&press->own_sheet, run->typecase);
    return press;
}

bool press_take(struct press *press, struct buffer *png)
{
    if (press->thread_count == 0)
        return print_page(press->run, &press->own_sheet, press->taken++, png);
    pthread_mutex_lock(&press->lock);
    struct tray *tray = &press->trays[press->taken % press->tray_count];
    while (!tray->full)
        pthread_cond_wait(&press->changed, &press->lock);
    struct tray done = *tray;
    *tray = (struct tray){.png = *png};
    *png = done.png;
    press->taken++;
    pthread_cond_broadcast(&press->changed);
    pthread_mutex_unlock(&press->lock);
    return done.sound;
}

void press_stop(struct press *press)
{
    pthread_mutex_lock(&press->lock);
    press->stopping = true;
    pthread_cond_broadcast(&press->changed);
    pthread_mutex_unlock(&press->lock);
    for (size_t i = 0; i < press->thread_count; i++)
        pthread_join(press->threads[i], NULL);

    for (size_t i = 0; i < press->tray_count; i++)
        buffer_free(&press->trays[i].png);
    sheet_end(&press->own_sheet);
    pthread_cond_destroy(&press->changed);
    pthread_mutex_destroy(&press->lock);
    free(press->trays);
    free(press->threads);
    free(press);
}
