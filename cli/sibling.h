/* Finds the rest of Galley from the running program, in the build tree or under any prefix, so
 * that an installation can be moved. Links, such as those in v7/, are followed. Needs libc alone.
 */
#ifndef GALLEY_CLI_SIBLING_H
#define GALLEY_CLI_SIBLING_H

/* In both, argv0 is main's argv[0], which is used where the system does not say what is running.
 * They return an absolute path for the caller to free, or NULL if there is no such thing. */

/* Another of Galley's programs, such as "otbl" or "galley-view", whether installed in bin/ or in
 * libexec/galley/. One that is merely on PATH is never taken. */
char *sibling_program(const char *argv0, const char *name);

/* A file or folder installed under share/galley/, such as "tmac/tmac.s". In the build tree the
 * same name is looked for in share/. */
char *sibling_data(const char *argv0, const char *name);

#endif
