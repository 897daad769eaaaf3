/* Broadcasts signals by name: at once on the sender's node, and after the latency on the others. See tactus_system.h. */
#include <string.h>

#include "tactus_system.h"

/* The simulator has the same limit. */
#ifndef TACTUS_BUS_MESSAGES
#define TACTUS_BUS_MESSAGES 1024
#endif

typedef struct {
    tactus_time due;
    size_t node, signal;
    double value;
} message;

/* In the order of their dates. */
static message held[TACTUS_BUS_MESSAGES];
static size_t held_count;

static void deliver(size_t node, size_t signal, double value, tactus_time now)
{
    for (size_t i = 0; i < tactus_system.task_count; i++) {
        if (tactus_system.tasks[i].node == node) {
            tactus_events_hear(&tactus_system.tasks[i], signal, value, now);
        }
    }
}

void tactus_bus_sense(size_t sensor, double value, tactus_time now)
{
    tactus_port_row(now, "sense", tactus_system.signals[sensor].name, NULL, value);
    for (const size_t *node = tactus_system.signals[sensor].audience; *node != TACTUS_NONE; node++) {
        if (TACTUS_IS_HERE(*node)) {
            deliver(*node, sensor, value, now);
        }
    }
}

void tactus_bus_send(size_t index, double value, tactus_time now)
{
    const tactus_signal *signal = &tactus_system.signals[index];
    tactus_port_row(now, "send", signal->name, NULL, value);
    for (const size_t *node = signal->audience; *node != TACTUS_NONE; node++) {
        if (*node == signal->home) {
            deliver(*node, index, value, now);
        } else {
            tactus_port_transmit(*node, index, value, now);
        }
    }
}

tactus_time tactus_bus_due(size_t node, size_t signal, tactus_time sent, tactus_time wanted)
{
    for (size_t i = 0; i < held_count; i++) {
        if (held[i].node == node && held[i].signal == signal && held[i].due >= wanted) {
            wanted = held[i].due + 1;
        }
    }
    return wanted < sent + tactus_system.latency ? wanted : sent + tactus_system.latency;
}

void tactus_bus_accept(size_t node, size_t signal, double value, tactus_time due, tactus_time now)
{
    size_t slot = held_count;
    if (held_count == TACTUS_BUS_MESSAGES) {
        tactus_port_row(now, "lost", tactus_system.signals[signal].name, tactus_system.nodes[node], 0);
        return;
    }
    for (held_count++; slot > 0 && held[slot - 1].due > due; slot--) {
        held[slot] = held[slot - 1];
    }
    held[slot] = (message){ due, node, signal, value };
}

tactus_time tactus_bus_next(void)
{
    return held_count == 0 ? TACTUS_NO_TIME : held[0].due;
}

void tactus_bus_deliver(tactus_time now)
{
    size_t done = 0;
    for (; done < held_count && held[done].due <= now; done++) {
        tactus_port_row(now, "receive", tactus_system.signals[held[done].signal].name, tactus_system.nodes[held[done].node], 0);
        deliver(held[done].node, held[done].signal, held[done].value, now);
    }
    held_count -= done;
    memmove(held, held + done, held_count * sizeof *held);
}
