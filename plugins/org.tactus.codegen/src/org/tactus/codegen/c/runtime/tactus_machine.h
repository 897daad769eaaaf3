/*
 * The latches around an Argos program, after Bourke and Sowmya, "A timing model for synchronous
 * language implementations in Simulink" (2006). Inputs are collected until a reaction, and its
 * outputs are held back for the lag.
 *
 * A port owns main() and time. At each date it latches the inputs that occur, then calls
 * tactus_machine_step. None of these functions may overlap another on the same machine.
 */
#ifndef TACTUS_MACHINE_H
#define TACTUS_MACHINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define TACTUS_MACHINE_IDLE UINT64_MAX

/* At most one of these inputs may be present in a reaction. */
typedef struct {
    const char *place; /* in the Argos text */
    size_t count;
    const size_t *inputs;
} tactus_exclusion;

typedef struct {
    const char *name;
    const char *const *inputs;          /* names, up to NULL */
    const char *const *outputs;         /* likewise */
    const tactus_exclusion *exclusions; /* up to one with count 0 */
    bool event_driven;
    unsigned decimals; /* the period and the lag count steps of 10^-decimals units */
    uint64_t period, lag;
    void (*react)(void *state, const bool *inputs, bool *outputs);
} tactus_program;

typedef struct {
    const tactus_program *program;
    void *state;
    bool *inputs, *outputs; /* the latches */
    bool any_input;
    uint64_t ticks_per_step; /* 1, unless the port sets it because its dates are finer than a step */
    uint64_t ready;          /* the earliest date of the next reaction */
    uint64_t outputs_due;
} tactus_machine;

/* The generated start function calls this. It is inline, so that a program's file links without tactus_machine.c. */
static inline void tactus_machine_set_up(tactus_machine *machine, const tactus_program *program, void *state,
                                         bool *inputs, bool *outputs)
{
    machine->program = program;
    machine->state = state;
    machine->inputs = inputs;
    machine->outputs = outputs;
    machine->any_input = false;
    machine->ticks_per_step = 1;
    machine->ready = 0;
    machine->outputs_due = TACTUS_MACHINE_IDLE;
    for (size_t i = 0; program->inputs[i] != NULL; i++) {
        inputs[i] = false;
    }
}

/* The same, as a function of tactus_machine.c. */
void tactus_machine_start(tactus_machine *machine, const tactus_program *program, void *state, bool *inputs,
                          bool *outputs);

/* An input occurs. Repeats before the next reaction count once. */
void tactus_machine_latch(tactus_machine *machine, size_t input);

/* The next date at which the machine has work if no input comes, or TACTUS_MACHINE_IDLE. */
uint64_t tactus_machine_next(const tactus_machine *machine);

/* Emits the outputs that are due, reacts if it is time, and emits that reaction's outputs if the lag is 0. */
void tactus_machine_step(tactus_machine *machine, uint64_t date);

/* ---- What a port defines ------------------------------------------------------------------- */

/* A reaction to machine->inputs is about to happen. */
void tactus_machine_on_react(tactus_machine *machine, uint64_t date);

void tactus_machine_on_emit(tactus_machine *machine, uint64_t date, size_t output);

/* Two exclusive inputs are latched. If this returns, the second is dropped. */
void tactus_machine_on_conflict(tactus_machine *machine, uint64_t date, const tactus_exclusion *exclusion, size_t first,
                                size_t second);

/* The virtual-time port only: its main function. */
int tactus_machine_simulate(tactus_machine *machine, int count, char **arguments);

#ifdef __cplusplus
}
#endif

#endif
