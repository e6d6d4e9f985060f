/* galley-view: galley view, tc and tk. It is a program apart so that nothing else needs SDL. */
#include "base/limits.h"
#include "cli/simulator/page_list.h"
#include "cli/viewer/loop.h"
#include "cli/viewer/tektronix.h"

#include <signal.h>

static void view(const struct options *options, struct viewer_setup setup)
{
    if (options->pages)
        setup.first_page = page_list_first(options->pages, LIMIT_PAGES);
    setup.replay = options->replay;
    setup.typecase = typecase_open(setup.diag);
    if (setup.typecase)
        loop_view_files(options, setup);
    typecase_close(setup.typecase);
}

int main(int argc, char **argv)
{
    const char *old_name = tektronix_program(argv[0]);
    struct diag diag = {.program = old_name ? old_name : "galley", .stream = stderr};
    struct viewer_setup setup = {.output = stdout, .diag = &diag};
    struct options options;

    /* A failed write is reported like any other trouble, and is no reason to lose the window. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    enum options_result result = old_name
                                     ? tektronix_parse(&options, &setup, argc, argv)
                                     : options_parse(&options, COMMAND_VIEW, argc, argv, &diag);
    if (result == OPTIONS_READY)
        view(&options, setup);
    else if (fflush(stdout) != 0)
        diag_error(&diag, NOWHERE, "cannot write to standard output");
    options_free(&options);
    return diag.errors > 0 ? STATUS_TROUBLE : STATUS_YES;
}
