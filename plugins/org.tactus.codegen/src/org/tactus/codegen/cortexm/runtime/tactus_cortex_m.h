/*
 * The bare-metal port for ARMv7-M. It takes SysTick, PendSV and the last region of the MPU, and needs
 * no heap.
 *
 * A board has the vector table and main(), and defines the tactus_board functions. It finds the
 * options of the build in tactus_cortex_options.h.
 */
#ifndef TACTUS_CORTEX_M_H
#define TACTUS_CORTEX_M_H

#include "tactus_realtime.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    TACTUS_DONE,            /* the date `until` has come, and every action has finished */
    TACTUS_OVERRUN,         /* tactus_on_overrun has said to stop */
    TACTUS_STREAM_OVERFLOW,
    TACTUS_STACK_OVERFLOW,
    TACTUS_TRACE_OVERFLOW,
    TACTUS_FAULT            /* only from tactus_cortex_fault */
} tactus_outcome;

typedef struct {
    tactus_outcome outcome;
    size_t agent; /* the one at fault, in an overrun or an overflow of a stream or a stack */
    tactus_date date;
} tactus_result;

/*
 * Runs the application, and returns when it stops. Call it once, in privileged thread mode on the
 * main stack. Dates before `from` do not wait for the clock; `until` may be TACTUS_NEVER.
 */
tactus_result tactus_cortex_run(tactus_date from, tactus_date until);

/*
 * A board calls this from its fault handlers. It ends the actions under way, and returns
 * TACTUS_STACK_OVERFLOW or TACTUS_FAULT. The agent is SIZE_MAX if none was running.
 */
tactus_result tactus_cortex_fault(void);

/* The latest instant that was still running when SysTick came again, or TACTUS_NEVER. Time may have slipped there. */
extern tactus_date tactus_cortex_late;

/*
 * Called in SysTick at each multiple of GRANULE, and at each event before `from`. Here a
 * board calls tactus_input, and tactus_tick for its further sources.
 */
void tactus_board_instant(tactus_runtime *runtime, tactus_date date);

/* Called again and again while no action runs. It may sleep until an interrupt. */
void tactus_board_idle(void);

/*
 * Only with TABLE, for the end of a frame. So many processor cycles later, the board calls
 * tactus_cortex_alarm from an interrupt. A new alarm replaces the one before.
 */
void tactus_board_alarm(uint32_t cycles);
void tactus_cortex_alarm(void);

void SysTick_Handler(void);
void PendSV_Handler(void);

/* Call it before the first floating-point instruction. It does nothing in a build without an FPU. */
static inline void tactus_enable_floating_point(void)
{
#if defined(__arm__) && defined(__ARM_FP)
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* CPACR: full access */
    *(volatile uint32_t *)0xE000EF34 |= 1u << 31;   /* FPCCR: exceptions save the registers */
    __asm__ volatile("dsb\n isb" ::: "memory");
#endif
}

static inline void tactus_mask_interrupts(void)
{
    __asm__ volatile("cpsid i" ::: "memory");
}

static inline void tactus_unmask_interrupts(void)
{
    __asm__ volatile("cpsie i\n isb" ::: "memory");
}

#ifdef __cplusplus
}
#endif

#endif
