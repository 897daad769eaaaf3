/* The port of a PsyC application in an FMU. An action runs the moment it starts. */
#include "tactus_fmu.h"
#include "tactus_port.h"
#include "tactus_value.h"

#include <inttypes.h>
#include <string.h>

size_t tactus_fmu_program_size(void)
{
    return tactus_app.memory_size;
}

/* The variables are in the order of their channels, and the sources come last. */
static size_t first_of(size_t temporal)
{
    size_t low = 0, high = tactus_fmu_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (tactus_fmu_variables[middle].role != TACTUS_FMU_EVENT && tactus_fmu_variables[middle].channel < temporal) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void show(tactus_fmu_state *state, size_t temporal, const void *value)
{
    for (size_t i = first_of(temporal), end = first_of(temporal + 1); i < end; i++) {
        state->slots[i].value = tactus_value_get(tactus_app.temporals[temporal].type, value, tactus_fmu_variables[i].scalar);
    }
}

void tactus_fmu_start(tactus_fmu_state *state)
{
    tactus_runtime *runtime = tactus_start(&tactus_app, state->program);
    for (size_t i = 0; i < tactus_app.temporal_count; i++) {
        show(state, i, tactus_input(runtime, i));
    }
}

void tactus_fmu_survey(tactus_fmu_layout *layout)
{
    tactus_runtime *runtime = (tactus_runtime *)layout->state->program;

    /* The runtime's own struct and its slots hold nothing but pointers. */
    tactus_fmu_mark(layout, runtime, sizeof *runtime, TACTUS_FMU_POINTER);
    for (size_t i = 0; i < tactus_app.source_count; i++) {
        TACTUS_FMU_MARK(layout, runtime->sources[i].slots);
        tactus_fmu_mark(layout, runtime->sources[i].slots, runtime->sources[i].slot_count * sizeof(tactus_slot), TACTUS_FMU_POINTER);
    }
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        TACTUS_FMU_MARK(layout, runtime->actions[i].runtime);
        TACTUS_FMU_MARK(layout, runtime->actions[i].next_constraint);
        TACTUS_FMU_MARK(layout, runtime->actions[i].clock);
    }
    for (size_t i = 0; i < tactus_app.agent_count + tactus_app.outbox_count + tactus_app.temporal_count; i++) {
        TACTUS_FMU_MARK(layout, runtime->events[i].next);
    }
    tactus_fmu_survey_program(layout);
}

void tactus_port_start(tactus_action *action)
{
    if (!tactus_fmu_around(action->runtime)->is_looking_ahead) {
        tactus_execute(action);
        tactus_finish(action);
    }
}

void tactus_port_release(tactus_action *action)
{
    (void)action;
}

void tactus_port_sample(tactus_runtime *runtime, size_t temporal, const void *value, const void *previous)
{
    (void)previous;
    if (!tactus_app.temporals[temporal].is_input) {
        show(tactus_fmu_around(runtime), temporal, value);
    }
}

void tactus_port_overflow(tactus_runtime *runtime, size_t index, size_t agent)
{
    tactus_fmu_state *state = tactus_fmu_around(runtime);
    if (!state->is_looking_ahead) {
        snprintf(state->failure, sizeof state->failure,
                 "%s: at date %" PRIu64 ", agent %s overflows stream '%s' [psyc.stream.overflow]", tactus_app.streams[index].place,
                 runtime->sources[0].date, tactus_app.agents[agent].name, tactus_app.streams[index].name);
    }
}

static void take_inputs(tactus_fmu_state *state, tactus_runtime *runtime)
{
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        const tactus_fmu_variable *variable = &tactus_fmu_variables[i];
        if (state->slots[i].is_new && variable->role == TACTUS_FMU_EVENT) {
            tactus_tick(runtime, variable->channel, runtime->sources[variable->channel].date);
        } else if (state->slots[i].is_new) {
            tactus_value_put(tactus_app.temporals[variable->channel].type, tactus_input(runtime, variable->channel),
                             variable->scalar, state->slots[i].value);
        }
        state->slots[i].is_new = false;
    }
}

void tactus_fmu_advance(tactus_fmu_state *state, uint64_t end, void *scratch)
{
    tactus_runtime *runtime = (tactus_runtime *)state->program;
    tactus_date first = (state->now + tactus_fmu_grain - 1) / tactus_fmu_grain;
    tactus_date limit = (end + tactus_fmu_grain - 1) / tactus_fmu_grain;

    for (tactus_date date = first; date < limit && state->failure[0] == '\0'; date = tactus_next_event(runtime, 0)) {
        tactus_tick(runtime, 0, date);
        if (date == first) {
            take_inputs(state, runtime);
        }
        tactus_step(runtime);
    }
    /* What is sampled at the end is known already, whatever its inputs will be. That instant is run for its samples, and undone. */
    if (end % tactus_fmu_grain == 0 && tactus_next_event(runtime, 0) == limit && state->failure[0] == '\0') {
        memcpy(scratch, runtime, tactus_app.memory_size);
        state->is_looking_ahead = true;
        tactus_tick(runtime, 0, limit);
        tactus_step(runtime);
        state->is_looking_ahead = false;
        memcpy(runtime, scratch, tactus_app.memory_size);
    }
}
