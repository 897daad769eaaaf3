/*
 * Separately compiled Argos programs that react in the same instants, after Andre, Boulanger and
 * Girault. Wires are numbered: first the inputs of the task, then its outputs, then its locals.
 */
#ifndef TACTUS_MACHINERY_H
#define TACTUS_MACHINERY_H

#include "tactus_system.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A machine. All that is known of it is its two functions. */
typedef struct {
    const char *name;
    size_t input_count, output_count;
    const size_t *reads, *emits; /* wires */
    const char *const *input_names;
    const size_t *exclusions; /* lists of inputs that each end in TACTUS_NONE, up to an empty one */
    void (*reset)(void *state);
    void (*react)(void *state, const bool *inputs, bool *outputs);
    void *state, *trial;
    size_t state_size;
    bool *inputs, *outputs, *certain;
} tactus_part;

/* One machine, or those of a loop. */
typedef struct {
    const size_t *parts; /* up to TACTUS_NONE */
    bool is_loop;
} tactus_group;

typedef struct {
    size_t wire, target;
} tactus_exit;

typedef struct {
    const char *name;
    const tactus_group *order; /* up to one without parts */
    const size_t *own;         /* the parts that start afresh with it, up to TACTUS_NONE */
    const tactus_exit *exits;  /* up to one with the wire TACTUS_NONE */
} tactus_configuration;

typedef enum { TACTUS_RISING, TACTUS_FALLING, TACTUS_DELAY } tactus_effect;

typedef struct {
    tactus_effect effect;
    size_t from, to;
    bool initial;
} tactus_filter;

typedef struct {
    bool is_present, is_unknown, is_possible;
} tactus_wire;

/* What a reaction has to report. The event manager does that at the end of the instant. */
typedef struct {
    const char *event, *name, *text;
    bool is_fault;
} tactus_note;

struct tactus_machinery {
    size_t wire_count, filter_count, part_count;
    const char *const *wire_names;
    const tactus_filter *filters;
    const tactus_part *parts;
    const tactus_configuration *configurations;
    size_t *configuration; /* in the task's memory */
    bool *remembered;      /* likewise, for each filter */
    tactus_wire *wires;
    tactus_note *notes; /* up to one without an event */
};

void tactus_machinery_reset(const tactus_task *task);

/* One instant, from the task's input latch to its output latch. */
void tactus_machinery_react(const tactus_task *task);

#ifdef __cplusplus
}
#endif

#endif
