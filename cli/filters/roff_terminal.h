/* The modes of the user's terminal, which a job may change and must put back. */
#ifndef GALLEY_CLI_FILTERS_ROFF_TERMINAL_H
#define GALLEY_CLI_FILTERS_ROFF_TERMINAL_H

/* Arranges for the modes on that descriptor to come back at exit or on a fatal signal. Does nothing
 * if it is not a terminal. */
void roff_terminal_protect(int descriptor);

/* Stops the driver adding a return to each line feed, which a daisy wheel uses to plot. */
void roff_terminal_pass_newlines(int descriptor);

#endif
