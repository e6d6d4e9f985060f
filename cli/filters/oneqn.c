/* oneqn: set mathematics for terminals. */
#include "cli/filters/eqn_command.h"

int main(int argc, char **argv)
{
    return eqn_command(EQN_TERMINAL, argc, argv);
}
