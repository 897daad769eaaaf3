/* See tactus_machine.h. */
#include "tactus_machine.h"

static void clear_inputs(tactus_machine *machine)
{
    for (size_t i = 0; machine->program->inputs[i] != NULL; i++) {
        machine->inputs[i] = false;
    }
    machine->any_input = false;
}

void tactus_machine_start(tactus_machine *machine, const tactus_program *program, void *state, bool *inputs,
                          bool *outputs)
{
    tactus_machine_set_up(machine, program, state, inputs, outputs);
}

void tactus_machine_latch(tactus_machine *machine, size_t input)
{
    machine->inputs[input] = true;
    machine->any_input = true;
}

static bool wants_to_react(const tactus_machine *machine)
{
    return machine->any_input || !machine->program->event_driven;
}

uint64_t tactus_machine_next(const tactus_machine *machine)
{
    return wants_to_react(machine) && machine->ready < machine->outputs_due ? machine->ready : machine->outputs_due;
}

static void emit_if_due(tactus_machine *machine, uint64_t date)
{
    if (date < machine->outputs_due) {
        return;
    }
    machine->outputs_due = TACTUS_MACHINE_IDLE;
    for (size_t i = 0; machine->program->outputs[i] != NULL; i++) {
        if (machine->outputs[i]) {
            tactus_machine_on_emit(machine, date, i);
        }
    }
}

/* The checks that proved the program deterministic took the relations for granted. */
static void enforce(tactus_machine *machine, uint64_t date, const tactus_exclusion *exclusion)
{
    const size_t *first = NULL;
    for (const size_t *input = exclusion->inputs; input < exclusion->inputs + exclusion->count; input++) {
        if (machine->inputs[*input] && first == NULL) {
            first = input;
        } else if (machine->inputs[*input]) {
            tactus_machine_on_conflict(machine, date, exclusion, *first, *input);
            machine->inputs[*input] = false;
        }
    }
}

void tactus_machine_step(tactus_machine *machine, uint64_t date)
{
    const tactus_program *program = machine->program;

    emit_if_due(machine, date);
    if (!wants_to_react(machine) || date < machine->ready) {
        return;
    }
    for (const tactus_exclusion *exclusion = program->exclusions; exclusion->count > 0; exclusion++) {
        enforce(machine, date, exclusion);
    }
    tactus_machine_on_react(machine, date);
    program->react(machine->state, machine->inputs, machine->outputs);
    clear_inputs(machine);
    machine->ready = date + program->period * machine->ticks_per_step;
    machine->outputs_due = date + program->lag * machine->ticks_per_step;
    emit_if_due(machine, date);
}
