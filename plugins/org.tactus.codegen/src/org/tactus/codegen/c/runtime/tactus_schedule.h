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

/* A file that defines TACTUS_PACKED_ONLY before it includes this header does without the frames in this plain form. */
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

/* Where a table whose loop has this start and length has got to, some time after a date. */
static inline uint64_t tactus_time_in_table(uint64_t start, uint64_t length, uint64_t tick_ns, tactus_date date,
                                            uint64_t after_ns, uint64_t real_tick_ns)
{
    tactus_date ticks = date < start / tick_ns ? date : start / tick_ns + (date - start / tick_ns) % (length / tick_ns);
    uint64_t time = ticks * tick_ns + tactus_scale(after_ns, tick_ns, real_tick_ns);
    return time < start ? time : start + (time - start) % length;
}

#ifndef TACTUS_PACKED_ONLY
/* On a core with frames, some time after a date. If a tick really lasts otherwise, the table is stretched to fit. */
static inline tactus_turn tactus_turn_at(const tactus_core *core, tactus_date date, uint64_t after_ns, uint64_t real_tick_ns)
{
    uint64_t tick_ns = tactus_app_schedule.tick_ns;
    uint64_t start = core->transient == 0 ? 0 : core->frames[core->transient - 1].end_ns;
    uint64_t length = core->frames[core->count - 1].end_ns - start;
    uint64_t time = tactus_time_in_table(start, length, tick_ns, date, after_ns, real_tick_ns);
    size_t low = 0;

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
#endif

/* ---- The same schedule in a packed form, which the ports of Tactus use --------------------- */

#define TACTUS_FRAMES_PER_MARK 32
#define TACTUS_RARE_FRAME 255

/* A frame that occurs often. */
typedef struct {
    uint32_t length_ns;
    uint32_t owner; /* one more than the agent, or 0 for nobody */
} tactus_common_frame;

/*
 * Each frame is one byte of the code: its index among the common frames. Any other frame is TACTUS_RARE_FRAME, followed
 * by its owner and its length. These numbers have seven bits in a byte, lowest first, and bit 7 says that more follow.
 * A mark says where a frame starts, in time and in the code, so that a search need not read the code from its start.
 */
typedef struct {
    const char *name;
    const uint8_t *code; /* NULL for a core without a table */
    const tactus_common_frame *common;
    const uint64_t *mark_ns;
    const uint32_t *mark_code;
    size_t mark_count;
    uint64_t loop_start_ns, loop_length_ns;
} tactus_packed_core;

typedef struct {
    size_t core_count; /* 0 when no system places the agents */
    const tactus_packed_core *cores;
    const size_t *core_of; /* for each agent */
    const size_t *rank_of; /* for each agent, how many of its core have a higher priority; NULL under other policies */
    uint64_t tick_ns;
} tactus_packed_schedule;

extern const tactus_packed_schedule tactus_app_packed_schedule;

static inline uint64_t tactus_unpack(const uint8_t **code)
{
    uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
        uint8_t byte = *(*code)++;
        value |= (uint64_t)(byte & 0x7F) << shift;
        if (byte < 0x80) {
            return value;
        }
    }
}

/* As tactus_turn_at. It reads at most TACTUS_FRAMES_PER_MARK frames. */
static inline tactus_turn tactus_packed_turn_at(const tactus_packed_core *core, tactus_date date, uint64_t after_ns,
                                                uint64_t real_tick_ns)
{
    uint64_t tick_ns = tactus_app_packed_schedule.tick_ns;
    uint64_t time = tactus_time_in_table(core->loop_start_ns, core->loop_length_ns, tick_ns, date, after_ns, real_tick_ns);
    size_t low = 0;

    for (size_t high = core->mark_count - 1; low < high;) {
        size_t middle = high - (high - low) / 2;
        if (core->mark_ns[middle] <= time) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    const uint8_t *code = core->code + core->mark_code[low];
    uint64_t end = core->mark_ns[low];
    size_t owner = 0;
    while (end <= time) {
        uint8_t index = *code++;
        owner = index == TACTUS_RARE_FRAME ? (size_t)tactus_unpack(&code) : core->common[index].owner;
        end += index == TACTUS_RARE_FRAME ? tactus_unpack(&code) : core->common[index].length_ns;
    }
    tactus_turn turn = { owner == 0 ? TACTUS_NOBODY : owner - 1, tactus_scale(end - time, real_tick_ns, tick_ns) };
    return turn;
}

#ifdef __cplusplus
}
#endif

#endif
