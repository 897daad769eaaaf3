/*
 * The stacks of the agents, and the guard below each. Only tactus_port_cortex_m.c includes this file.
 *
 * The MPU forbids the guard of the agent that runs. Without an MPU, the guard is filled with a
 * pattern, which is checked at each switch. tactus_stack_needs.awk makes each guard larger than any
 * step that a stack can take past its end.
 */
#ifndef TACTUS_CORTEX_STACKS_H
#define TACTUS_CORTEX_STACKS_H

#include <stdbool.h>
#include <string.h>

#include "tactus_cortex_options.h"

#ifdef TACTUS_PORT_CORTEX_M

#define MPU_REGIONS ((uint8_t)(TACTUS_REGISTER(0xE000ED90) >> 8))
#define MPU_CONTROL TACTUS_REGISTER(0xE000ED94)
#define MPU_NUMBER TACTUS_REGISTER(0xE000ED98)
#define MPU_BASE TACTUS_REGISTER(0xE000ED9C)
#define MPU_ATTRIBUTES TACTUS_REGISTER(0xE000EDA0)
#define MPU_ON 1u
#define MPU_DEFAULT_MAP 4u
#define MPU_NO_ACCESS (1u << 28 | 1u)
#define MPU_SMALLEST_REGION 32u
#define GUARD_PATTERN 0xA5

/* Offsets into the stack area. A guard reaches up to the bottom, and is aligned to its size, which is a power of two. */
typedef struct {
    uint32_t guard, bottom, top;
} stack_layout;

#ifdef TACTUS_STACK_LAYOUT
static const stack_layout layouts[] = { TACTUS_STACK_LAYOUT };

static inline stack_layout layout_of(size_t agent)
{
    return layouts[agent];
}
#else
#define STACK_STRIDE (((TACTUS_STACK_BYTES) + 2 * MPU_SMALLEST_REGION - 1) / MPU_SMALLEST_REGION * MPU_SMALLEST_REGION)
#define TACTUS_STACK_AREA (TACTUS_AGENTS * STACK_STRIDE)
#define TACTUS_STACK_ALIGNMENT MPU_SMALLEST_REGION

static inline stack_layout layout_of(size_t agent)
{
    uint32_t guard = agent * STACK_STRIDE;
    return (stack_layout){ guard, guard + MPU_SMALLEST_REGION, guard + STACK_STRIDE };
}
#endif

static unsigned char stack_area[TACTUS_STACK_AREA] __attribute__((aligned(TACTUS_STACK_ALIGNMENT)));

/* A board that has set the MPU up keeps its settings, but for the last region. */
static void prepare_stacks(void)
{
    memset(stack_area, GUARD_PATTERN, sizeof stack_area);
    if ((MPU_CONTROL & MPU_ON) == 0) {
        MPU_CONTROL = MPU_ON | MPU_DEFAULT_MAP;
    }
}

static void *top_of_stack(size_t agent)
{
    return stack_area + layout_of(agent).top;
}

/* Without an MPU these registers ignore what is written. */
static void guard_stack(size_t agent)
{
    stack_layout own = layout_of(agent);
    MPU_NUMBER = MPU_REGIONS - 1u;
    MPU_ATTRIBUTES = 0;
    MPU_BASE = (uintptr_t)(stack_area + own.guard);
    MPU_ATTRIBUTES = MPU_NO_ACCESS | (uint32_t)(__builtin_ctz(own.bottom - own.guard) - 1) << 1;
    __asm__ volatile("dsb" ::: "memory");
}

static bool has_overflowed(size_t agent, const void *stack_pointer)
{
    stack_layout own = layout_of(agent);
    const uint32_t *word = (const void *)(stack_area + own.guard), *bottom = (const void *)(stack_area + own.bottom);
    for (; MPU_REGIONS == 0 && word < bottom; word++) {
        if (*word != GUARD_PATTERN * 0x01010101u) {
            return true;
        }
    }
    return (uintptr_t)stack_pointer < (uintptr_t)bottom;
}

#endif
#endif
