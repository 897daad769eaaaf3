/* Where the agents run, and the static table of each core. */
#ifndef TACTUS_SCHEDULE_H
#define TACTUS_SCHEDULE_H

#include "tactus_runtime.h"

#ifdef __cplusplus
extern "C" {
#endif

#define TACTUS_NOBODY SIZE_MAX

/* It starts where the frame before it ends, and the first at 0. */
typedef struct {
    uint64_t end_ns;
    size_t agent; /* in tactus_app.agents, or TACTUS_NOBODY */
} tactus_frame;

/* After its last frame, it goes on with frames[transient]. Without frames it runs the earliest deadline first. */
typedef struct {
    const char *name;
    const tactus_frame *frames;
    size_t transient, count;
} tactus_core;

typedef struct {
    size_t core_count; /* 0 when no system places the agents */
    const tactus_core *cores;
    const size_t *core_of; /* for each agent */
    uint64_t tick_ns;      /* that the frames were laid out for */
} tactus_schedule;

extern const tactus_schedule tactus_app_schedule;

/* Who has the first claim on a core, and for how much longer. */
typedef struct {
    size_t agent;
    uint64_t left_ns;
} tactus_turn;

static inline uint64_t tactus_scale(uint64_t value, uint64_t times, uint64_t over)
{
    return times == over ? value : value / over * times + value % over * times / over;
}

/* On a core with frames, some time after a date. If a tick really lasts otherwise, the table is stretched to fit. */
static inline tactus_turn tactus_turn_at(const tactus_core *core, tactus_date date, uint64_t after_ns, uint64_t real_tick_ns)
{
    uint64_t tick_ns = tactus_app_schedule.tick_ns;
    uint64_t start = core->transient == 0 ? 0 : core->frames[core->transient - 1].end_ns;
    uint64_t length = core->frames[core->count - 1].end_ns - start;
    tactus_date ticks = date < start / tick_ns ? date : start / tick_ns + (date - start / tick_ns) % (length / tick_ns);
    uint64_t time = ticks * tick_ns + tactus_scale(after_ns, tick_ns, real_tick_ns);
    size_t low = 0;

    time = time < start ? time : start + (time - start) % length;
    for (size_t high = core->count - 1; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (core->frames[middle].end_ns <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    tactus_turn turn = { core->frames[low].agent, tactus_scale(core->frames[low].end_ns - time, real_tick_ns, tick_ns) };
    return turn;
}

#ifdef __cplusplus
}
#endif

#endif
