#include "cli/filters/roff_terminal.h"

#include "base/compiler.h"

#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

struct saved_modes {
    bool valid;
    struct termios modes;
};

/* For standard input and output. A signal handler can be given nothing but static storage. */
static struct saved_modes *saved_for(int descriptor)
{
    static struct saved_modes saved[STDOUT_FILENO + 1];
    return &saved[descriptor];
}

/* Output first: it is saved later, and both may be the same terminal. */
static void restore(void)
{
    for (int descriptor = STDOUT_FILENO; descriptor >= STDIN_FILENO; descriptor--) {
        if (saved_for(descriptor)->valid)
            tcsetattr(descriptor, TCSADRAIN, &saved_for(descriptor)->modes);
    }
}

static void restore_and_die(int signal_number)
{
    restore();
    raise(signal_number);
}

void roff_terminal_protect(int descriptor)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};
    struct saved_modes *saved = saved_for(descriptor);
    saved->valid = tcgetattr(descriptor, &saved->modes) == 0;
    if (!saved->valid)
        return;
    atexit(restore);
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = restore_and_die;
        action.sa_flags = (int)SA_RESETHAND;
        sigaction(fatal[i], &action, NULL);
    }
}

void roff_terminal_pass_newlines(int descriptor)
{
    roff_terminal_protect(descriptor);
    struct saved_modes changed = *saved_for(descriptor);
    changed.modes.c_oflag &= ~(tcflag_t)ONLCR;
    if (changed.valid)
        tcsetattr(descriptor, TCSADRAIN, &changed.modes);
}
