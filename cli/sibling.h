/* Finds the rest of Galley from the running program, in the build tree or under any prefix, so
 * that an installation can be moved. Links, such as those in v7/, are followed. Uses only libc. */
#ifndef GALLEY_CLI_SIBLING_H
#define GALLEY_CLI_SIBLING_H

/* The absolute path, for the caller to free, of another of Galley's programs, such as "otbl" or
 * "galley-view". NULL if it is not there: one that is merely on PATH is never taken. argv0 is
 * main's argv[0], which is used where the system does not say what is running. */
char *sibling_program(const char *argv0, const char *name);

#endif
