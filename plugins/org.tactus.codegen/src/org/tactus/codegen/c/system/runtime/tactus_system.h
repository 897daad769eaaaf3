/*
 * The kernel for actors and controllers, after Angelov, Zhou and Sierszecki: an event manager with
 * the interface automata, a task manager, and a bus. It allocates nothing.
 *
 * A port owns main() and time. At each date it calls tactus_task_finish for what has finished,
 * tactus_events_output, tactus_bus_sense for its sensors, and tactus_events_input. Only
 * tactus_task_execute may run beside the other functions: the port calls all of those under one lock.
 */
#ifndef TACTUS_SYSTEM_H
#define TACTUS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint64_t tactus_time; /* in nanoseconds */
#define TACTUS_NO_TIME UINT64_MAX
#define TACTUS_NONE SIZE_MAX

/* A program for one node is compiled with the index of that node. It leaves out the units of the others. */
#ifndef TACTUS_NODE
#define TACTUS_NODE (-1)
#endif
#define TACTUS_IS_HERE(node) (TACTUS_NODE < 0 || (size_t)TACTUS_NODE == (node))

typedef struct {
    const char *name;
    double initial;
    bool has_state, is_sensor;
    size_t home;            /* the node that sends it, or TACTUS_NONE */
    const size_t *audience; /* the nodes that need it, up to TACTUS_NONE */
    tactus_time period;     /* the least time that a sensor promises between two events, or 0 */
} tactus_signal;

typedef enum { TACTUS_PERIODIC, TACTUS_EVENT, TACTUS_TERMINAL, TACTUS_CONTROLLER } tactus_automaton;

enum { TACTUS_ON_TRIGGER, TACTUS_ON_START, TACTUS_ON_STOP, TACTUS_ON_SUSPEND, TACTUS_ON_RESUME, TACTUS_ON_RESET, TACTUS_CONTROLS };

typedef struct {
    double value;
    bool is_fresh; /* it has had a message other than 0 since the latch was last filled */
} tactus_buffer;

typedef enum { TACTUS_NO_JOB, TACTUS_RELEASED, TACTUS_READY } tactus_job;
typedef enum { TACTUS_RUNNING, TACTUS_SUSPENDED, TACTUS_STOPPED } tactus_mode;

typedef struct {
    tactus_job job;
    tactus_mode mode;
    bool executes; /* its unit runs, be it for a job that was given up; the port sets it */
    bool wants_instant, wants_reset, has_fault;
    bool heard[TACTUS_CONTROLS];
    tactus_time released, due, next;
    uint64_t jobs;
} tactus_task_state;

typedef struct tactus_machinery tactus_machinery;

/* An actor or a controller. A time that it does not have is 0. */
typedef struct {
    const char *name;
    tactus_automaton automaton;
    size_t node;
    unsigned long priority; /* the larger is the more urgent */
    tactus_time period, offset, deadline, resolution, best, worst;
    size_t controls[TACTUS_CONTROLS], exception; /* signals, or TACTUS_NONE */
    size_t input_count, output_count;
    const size_t *inputs, *outputs;
    tactus_buffer *buffers;
    double *in, *out; /* the latches */
    bool *sent;
    /* It has a function or machines. Either works on `memory`, which is kept only if the job comes to its output. */
    void (*compute)(const double *in, double *out, bool *sent);
    const tactus_machinery *machinery;
    void *memory, *kept;
    size_t memory_size;
    tactus_task_state *state;
} tactus_task;

typedef struct {
    size_t node_count, signal_count, task_count;
    const char *const *nodes;
    const tactus_signal *signals;
    const tactus_task *tasks;
    tactus_time latency; /* the longest */
    uint64_t seed;
    uint32_t fingerprint; /* tells the messages of another system apart */
    tactus_time latency_spread; /* the longest latency less the shortest */
} tactus_system_description;

extern const tactus_system_description tactus_system;

/* ---- The event manager --------------------------------------------------------------------- */

void tactus_events_start(void);

/* The next date at which a timer or the bus has work. */
tactus_time tactus_events_next(void);

void tactus_events_output(tactus_time now);
void tactus_events_input(tactus_time now);

/* For the bus. */
void tactus_events_hear(const tactus_task *task, size_t signal, double value, tactus_time now);

/* ---- The task manager ---------------------------------------------------------------------- */

/* The task that should have a node's processor, or NULL. */
const tactus_task *tactus_task_urgent(size_t node);

void tactus_task_execute(const tactus_task *task);
void tactus_task_finish(const tactus_task *task, tactus_time now);

/* For the event manager: fills the input latch, and empties the output latch. */
void tactus_task_release(const tactus_task *task, tactus_time now);
void tactus_task_produce(const tactus_task *task, tactus_time now);

/* ---- The bus ------------------------------------------------------------------------------- */

void tactus_bus_sense(size_t sensor, double value, tactus_time now);
void tactus_bus_send(size_t signal, double value, tactus_time now);

/* The date for a message: the wanted one, but after the message before it on the same way, and within the latency. */
tactus_time tactus_bus_due(size_t node, size_t signal, tactus_time sent, tactus_time wanted);
/* A message has come from another node. It is held until its date. */
void tactus_bus_accept(size_t node, size_t signal, double value, tactus_time due, tactus_time now);

/* For the event manager. */
tactus_time tactus_bus_next(void);
void tactus_bus_deliver(tactus_time now);

/* ---- What a port defines ------------------------------------------------------------------- */

/* A row of the trace. Its last cell is the text, or the number if the text is NULL. The strings are constants. */
void tactus_port_row(tactus_time now, const char *event, const char *name, const char *text, double number);

/* A job is waiting for tactus_task_execute. */
void tactus_port_released(const tactus_task *task);

/* Has tactus_bus_accept called on another node. */
void tactus_port_transmit(size_t node, size_t signal, double value, tactus_time now);

#ifdef __cplusplus
/* These hooks get C's linkage even in a file that does not include tactus_node.h. */
void tactus_on_node_start(void);
void tactus_on_send(const char *signal, double value);
}
#endif

#endif
