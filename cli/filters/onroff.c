#include "cli/filters/roff_command.h"

int main(int argc, char **argv)
{
    return roff_command(DEVICE_TERMINAL, argc, argv);
}
