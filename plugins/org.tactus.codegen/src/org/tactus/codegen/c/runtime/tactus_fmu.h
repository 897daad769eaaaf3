/* What the FMI functions (tactus_fmu.c) and a program of either language ask of each other. */
#ifndef TACTUS_FMU_H
#define TACTUS_FMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { TACTUS_FMU_REAL, TACTUS_FMU_INTEGER, TACTUS_FMU_BOOLEAN } tactus_fmu_type;

/* An event is an input whose rising edges count. */
typedef enum { TACTUS_FMU_INPUT, TACTUS_FMU_EVENT, TACTUS_FMU_OUTPUT } tactus_fmu_role;

/* Its index is its value reference. */
typedef struct {
    const char *name;
    tactus_fmu_type type;
    tactus_fmu_role role;
    size_t channel; /* a temporal variable, a source or a signal */
    size_t scalar;  /* which number of a temporal variable */
    bool is_whole;  /* it holds whole numbers, from the least to below the limit */
    double least, limit;
} tactus_fmu_variable;

/* Generated. */
extern const char tactus_fmu_guid[];
extern const uint64_t tactus_fmu_grain; /* nanoseconds in a tick of the first source, or in a step of Argos */
extern const size_t tactus_fmu_count;
extern const tactus_fmu_variable tactus_fmu_variables[];

typedef struct {
    double value;
    double before; /* what an input was in the step before */
    bool is_new;   /* an input has changed, or risen, and the program has not yet taken that */
} tactus_fmu_slot;

typedef union {
    long double number;
    uint64_t date;
    void *pointer;
} tactus_fmu_aligned;

/* All that changes, in one block. It points only into itself, so a copy can be put back. */
typedef struct {
    uint64_t now; /* nanoseconds since the start */
    char failure[512];
    bool is_looking_ahead; /* PsyC: the instant that runs will be undone */
    bool has_outputs;      /* Argos: those of a reaction are still to be shown */
    uint64_t outputs_due;
    tactus_fmu_slot *slots;
    tactus_fmu_aligned program[];
} tactus_fmu_state;

static inline tactus_fmu_state *tactus_fmu_around(void *program)
{
    return (tactus_fmu_state *)((char *)program - offsetof(tactus_fmu_state, program));
}

/* ---- What each language defines ------------------------------------------------------------ */

size_t tactus_fmu_program_size(void);

/* Sets up the program and the first values in a state that is all zeros. */
void tactus_fmu_start(tactus_fmu_state *state);

/* Runs the dates from now to before the end, and shows the outputs of the end. It stops at a failure. */
void tactus_fmu_advance(tactus_fmu_state *state, uint64_t end, void *scratch);

#endif
