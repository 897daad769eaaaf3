/*
 * The Tactus runtime: Logical Execution Time for a generated application.
 *
 * The generator describes an application in constant tables. All that changes lies in one block of
 * memory, and the tables point into it by offsets. The runtime allocates nothing and calls only
 * memcpy, memset, memcmp and the port (tactus_port.h).
 */
#ifndef TACTUS_RUNTIME_H
#define TACTUS_RUNTIME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A count of source ticks. Dates and durations fit 63 bits, so their sum cannot overflow. */
typedef uint64_t tactus_date;
#define TACTUS_NEVER UINT64_MAX

/* ---- Types of values, for ports that trace them -------------------------------------------- */

typedef enum {
    TACTUS_SIGNED,
    TACTUS_UNSIGNED,
    TACTUS_FLOATING,
    TACTUS_POINTER,
    TACTUS_ARRAY,
    TACTUS_STRUCT,
    TACTUS_BYTES
} tactus_kind;

typedef struct tactus_type tactus_type;

typedef struct {
    const char *name;
    const tactus_type *type;
    size_t offset;
    const void *mask; /* for a bit-field: its struct with only these bits set; else NULL */
} tactus_field;

struct tactus_type {
    tactus_kind kind;
    size_t size;
    size_t scalars;             /* how many numbers a value holds */
    const tactus_type *element; /* of an array; for the bytes of a host type, its layout or NULL */
    const tactus_field *fields; /* of a struct, up to one without a name */
};

/* The kind of a host type. C99 cannot tell, so other compilers trace it as bytes. */
#if defined(__GNUC__) && !defined(__cplusplus)
#define TACTUS_IS(T, U) __builtin_types_compatible_p(T, U)
#define TACTUS_KIND_OF(T) \
    (TACTUS_IS(T, float) + TACTUS_IS(T, double) + TACTUS_IS(T, long double) ? TACTUS_FLOATING \
    : TACTUS_IS(T, signed char) + TACTUS_IS(T, short) + TACTUS_IS(T, int) + TACTUS_IS(T, long) \
            + TACTUS_IS(T, long long) + TACTUS_IS(T, char) ? TACTUS_SIGNED \
    : TACTUS_IS(T, unsigned char) + TACTUS_IS(T, unsigned short) + TACTUS_IS(T, unsigned) \
            + TACTUS_IS(T, unsigned long) + TACTUS_IS(T, unsigned long long) + TACTUS_IS(T, _Bool) \
        ? TACTUS_UNSIGNED : TACTUS_BYTES)
#else
#define TACTUS_KIND_OF(T) TACTUS_BYTES
#endif

/* ---- The constant description of an application -------------------------------------------- */

typedef struct tactus_runtime tactus_runtime;
typedef struct tactus_action tactus_action;

/* Ticks at the dates phase, phase + period, ... of its source. */
typedef struct {
    size_t source;
    tactus_date period;
    tactus_date phase;
} tactus_clock;

/* The count-th next tick of a clock. A constraint is the earliest in a list that ends with count 0. */
typedef struct {
    tactus_date count;
    const tactus_clock *clock;
} tactus_deadline;

typedef struct {
    const char *name;
    const tactus_type *type;
    const tactus_clock *clock;
    const void *initial; /* NULL for zero */
    bool is_input;       /* no agent displays it */
    size_t length;       /* of its history */
    size_t values;       /* offset of the published value, which the history follows */
} tactus_temporal;

typedef struct {
    const char *name;
    const char *place; /* in the PsyC text */
    size_t message_size;
    size_t capacity;
    size_t messages; /* offset */
} tactus_stream;

/* Holds what an agent pushes to a stream until its action ends. In the agents' order. */
typedef struct {
    size_t stream;
    size_t agent;
    size_t messages; /* offset */
} tactus_outbox;

typedef enum { TACTUS_CONSULTS, TACTUS_DISPLAYS, TACTUS_PUSHES, TACTUS_POPS } tactus_role;

/* One channel of an agent: a temporal variable, an outbox or a stream, by its index. */
typedef struct {
    tactus_role role;
    size_t channel;
    size_t copy;    /* offset of the latched samples, or of the private copy */
    size_t samples; /* how many are latched */
} tactus_link;

typedef struct {
    const char *name;
    const char *place;
    tactus_deadline start;
    const tactus_deadline *first_constraint;
    void (*init)(void *variables); /* may be NULL */
    void (*run)(tactus_action *action, void *variables);
    size_t variables; /* offset */
    size_t link_count;
    const tactus_link *links;
} tactus_agent;

typedef struct {
    const char *name;
    uint64_t tick_ns; /* 0 when it has no physical length */
} tactus_source;

