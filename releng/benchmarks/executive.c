/* The ring of ten agents as a cyclic executive by hand: `executive TICKS`. LAW and VALUE are those of the PsyC. */
#include <stdlib.h>

#include "laws.h"

void observe(double value);

static struct {
    VALUE published, latched, out, sum, slow;
} tasks[10];

static inline void publish(int from, int to)
{
    for (int i = from; i < to; i++) {
        tasks[i].published = tasks[i].out;
    }
}

static inline void run(int from, int to)
{
    for (int i = from; i < to; i++) {
        tasks[i].latched = tasks[i == 0 ? 9 : i - 1].published;
        LAW(tasks[i].out, tasks[i].latched, tasks[i].sum, tasks[i].slow);
    }
}

int main(int count, char **arguments)
{
    for (long frames = count == 2 ? atol(arguments[1]) / 10 : 0; frames > 0; frames--) {
        for (int tick = 0; tick < 10; tick++) {
            publish(0, 4);
            if (tick % 2 == 0) publish(4, 6);
            if (tick % 5 == 0) publish(6, 7);
            if (tick == 0) publish(7, 10);
            run(0, 4);
            if (tick % 2 == 0) run(4, 6);
            if (tick % 5 == 0) run(6, 7);
            if (tick == 0) {
                run(7, 10);
                observe(tasks[9].out);
            }
        }
    }
    return 0;
}
