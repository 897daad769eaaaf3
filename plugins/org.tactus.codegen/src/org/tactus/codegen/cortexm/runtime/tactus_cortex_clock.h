/*
 * SysTick as the clock of the Cortex-M port. Only tactus_port_cortex_m.c includes this file.
 *
 * A granule is the time between two instants. It is cut into as few equal periods as SysTick can
 * count. Some periods last one cycle more, so that every instant is within a cycle of its time.
 */
#ifndef TACTUS_CORTEX_CLOCK_H
#define TACTUS_CORTEX_CLOCK_H

#include <stdbool.h>

#include "tactus_cortex_options.h"

#ifdef TACTUS_PORT_CORTEX_M

#define SYSTICK_CONTROL TACTUS_REGISTER(0xE000E010)
#define SYSTICK_RELOAD TACTUS_REGISTER(0xE000E014)
#define SYSTICK_VALUE TACTUS_REGISTER(0xE000E018)
#define SYSTICK_ON_PROCESSOR_CLOCK 7u
#define SYSTICK_LONGEST (1u << 24)
#define SYSTICK_SHORTEST 500u
#define NS_PER_SECOND UINT64_C(1000000000)

/* In billionths of a cycle. */
#define GRANULE_LENGTH (UINT64_C(1) * TACTUS_GRANULE * TACTUS_TICK_NS * TACTUS_PROCESSOR_HZ)
#define PERIODS_PER_GRANULE (GRANULE_LENGTH / NS_PER_SECOND / SYSTICK_LONGEST + 1)
/* A period lasts PERIOD_CYCLES + PERIOD_EXCESS / WHOLE_CYCLE cycles. */
#define WHOLE_CYCLE (PERIODS_PER_GRANULE * NS_PER_SECOND)
#define PERIOD_CYCLES (GRANULE_LENGTH / WHOLE_CYCLE)
#define PERIOD_EXCESS (GRANULE_LENGTH % WHOLE_CYCLE)

#if TACTUS_TICK_NS == 0
#error "the first source has no tick length: declare one, or set TICK_NS"
#elif TACTUS_GRANULE > UINT64_MAX / 2 / TACTUS_TICK_NS / TACTUS_PROCESSOR_HZ
#error "the clocks are too slow to count: lower TICK_NS, or use a faster clock in some agent"
#elif PERIOD_CYCLES < SYSTICK_SHORTEST
#error "the processor cannot keep the pace of the clocks: slow them, or raise TICK_NS"
#endif

static uint64_t excess;
static uint32_t periods_left; /* of this granule, after the period under way */

static void start_systick(void)
{
    SYSTICK_RELOAD = PERIOD_CYCLES - 1;
    SYSTICK_VALUE = 0;
    SYSTICK_CONTROL = SYSTICK_ON_PROCESSOR_CLOCK;
}

/* SysTick has already loaded the period that starts now, so this sets the one after it. */
static void set_next_period(void)
{
    if (PERIOD_EXCESS != 0) {
        excess += PERIOD_EXCESS;
        bool is_longer = excess >= WHOLE_CYCLE;
        excess -= is_longer ? WHOLE_CYCLE : 0;
        SYSTICK_RELOAD = PERIOD_CYCLES - 1 + is_longer;
    }
}

/* Counts a period, and returns whether a granule starts with it. */
static bool count_period(void)
{
    if (PERIODS_PER_GRANULE == 1) {
        return true;
    }
    bool is_first = periods_left == 0;
    periods_left = (is_first ? PERIODS_PER_GRANULE : periods_left) - 1;
    return is_first;
}

static inline uint64_t ns_into_granule(void)
{
    uint64_t periods = PERIODS_PER_GRANULE - periods_left;
    return (periods * PERIOD_CYCLES - SYSTICK_VALUE) * NS_PER_SECOND / TACTUS_PROCESSOR_HZ;
}

#endif
#endif
