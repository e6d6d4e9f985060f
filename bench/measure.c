/* measure COUNT PROGRAM [ARGUMENT...]: runs a program COUNT times with its output discarded, and
 * prints the mean wall and CPU seconds and the peak resident kilobytes.
 *
 * A child's peak starts from the size of its parent, which is why this is not part of the script.
 */
#include <fcntl.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ; // NOLINT: POSIX leaves its declaration to the program

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static bool run(char *const argv[], const posix_spawn_file_actions_t *actions)
{
    pid_t process = 0;
    int status = 0;
    return posix_spawn(&process, argv[0], actions, NULL, argv, environ) == 0 &&
           waitpid(process, &status, 0) == process && status == 0;
}

int main(int argc, char **argv)
{
    long count = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
    if (count < 1) {
        fputs("usage: measure COUNT PROGRAM [ARGUMENT...]\n", stderr);
        return 2;
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);

    double began = now();
    bool succeeded = true;
    for (long i = 0; i < count && succeeded; i++)
        succeeded = run(argv + 2, &actions);
    double wall = now() - began;
    posix_spawn_file_actions_destroy(&actions);

    struct rusage usage;
    if (!succeeded || getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        fprintf(stderr, "measure: %s failed\n", argv[2]);
        return 1;
    }
    double cpu = seconds(usage.ru_utime) + seconds(usage.ru_stime);
    printf("%.9f %.9f %ld\n", wall / (double)count, cpu / (double)count, usage.ru_maxrss);
    return 0;
}
