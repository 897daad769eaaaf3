/* The jobs of the tasks, between their latches. See tactus_system.h. */
#include <string.h>

#include "tactus_machinery.h"

/* Among equal priorities the earlier release goes first. */
const tactus_task *tactus_task_urgent(size_t node)
{
    const tactus_task *urgent = NULL;
    for (const tactus_task *each = tactus_system.tasks; each < tactus_system.tasks + tactus_system.task_count; each++) {
        if (each->node == node && each->state->job == TACTUS_RELEASED
            && (urgent == NULL || each->priority > urgent->priority
                || (each->priority == urgent->priority && each->state->released < urgent->state->released))) {
            urgent = each;
        }
    }
    return urgent;
}

/* Each buffer is read once, under the port's lock. The unit then sees only the latch. */
void tactus_task_release(const tactus_task *task, tactus_time now)
{
    for (size_t i = 0; i < task->input_count; i++) {
        tactus_buffer *buffer = &task->buffers[i];
        bool is_present = tactus_system.signals[task->inputs[i]].has_state ? buffer->value != 0 : buffer->is_fresh;
        task->in[i] = task->machinery == NULL ? buffer->value : is_present;
        buffer->is_fresh = false;
    }
    if (task->memory_size > 0) {
        memcpy(task->memory, task->kept, task->memory_size);
    }
    task->state->job = TACTUS_RELEASED;
    task->state->released = now;
    tactus_port_released(task);
    task->state->jobs++;
}

void tactus_task_execute(const tactus_task *task)
{
    if (task->machinery != NULL) {
        tactus_machinery_react(task);
    } else {
        task->compute(task->in, task->out, task->sent);
    }
}

void tactus_task_finish(const tactus_task *task, tactus_time now)
{
    task->state->executes = false;
    if (task->state->job == TACTUS_RELEASED) {
        task->state->job = TACTUS_READY;
        tactus_port_row(now, "finish", task->name, "", 0);
    }
}

void tactus_task_produce(const tactus_task *task, tactus_time now)
{
    task->state->job = TACTUS_NO_JOB;
    if (task->memory_size > 0) {
        memcpy(task->kept, task->memory, task->memory_size);
    }
    for (const tactus_note *note = task->machinery == NULL ? NULL : task->machinery->notes; note != NULL && note->event != NULL; note++) {
        task->state->has_fault = task->state->has_fault || note->is_fault;
        tactus_port_row(now, note->event, note->name, note->text, 0);
    }
    for (size_t i = 0; i < task->output_count; i++) {
        if (task->sent[i]) {
            tactus_bus_send(task->outputs[i], task->out[i], now);
        }
    }
}