typedef struct {
    const char *name;
    size_t source_count, agent_count, temporal_count, stream_count, outbox_count;
    const tactus_source *sources;
    const tactus_agent *agents;
    const tactus_temporal *temporals;
    const tactus_stream *streams;
    const tactus_outbox *outboxes;
    /* The memory of one instance, its size, and the offsets of the runtime's arrays in it. */
    void *memory;
    size_t memory_size;
    size_t source_states, actions, temporal_states, stream_states, outbox_counts, events, slots;
} tactus_application;

/* ---- What changes -------------------------------------------------------------------------- */

/* An agent's current action. Dates are in ticks of the agent's source. */
struct tactus_action {
    tactus_runtime *runtime;
    size_t agent;
    tactus_date start;
    tactus_date constraint; /* it must have reached its advance by then; releases move it on */
    tactus_date end;        /* known once it has reached its advance */
    unsigned resume;        /* the number of the latest advance, or 0 before the first */
    const tactus_deadline *next_constraint;
    const tactus_clock *clock; /* of the latest advance, so it ticks at the start; NULL before the first */
};

/* One for each agent, then each outbox, then each variable. That is also their order within a date. */
typedef struct tactus_event {
    tactus_date date;          /* TACTUS_NEVER unless it is to come */
    struct tactus_event *next; /* in a chain: a later one of the same date */
} tactus_event;

/* A source has one for each of its events. They are two tables side by side. */
typedef struct {
    tactus_event *first; /* of a chain, in a binary heap */
    tactus_event *last;  /* of a chain, by a hash of its date; a hint that may be out of date */
} tactus_slot;

typedef struct {
    tactus_date date; /* of its tick at this instant, or else of its next one */
    bool ticking;
    tactus_slot *slots;
    size_t slot_count, chain_count;
} tactus_source_state;

typedef struct {
    tactus_date outdated; /* the tick after that of the newest sample in the history; 0 before the first */
    size_t newest;
} tactus_temporal_state;

typedef struct {
    size_t head, count;     /* the queue */
    size_t visible, popped; /* the consumer's view of it during an action */
} tactus_stream_state;

/* Lies at the start of an instance's memory. */
struct tactus_runtime {
    const tactus_application *application;
    tactus_source_state *sources;
    tactus_action *actions;
    tactus_temporal_state *temporals;
    tactus_stream_state *streams;
    size_t *outbox_counts;
    tactus_event *events, *deliveries, *samples;
};

/* ---- For the port -------------------------------------------------------------------------- */

/* Sets up an instance in application->memory, or in other memory of that size and alignment. */
tactus_runtime *tactus_start(const tactus_application *application, void *memory);

/* The next date of a source at which something happens. A port need not wake before it. */
tactus_date tactus_next_event(const tactus_runtime *runtime, size_t source);

/* Says that a source is at a date, which must not be past its next event. */
void tactus_tick(tactus_runtime *runtime, size_t source, tactus_date date);

/* Where to write the new value of an input. Call it between tactus_tick and tactus_step. */
void *tactus_input(tactus_runtime *runtime, size_t temporal);

/* Runs one instant of the sources that tick: publishes, delivers, samples, then starts actions. */
void tactus_step(tactus_runtime *runtime);

/* Runs the code of a started action. It alone may run beside the other functions, or be preempted. */
void tactus_execute(tactus_action *action);

/* Books the end of an executed action, at which its outputs are published. */
void tactus_finish(tactus_action *action);

/* ---- For generated code -------------------------------------------------------------------- */

void tactus_advance(tactus_action *action, tactus_date count, const tactus_clock *clock, unsigned resume,
                    const tactus_deadline *next_constraint);
void tactus_release(tactus_action *action, const tactus_deadline *constraint);
void tactus_push(tactus_action *action, size_t outbox, const void *message);
int tactus_pop(tactus_action *action, size_t stream, void *message);
int tactus_available(const tactus_action *action, size_t stream);

/* memcpy and memset, without the names of string.h, which a program may use for itself. */
void *tactus_copy(void *to, const void *from, size_t size);
void tactus_clear(void *object, size_t size);

/* Arm's compilers make an enum as small as its values. One of PsyC has the size of an int, as in the simulator. */
#if defined(__GNUC__) && defined(__ARM_SIZEOF_MINIMAL_ENUM) && __ARM_SIZEOF_MINIMAL_ENUM < 4
#define TACTUS_INT_SIZED __attribute__((__mode__(__SI__)))
#else
#define TACTUS_INT_SIZED
#endif

#ifdef __cplusplus
/* This hook gets C's linkage even in a file that does not include tactus_cortex_m.h. */
void tactus_board_instant(tactus_runtime *runtime, tactus_date date);
}
#endif

#endif
