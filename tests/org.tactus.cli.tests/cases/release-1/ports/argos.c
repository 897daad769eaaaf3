/* A port as the manual of the first release describes it. It has the inputs of the example, and prints the outputs. */
#include <stdio.h>

#include "abro_argos.h"

void tactus_machine_on_react(tactus_machine *machine, uint64_t date)
{
    (void)machine, (void)date;
}

void tactus_machine_on_emit(tactus_machine *machine, uint64_t date, size_t output)
{
    printf("%d,emit,%s,\n", (int)date, output == argos_ABRO_out_o ? machine->program->outputs[output] : "?");
}

void tactus_machine_on_conflict(tactus_machine *machine, uint64_t date, const tactus_exclusion *exclusion, size_t first,
                                size_t second)
{
    (void)machine, (void)date, (void)exclusion, (void)first, (void)second;
}

int main(void)
{
    static argos_ABRO_instance instance;
    tactus_machine *machine = argos_ABRO_start(&instance);
    for (uint64_t now = 0; now < 60; now++) {
        if (now == 3 || now == 38) tactus_machine_latch(machine, argos_ABRO_in_a);
        if (now == 17 || now == 34) tactus_machine_latch(machine, argos_ABRO_in_b);
        if (now == 25) tactus_machine_latch(machine, argos_ABRO_in_r);
        tactus_machine_step(machine, now);
    }
    return argos_ABRO_inputs != 3 || argos_ABRO_outputs != 1;
}
