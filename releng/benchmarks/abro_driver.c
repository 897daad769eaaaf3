/* `abro REACTIONS INPUTS` goes round that many random inputs, and prints how often the output came. */
#include <stdio.h>
#include <stdlib.h>

#include "abro_argos.h"

int main(int count, char **arguments)
{
    static bool inputs[1 << 16][3];
    long reactions = count == 3 ? atol(arguments[1]) : 0, kinds = count == 3 ? atol(arguments[2]) : 0, emitted = 0;
    argos_ABRO_state state;

    for (long i = 0; i < kinds; i++) {
        inputs[i][argos_ABRO_in_a] = rand() % 4 == 0;
        inputs[i][argos_ABRO_in_b] = rand() % 4 == 0;
        inputs[i][argos_ABRO_in_r] = rand() % 8 == 0;
    }
    argos_ABRO_reset(&state);
    for (long done = 0; done < reactions; done += kinds) {
        for (long i = 0; i < kinds; i++) {
            bool output;
            argos_ABRO_react(&state, inputs[i], &output);
            emitted += output;
        }
    }
    fprintf(stderr, "%ld\n", emitted);
    return 0;
}
