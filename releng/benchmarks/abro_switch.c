/* ABRO by hand, behind the interface of the generated one. It keeps its state in one member. */
#include "abro_argos.h"

enum { NEITHER, HAD_A, HAD_B, DONE };

void argos_ABRO_reset(argos_ABRO_state *state)
{
    state->state_Both = NEITHER;
}

void argos_ABRO_react(argos_ABRO_state *state, const bool *inputs, bool *outputs)
{
    bool a = inputs[argos_ABRO_in_a], b = inputs[argos_ABRO_in_b];
    int next = DONE;

    if (inputs[argos_ABRO_in_r]) {
        next = NEITHER;
    } else {
        switch (state->state_Both) {
        case NEITHER: next = a && b ? DONE : a ? HAD_A : b ? HAD_B : NEITHER; break;
        case HAD_A: next = b ? DONE : HAD_A; break;
        case HAD_B: next = a ? DONE : HAD_B; break;
        }
    }
    outputs[argos_ABRO_out_o] = next == DONE && state->state_Both != DONE;
    state->state_Both = next;
}
