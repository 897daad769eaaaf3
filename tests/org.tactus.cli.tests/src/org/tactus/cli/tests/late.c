/*
 * A port that runs each action as late as its constraint allows, after others have published and
 * sampled. The samples must be those of the virtual-time port, and no action may end before its
 * constraint. For one source and int variables: late --until DATE --inputs FILE
 */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tactus_port.h"

static bool waiting[64];
static unsigned long now;

void tactus_port_start(tactus_action *action)
{
    assert(action->constraint > action->start);
    waiting[action->agent] = true;
}

void tactus_port_release(tactus_action *action)
{
    assert(action->constraint > now);
}

void tactus_port_sample(tactus_runtime *runtime, size_t temporal, const void *value, const void *previous)
{
    if (previous == NULL || memcmp(value, previous, sizeof(int)) != 0) {
        printf("%lu,sample,%s,%d\n", now, runtime->application->temporals[temporal].name, *(const int *)value);
    }
}

void tactus_port_overflow(tactus_runtime *runtime, size_t stream, size_t agent)
{
    (void)runtime, (void)stream, (void)agent;
    exit(0);
}

int main(int count, char **arguments)
{
    tactus_runtime *runtime = tactus_start(&tactus_app, tactus_app.memory);
    FILE *inputs = fopen(arguments[count - 1], "r");
    unsigned long date;
    char signal[64];
    int value;
    int fields = fscanf(inputs, "date,signal,value %lu,%63[^,],%d", &date, signal, &value);

    for (now = 0; now < strtoul(arguments[2], NULL, 10); now++) {
        for (size_t i = tactus_app.agent_count; i-- > 0;) {
            tactus_action *action = &runtime->actions[i];
            if (waiting[i] && action->constraint == now) {
                waiting[i] = false;
                tactus_execute(action);
                assert(action->constraint <= action->end);
                tactus_finish(action);
            }
        }
        tactus_tick(runtime, 0, now);
        for (; fields == 3 && date == now; fields = fscanf(inputs, "%lu,%63[^,],%d", &date, signal, &value)) {
            for (size_t i = 0; i < tactus_app.temporal_count; i++) {
                if (strcmp(tactus_app.temporals[i].name, signal) == 0) {
                    *(int *)tactus_input(runtime, i) = value;
                }
            }
        }
        tactus_step(runtime);
    }
    return fclose(inputs);
}
