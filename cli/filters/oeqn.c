/* oeqn: set mathematics for the typesetter. */
#include "cli/filters/eqn_command.h"

int main(int argc, char **argv)
{
    return eqn_command(EQN_TYPESETTER, argc, argv);
}
