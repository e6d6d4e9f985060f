#include "sim/view/display.h"

#include "sim/view/camera.h"

#include <SDL.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

static bool is_x11(void)
{
    return strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0;
}

/* The hints are spelt out because older versions of SDL, which ignore them, lack their macros. */
bool display_connect(void)
{
#ifndef __APPLE__
    /* Left to itself, SDL tries each system noisily, then settles for one that shows nothing. */
    bool wayland = is_set("WAYLAND_DISPLAY");
    if (!wayland && !is_set("DISPLAY") && !is_set("SDL_VIDEODRIVER"))
        return false;
    SDL_SetHint("SDL_VIDEODRIVER", wayland ? "wayland,x11" : "x11");
#endif
    /* Its defaults suit a game. */
    SDL_SetHint("SDL_NO_SIGNAL_HANDLERS", "1");
    SDL_SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
    SDL_SetHint("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");
    SDL_SetHint("SDL_VIDEO_MINIMIZE_ON_FOCUS_LOSS", "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        SDL_Quit();
        return false;
    }
    /* X can take our pixels as they are, which saves the long wait for OpenGL to load. */
    if (is_x11())
        SDL_SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");
    return true;
}

/* SDL wakes itself with messages to its window, sent over a second connection to X. A busy server
 * may come to one after the window is destroyed, and Xlib treats that as fatal. So on X the window
 * is left to go with the process. */
void display_disconnect(void)
{
    if (!is_x11())
        SDL_Quit();
}

/* ISO C has no cast from an object pointer to a function pointer. */
static bool load_function(void *library, const char *name, void *function_pointer)
{
    void *address = SDL_LoadFunction(library, name);
    memcpy(function_pointer, &address, sizeof address);
    return address != NULL;
}

/* The resource Xft.dpi is how a desktop states its scale; 0 if it does not. SDL does not pass it
 * on, so Xlib is asked, and is loaded as SDL loads it so as not to be a dependency. */
static double desktop_dpi(void)
{
    void *(*open_display)(const char *name);
    char *(*get_default)(void *display, const char *program, const char *option);
    int (*close_display)(void *display);
    void *xlib = SDL_LoadObject("libX11.so.6");
    void *display = NULL;
    if (xlib && load_function(xlib, "XOpenDisplay", &open_display) &&
        load_function(xlib, "XGetDefault", &get_default) &&
        load_function(xlib, "XCloseDisplay", &close_display))
        display = open_display(NULL);

    double dpi = 0;
    if (display) {
        const char *value = get_default(display, "Xft", "dpi");
        dpi = value ? strtod(value, NULL) : 0;
        close_display(display);
    }
    SDL_UnloadObject(xlib);
    return dpi;
}

double display_scale(void)
{
    if (!is_x11())
        return 1;
    double dpi = desktop_dpi();
    float measured;
    if (dpi <= 0 && SDL_GetDisplayDPI(0, NULL, &measured, NULL) == 0)
        dpi = measured;
    double quarters = floor(4 * dpi / CAMERA_NOMINAL_DPI + 0.1);
    return fmax(1, fmin(quarters / 4, 4));
}
