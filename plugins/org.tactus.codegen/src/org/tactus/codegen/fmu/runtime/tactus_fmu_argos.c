/* The port of an Argos program in an FMU. Its variables are the inputs, then each output and the count of its emissions. */
#include "tactus_fmu.h"
#include "tactus_machine.h"

#include <stdio.h>

/* Generated, like tactus_fmu_program_size. The machine lies at the start of the memory. */
tactus_machine *tactus_fmu_machine(void *memory);

void tactus_fmu_start(tactus_fmu_state *state)
{
    tactus_fmu_machine(state->program)->ticks_per_step = tactus_fmu_grain;
}

void tactus_fmu_survey(tactus_fmu_layout *layout)
{
    tactus_machine *machine = (tactus_machine *)layout->state->program;

    TACTUS_FMU_MARK(layout, machine->program);
    TACTUS_FMU_MARK(layout, machine->state);
    TACTUS_FMU_MARK(layout, machine->inputs);
    TACTUS_FMU_MARK(layout, machine->outputs);
    layout->program = machine->program;
    layout->constants = &layout->program;
    layout->constant_count = 1;
}

/* The outputs of the latest reaction replace those of the one before. */
static void show_if_due(tactus_fmu_state *state, const tactus_machine *machine, uint64_t date)
{
    if (!state->has_outputs || state->outputs_due > date) {
        return;
    }
    state->has_outputs = false;
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        const tactus_fmu_variable *variable = &tactus_fmu_variables[i];
        double *value = &state->slots[i].value;
        if (variable->role == TACTUS_FMU_OUTPUT && variable->type == TACTUS_FMU_BOOLEAN) {
            *value = machine->outputs[variable->channel];
        } else if (variable->role == TACTUS_FMU_OUTPUT && machine->outputs[variable->channel]) {
            *value = *value < INT32_MAX ? *value + 1 : 0;
        }
    }
}

void tactus_machine_on_react(tactus_machine *machine, uint64_t date)
{
    tactus_fmu_state *state = tactus_fmu_around(machine);
    show_if_due(state, machine, date);
    state->has_outputs = true;
    state->outputs_due = date + machine->program->lag * machine->ticks_per_step;
}

/* It says nothing of a reaction without outputs, so show_if_due keeps the dates itself. */
void tactus_machine_on_emit(tactus_machine *machine, uint64_t date, size_t output)
{
    (void)machine, (void)date, (void)output;
}

void tactus_machine_on_conflict(tactus_machine *machine, uint64_t date, const tactus_exclusion *exclusion, size_t first,
                                size_t second)
{
    tactus_fmu_state *state = tactus_fmu_around(machine);
    snprintf(state->failure, sizeof state->failure,
             "%s: at %.15g s, the inputs %s and %s are latched for one reaction, but are declared exclusive [argos.exclusive]",
             exclusion->place, (double)date / 1e9, machine->program->inputs[first], machine->program->inputs[second]);
}

static bool is_held(const tactus_fmu_state *state, size_t variable)
{
    return tactus_fmu_variables[variable].role == TACTUS_FMU_LEVEL && state->slots[variable].value != 0;
}

/* A level is latched only for a reaction that is about to happen, so a level that has fallen by then is absent. */
static void latch_levels(const tactus_fmu_state *state, tactus_machine *machine)
{
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        if (is_held(state, i)) {
            tactus_machine_latch(machine, tactus_fmu_variables[i].channel);
        }
    }
}

void tactus_fmu_advance(tactus_fmu_state *state, uint64_t end, void *scratch)
{
    tactus_machine *machine = (tactus_machine *)state->program;
    bool has_level = false, has_risen = false;
    (void)scratch;

    for (size_t i = 0; i < tactus_fmu_count; i++) {
        has_level |= is_held(state, i);
        has_risen |= is_held(state, i) && state->slots[i].is_new;
        if (state->slots[i].is_new && tactus_fmu_variables[i].role == TACTUS_FMU_EVENT) {
            tactus_machine_latch(machine, tactus_fmu_variables[i].channel);
        }
        state->slots[i].is_new = false;
    }
    /* With a period of 0, a level would ask for reactions without end. Only its rise asks for one. */
    bool repeats = has_level && machine->program->period > 0;
    for (uint64_t date = state->now; date < end && state->failure[0] == '\0';) {
        if (date >= machine->ready && (repeats || has_risen || machine->any_input)) {
            latch_levels(state, machine);
        }
        tactus_machine_step(machine, date);
        date = tactus_machine_next(machine);
        date = repeats && machine->ready < date ? machine->ready : date;
    }
    show_if_due(state, machine, end);
}
