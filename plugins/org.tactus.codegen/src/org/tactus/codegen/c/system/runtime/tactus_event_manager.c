/* The interface automata of the actors, and the execution loop of the controllers. See tactus_system.h. */
#include <string.h>

#include "tactus_machinery.h"

#define EACH_TASK_HERE(task) \
    for (const tactus_task *task = tactus_system.tasks; task < tactus_system.tasks + tactus_system.task_count; task++) \
        if (TACTUS_IS_HERE(task->node))

static void row(const tactus_task *task, const char *event, tactus_time now)
{
    tactus_port_row(now, event, task->name, "", 0);
}

static void raise_exception(const tactus_task *task, tactus_time now)
{
    if (task->exception != TACTUS_NONE) {
        tactus_bus_send(task->exception, 1, now);
    }
}

static bool ticks(const tactus_task *task, tactus_time now)
{
    if (task->state->next != now) {
        return false;
    }
    task->state->next = task->period == 0 ? TACTUS_NO_TIME : now + task->period;
    return true;
}

/* ---- Actors -------------------------------------------------------------------------------- */

static void take_actor_outputs(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (task->deadline > 0 ? own->due != now : own->job != TACTUS_READY) {
        return;
    }
    own->due = TACTUS_NO_TIME;
    if (own->job == TACTUS_READY) {
        row(task, "output", now);
        tactus_task_produce(task, now);
        return;
    }
    row(task, "violation", now);
    own->job = TACTUS_NO_JOB;
    own->next = task->automaton == TACTUS_PERIODIC ? TACTUS_NO_TIME : own->next;
    raise_exception(task, now);
}

/* A unit that was given up may still run in real time, on the latches. */
static bool offer(const tactus_task *task, bool is_free, tactus_time now)
{
    bool is_taken = is_free && !task->state->executes;
    row(task, is_taken ? "release" : "missed", now);
    if (is_taken) {
        tactus_task_release(task, now);
    }
    return is_taken;
}

static void start_or_stop(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (own->next == TACTUS_NO_TIME && own->heard[TACTUS_ON_START]) {
        row(task, "start", now);
        own->next = now + task->offset;
    } else if (own->next != TACTUS_NO_TIME && own->heard[TACTUS_ON_STOP]) {
        row(task, "stop", now);
        own->job = TACTUS_NO_JOB;
        own->due = own->next = TACTUS_NO_TIME;
    }
}

static void take_actor_inputs(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (task->automaton == TACTUS_TERMINAL) {
        if (ticks(task, now)) {
            row(task, "sync", now);
            own->due = now + task->deadline;
        }
        if (own->heard[TACTUS_ON_TRIGGER]) {
            offer(task, own->due != TACTUS_NO_TIME && own->job == TACTUS_NO_JOB, now);
        }
        return;
    }
    start_or_stop(task, now);
    if ((ticks(task, now) || own->heard[TACTUS_ON_TRIGGER]) && offer(task, own->job == TACTUS_NO_JOB, now) && task->deadline > 0) {
        own->due = now + task->deadline;
    }
}

/* ---- Controllers --------------------------------------------------------------------------- */

static void take_controller_outputs(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (own->job == TACTUS_READY) {
        own->due = TACTUS_NO_TIME;
        row(task, "end", now);
        tactus_task_produce(task, now);
        if (own->has_fault) {
            own->has_fault = false;
            raise_exception(task, now);
        }
    } else if (own->due == now) {
        own->due = TACTUS_NO_TIME;
        own->has_fault = true;
        row(task, "lasting", now);
    }
}

static void obey_controls(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (own->heard[TACTUS_ON_RESET]) {
        row(task, "reset", now);
        own->mode = TACTUS_RUNNING;
        own->wants_reset = true;
    }
    if (own->heard[TACTUS_ON_RESUME] && own->mode == TACTUS_SUSPENDED) {
        row(task, "resume", now);
        own->mode = TACTUS_RUNNING;
    }
    if (own->heard[TACTUS_ON_SUSPEND] && own->mode == TACTUS_RUNNING) {
        row(task, "suspend", now);
        own->mode = TACTUS_SUSPENDED;
    }
    if (own->heard[TACTUS_ON_STOP] && own->mode != TACTUS_STOPPED) {
        row(task, "stop", now);
        own->mode = TACTUS_STOPPED;
    }
}

