/* What the FMI functions (tactus_fmu.c) and a program of either language ask of each other. */
#ifndef TACTUS_FMU_H
#define TACTUS_FMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { TACTUS_FMU_REAL, TACTUS_FMU_INTEGER, TACTUS_FMU_BOOLEAN } tactus_fmu_type;

/* An event is an input whose rising edges count. A level is an input of Argos that is present while it is true. */
typedef enum { TACTUS_FMU_INPUT, TACTUS_FMU_EVENT, TACTUS_FMU_LEVEL, TACTUS_FMU_OUTPUT } tactus_fmu_role;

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
extern const char tactus_fmu_digest[]; /* of all sources, the user's too */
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

/* The importer's time. */
typedef struct {
    double start, end, step; /* in its seconds: the start of the run, and the end and the length of the latest step */
    int64_t whole;           /* nanoseconds in all steps so far */
    double fraction;         /* of one more */
    double excess;           /* nanoseconds that were rounded off the latest steps */
} tactus_fmu_clock;

/* All that changes, in one block. */
typedef struct {
    uint64_t now; /* nanoseconds since the start */
    tactus_fmu_clock clock;
    unsigned phase; /* in the standard's state machine */
    char failure[512];
    bool is_looking_ahead; /* PsyC: the instant that runs will be undone */
    bool has_outputs;      /* Argos: those of a reaction are still to be shown */
    uint64_t outputs_due;
    tactus_fmu_slot *slots;
    tactus_fmu_aligned program[1]; /* It goes on past the struct. C++ has no array without a length. */
} tactus_fmu_state;

static inline tactus_fmu_state *tactus_fmu_around(void *program)
{
    return (tactus_fmu_state *)((char *)program - offsetof(tactus_fmu_state, program));
}

/* ---- Time (tactus_fmu_time.c) -------------------------------------------------------------- */

/* Moves the clock on and gives the date of the step's end, or returns why the step is refused. The stop may be NULL. */
const char *tactus_fmu_take_step(tactus_fmu_clock *clock, double time, double step, const double *stop, uint64_t *date);

/* ---- Copies of a state (tactus_fmu_state.c) ------------------------------------------------ */

/* A union or a host type may hold either. */
typedef enum { TACTUS_FMU_NUMBER, TACTUS_FMU_POINTER, TACTUS_FMU_EITHER } tactus_fmu_content;

/* Where the state of an instance has its pointers. */
typedef struct {
    tactus_fmu_state *state;
    size_t size;
    unsigned char *contents;      /* a tactus_fmu_content for each word of a pointer's size */
    const void *const *constants; /* the tables that the runtime points to */
    size_t constant_count;
    const void *program; /* Argos: the only such table */
} tactus_fmu_layout;

void tactus_fmu_mark(tactus_fmu_layout *layout, const volatile void *object, size_t size, tactus_fmu_content content);
#define TACTUS_FMU_MARK(layout, pointer) tactus_fmu_mark(layout, &(pointer), sizeof(void *), TACTUS_FMU_POINTER)

/* The origin is the address of the state that the copy was made of. */
void tactus_fmu_restore(const tactus_fmu_layout *layout, const unsigned char *copy, uintptr_t origin);

size_t tactus_fmu_serial_size(const tactus_fmu_layout *layout);

/* These two return NULL, or why they refuse. The origin of a deserialised copy is the layout's state. */
const char *tactus_fmu_serialise(const tactus_fmu_layout *layout, const unsigned char *copy, uintptr_t origin, unsigned char *bytes);
const char *tactus_fmu_deserialise(const tactus_fmu_layout *layout, const unsigned char *bytes, size_t size, unsigned char *copy);

/* ---- What each language defines ------------------------------------------------------------ */

size_t tactus_fmu_program_size(void);

/* Sets up the program and the first values in a state that is all zeros. */
void tactus_fmu_start(tactus_fmu_state *state);

/* Marks the pointers of a program that has been set up, and names the constants. */
void tactus_fmu_survey(tactus_fmu_layout *layout);

/* Generated for PsyC: the part of the survey that needs the program's own types and tables. */
void tactus_fmu_survey_program(tactus_fmu_layout *layout);

/* Runs the dates from now to before the end, and shows the outputs of the end. It stops at a failure. */
void tactus_fmu_advance(tactus_fmu_state *state, uint64_t end, void *scratch);

#ifdef __cplusplus
}
#endif

#endif
