#include "sim/view/window.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "sim/view/display.h"

#include <SDL.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In pixels at a density of 1. */
enum { WIDTH_FOR_A_PAGE = 1000, USUAL_HEIGHT = 1320, LEAST_WIDTH = 400, LEAST_HEIGHT = 240 };

struct window {
    struct diag *diag;
    double scale;
    SDL_Window *handle;
    SDL_Surface *surface; /* the window's own, during a frame */
    SDL_Surface *spare;   /* drawn on instead, if that is in another format */
    bool shown;
    bool full_screen;
    char typed[SDL_TEXTINPUTEVENT_TEXT_SIZE]; /* characters not yet handed on */
    int pointer_x, pointer_y;                 /* in pixels */
    bool control;         /* is held, as of the event in hand; SDL's own state runs ahead of that */
    int alarm[2];         /* a pipe that calls off the lookout */
    struct pollfd *waits; /* what the lookout watches */
    size_t wait_count;
};

static SDL_Window *create_handle(size_t columns, double scale)
{
    SDL_Rect screen = {.w = WIDTH_FOR_A_PAGE, .h = USUAL_HEIGHT};
    SDL_GetDisplayUsableBounds(0, &screen);
    double width = fmin(WIDTH_FOR_A_PAGE * scale * (double)columns, screen.w * 0.9);
    double height = fmin(USUAL_HEIGHT * scale, screen.h * 0.9);
    SDL_Window *handle = SDL_CreateWindow(
        "Galley", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, (int)width, (int)height,
        SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (handle)
        SDL_SetWindowMinimumSize(handle, LEAST_WIDTH, LEAST_HEIGHT);
    return handle;
}

struct window *window_open(size_t columns, struct diag *diag)
{
    if (!display_connect()) {
        diag_error(diag, NOWHERE,
                   "there is no display to open a window on; "
                   "galley render -o page-%%d.png writes the pages to files");
        return NULL;
    }
    struct window *window = memory_new(1, sizeof *window);
    *window = (struct window){.diag = diag, .scale = display_scale(), .alarm = {-1, -1}};
    window->handle = create_handle(columns ? columns : 1, window->scale);
    if (!window->handle || pipe(window->alarm) != 0) {
        diag_error(diag, NOWHERE, "cannot open a window: %s",
                   window->handle ? strerror(errno) : SDL_GetError());
        window_close(window);
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(window->alarm); i++)
        fcntl(window->alarm[i], F_SETFD, FD_CLOEXEC);
    return window;
}

void window_close(struct window *window)
{
    for (size_t i = 0; i < COUNT_OF(window->alarm); i++)
        if (window->alarm[i] >= 0)
            close(window->alarm[i]);
    SDL_FreeSurface(window->spare);
    display_disconnect();
    free(window->waits);
    free(window);
}

/* Pixels to the unit in which SDL measures the window and the pointer. */
static double pixel_ratio(const struct window *window)
{
#if SDL_VERSION_ATLEAST(2, 26, 0)
    int units;
    int pixels;
    SDL_GetWindowSize(window->handle, &units, NULL);
    SDL_GetWindowSizeInPixels(window->handle, &pixels, NULL);
    return (double)pixels / units;
#else
    (void)window;
    return 1;
#endif
}

struct window_size window_size(const struct window *window)
{
    int width;
    int height;
    SDL_GetWindowSize(window->handle, &width, &height);
    double ratio = pixel_ratio(window);
    return (struct window_size){(int)lround(width * ratio), (int)lround(height * ratio),
                                ratio * window->scale};
}

/* Events */

static const struct {
    SDL_Keycode code;
    enum key key;
} special_keys[] = {
    {SDLK_UP, KEY_UP},          {SDLK_DOWN, KEY_DOWN},      {SDLK_LEFT, KEY_LEFT},
    {SDLK_RIGHT, KEY_RIGHT},    {SDLK_PAGEUP, KEY_PAGE_UP}, {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
    {SDLK_HOME, KEY_HOME},      {SDLK_END, KEY_END},        {SDLK_RETURN, KEY_ENTER},
    {SDLK_KP_ENTER, KEY_ENTER}, {SDLK_TAB, KEY_TAB},        {SDLK_BACKSPACE, KEY_BACKSPACE},
    {SDLK_ESCAPE, KEY_ESCAPE},  {SDLK_F1, KEY_F1},          {SDLK_F5, KEY_F5},
    {SDLK_F11, KEY_F11},
};

/* 0 for a key that types a character, which comes as text in the reader's own layout. */
static uint32_t translate_key(const SDL_Keysym *key)
{
    if (key->mod & KMOD_ALT)
        return 0;
    for (size_t i = 0; i < COUNT_OF(special_keys); i++)
        if (special_keys[i].code == key->sym)
            return special_keys[i].key;
    bool control = (key->mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    return control && key->sym > ' ' && key->sym <= '~' ? KEY_CONTROL | (uint32_t)key->sym : 0;
}

static bool take_typed(struct window *window, struct event *event)
{
    *event = (struct event){.kind = EVENT_KEY};
    size_t rest = strlen(window->typed);
    size_t length = rest > 0 ? utf8_decode(window->typed, rest, &event->key) : 0;
    size_t used = length > 0 ? length : rest;
    memmove(window->typed, window->typed + used, rest - used + 1);
    return length > 0;
}

static struct event pointer_event(struct window *window, enum event_kind kind, int x, int y)
{
    double ratio = pixel_ratio(window);
    window->pointer_x = (int)(x * ratio);
    window->pointer_y = (int)(y * ratio);
    return (struct event){.kind = kind, .x = window->pointer_x, .y = window->pointer_y};
}

static struct event wheel_event(const struct window *window, const SDL_MouseWheelEvent *wheel)
{
    struct event event = {.kind = EVENT_WHEEL, .x = window->pointer_x, .y = window->pointer_y};
#if SDL_VERSION_ATLEAST(2, 0, 18)
    event.right = wheel->preciseX;
    event.down = -wheel->preciseY;
#else
    event.right = wheel->x;
    event.down = -wheel->y;
#endif
    event.control = window->control;
    return event;
}

static bool translate(struct window *window, const SDL_Event *raw, struct event *event)
{
    switch (raw->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        window->control = (raw->key.keysym.mod & KMOD_CTRL) != 0;
        *event = (struct event){.kind = EVENT_KEY, .key = translate_key(&raw->key.keysym)};
        return raw->type == SDL_KEYDOWN && event->key != 0;
    case SDL_TEXTINPUT:
        memcpy(window->typed, raw->text.text, sizeof window->typed);
        return take_typed(window, event);
    case SDL_MOUSEMOTION:
        *event = pointer_event(window, EVENT_MOVE, raw->motion.x, raw->motion.y);
        return true;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        *event = pointer_event(window, raw->button.state ? EVENT_PRESS : EVENT_RELEASE,
                               raw->button.x, raw->button.y);
        return raw->button.button == SDL_BUTTON_LEFT || raw->button.button == SDL_BUTTON_MIDDLE;
    case SDL_MOUSEWHEEL:
        *event = wheel_event(window, &raw->wheel);
        return true;
    case SDL_WINDOWEVENT:
        *event = (struct event){.kind = raw->window.event == SDL_WINDOWEVENT_LEAVE ? EVENT_LEAVE
                                                                                   : EVENT_REDRAW};
        return true;
    case SDL_QUIT:
        *event = (struct event){.kind = EVENT_CLOSE};
        return true;
    default:
        return false;
    }
}

bool window_next_event(struct window *window, struct event *event)
{
    if (take_typed(window, event))
        return true;
    SDL_Event raw;
    while (SDL_PollEvent(&raw))
        if (translate(window, &raw, event))
            return true;
    return false;
}

/* Waiting. SDL can sleep only on its own events, so for the length of each sleep a thread, the
 * lookout, sleeps on the descriptors and turns their readiness into an event. */

static int look_out(void *context)
{
    struct window *window = context;
    poll(window->waits, window->wait_count, -1);
    if (!window->waits[0].revents)
        SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
    return 0;
}

static void call_off(struct window *window, SDL_Thread *lookout)
{
    char byte = 0;
    if (write(window->alarm[1], &byte, 1) != 1)
        abort();
    SDL_WaitThread(lookout, NULL);
    if (read(window->alarm[0], &byte, 1) != 1)
        abort();
}

void window_wait(struct window *window, const int *descriptors, size_t count, double seconds)
{
    window->wait_count = count + 1;
    window->waits = memory_resize(window->waits, window->wait_count, sizeof *window->waits);
    window->waits[0] = (struct pollfd){.fd = window->alarm[0], .events = POLLIN};
    for (size_t i = 0; i < count; i++)
        window->waits[i + 1] = (struct pollfd){.fd = descriptors[i], .events = POLLIN};
    if (seconds <= 0 || poll(window->waits, window->wait_count, 0) > 0)
        return;

    SDL_Thread *lookout = SDL_CreateThread(look_out, "lookout", window);
    if (!lookout)
        seconds = fmin(seconds, 0.1);
    SDL_WaitEventTimeout(NULL, isinf(seconds) ? -1 : (int)ceil(seconds * 1000));
    if (lookout)
        call_off(window, lookout);
}

/* Frames */

/* The surface to draw on: the window's own, if it is in the canvas's format. */
static SDL_Surface *choose_surface(struct window *window)
{
    SDL_Surface *own = window->surface = SDL_GetWindowSurface(window->handle);
    SDL_FreeSurface(window->spare);
    window->spare = NULL;
    if (!own || own->format->format == SDL_PIXELFORMAT_RGB888)
        return own;
    window->spare = SDL_CreateRGBSurfaceWithFormat(0, own->w, own->h, 32, SDL_PIXELFORMAT_RGB888);
    return window->spare;
}

bool window_begin_frame(struct window *window, struct canvas *canvas)
{
    SDL_Surface *surface = choose_surface(window);
    if (!surface) {
        diag_error(window->diag, NOWHERE, "cannot draw in the window: %s", SDL_GetError());
        return false;
    }
    *canvas = (struct canvas){surface->pixels, (size_t)surface->pitch / sizeof(uint32_t),
                              (struct rect){0, 0, surface->w, surface->h}};
    return true;
}

void window_show_frame(struct window *window, const char *title)
{
    if (window->spare)
        SDL_BlitSurface(window->spare, NULL, window->surface, NULL);
    if (!window->shown)
        SDL_ShowWindow(window->handle);
    window->shown = true;
    SDL_UpdateWindowSurface(window->handle);
    if (strcmp(title, SDL_GetWindowTitle(window->handle)) != 0)
        SDL_SetWindowTitle(window->handle, title);
}

void window_set_full_screen(struct window *window, bool full_screen)
{
    if (full_screen != window->full_screen)
        SDL_SetWindowFullscreen(window->handle, full_screen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window->full_screen = full_screen;
}