static void begin_instant(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    if (own->wants_reset) {
        tactus_machinery_reset(task);
    }
    own->wants_reset = own->wants_instant = false;
    own->due = task->deadline == 0 ? TACTUS_NO_TIME : now + task->deadline;
    row(task, "begin", now);
    tactus_task_release(task, now);
    for (size_t i = 0; i < task->input_count; i++) {
        if (task->in[i] != 0) {
            tactus_port_row(now, "read", task->name, tactus_system.signals[task->inputs[i]].name, 0);
        }
    }
}

static void take_controller_inputs(const tactus_task *task, tactus_time now)
{
    tactus_task_state *own = task->state;
    bool has_event = false;

    obey_controls(task, now);
    for (size_t i = 0; i < task->input_count; i++) {
        task->buffers[i].is_fresh = task->buffers[i].is_fresh && own->mode == TACTUS_RUNNING;
        has_event = has_event || (task->buffers[i].is_fresh && !tactus_system.signals[task->inputs[i]].has_state);
    }
    if (task->period == 0) {
        tactus_time slot = task->resolution == 0 ? 1 : task->resolution;
        own->next = has_event && !own->wants_instant ? (now + slot - 1) / slot * slot : TACTUS_NO_TIME;
    }
    own->wants_instant = (ticks(task, now) || own->wants_instant) && own->mode == TACTUS_RUNNING;
    if (own->wants_instant && own->job == TACTUS_NO_JOB) {
        begin_instant(task, now);
    }
}

/* ---- Both ---------------------------------------------------------------------------------- */

void tactus_events_hear(const tactus_task *task, size_t signal, double value, tactus_time now)
{
    tactus_task_state *own = task->state;
    for (size_t i = 0; i < TACTUS_CONTROLS; i++) {
        own->heard[i] = own->heard[i] || task->controls[i] == signal;
    }
    for (size_t i = 0; i < task->input_count; i++) {
        if (task->inputs[i] != signal) {
            continue;
        }
        if (task->automaton == TACTUS_CONTROLLER && own->mode == TACTUS_RUNNING && !tactus_system.signals[signal].has_state
            && value != 0 && task->buffers[i].is_fresh) {
            own->has_fault = true;
            tactus_port_row(now, "overwritten", task->name, tactus_system.signals[signal].name, 0);
        }
        task->buffers[i] = (tactus_buffer){ value, task->buffers[i].is_fresh || value != 0 };
    }
}

void tactus_events_start(void)
{
    EACH_TASK_HERE(task) {
        task->state->due = TACTUS_NO_TIME;
        task->state->next = task->period == 0 || task->controls[TACTUS_ON_START] != TACTUS_NONE ? TACTUS_NO_TIME : task->offset;
        for (size_t i = 0; i < task->input_count; i++) {
            task->buffers[i].value = tactus_system.signals[task->inputs[i]].initial;
        }
        if (task->machinery != NULL) {
            tactus_machinery_reset(task);
        }
    }
}

tactus_time tactus_events_next(void)
{
    tactus_time next = tactus_bus_next();
    EACH_TASK_HERE(task) {
        next = task->state->due < next ? task->state->due : next;
        next = task->state->next < next ? task->state->next : next;
    }
    return next;
}

void tactus_events_output(tactus_time now)
{
    EACH_TASK_HERE(task) {
        (task->automaton == TACTUS_CONTROLLER ? take_controller_outputs : take_actor_outputs)(task, now);
    }
}

void tactus_events_input(tactus_time now)
{
    tactus_bus_deliver(now);
    EACH_TASK_HERE(task) {
        (task->automaton == TACTUS_CONTROLLER ? take_controller_inputs : take_actor_inputs)(task, now);
        memset(task->state->heard, 0, sizeof task->state->heard);
    }
}
