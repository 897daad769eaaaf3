/*
 * Arm's MPS2 board with a Cortex-M3, M4 or M7, as QEMU has it. Copy this file for your own board.
 *
 * With the trace it prints through semihosting, and so takes the C library's stdio and its heap.
 */
#include <string.h>

#include "tactus_cortex_m.h"
#include "tactus_cortex_options.h"

#if TACTUS_TRACE
#include <stdlib.h>

#include "tactus_journal.h"
#include "tactus_trace.h"
#endif

/* From mps2.ld. */
extern char tactus_data_load[], tactus_data_start[], tactus_data_end[], tactus_bss_end[], tactus_stack_top[];
extern void (*const __init_array_start[])(void) __attribute__((weak)), (*const __init_array_end[])(void) __attribute__((weak));

void tactus_reset(void);
__attribute__((used)) void tactus_board_fault(uintptr_t main_stack);

/* mps2.ld puts the main stack at the start of the data, and the board has no memory in the 256 MiB below. */
#define DATA_START 0x20000000u
#define HOLE_START 0x10000000u

/* Host code may define tactus_board_instant, to read sensors. */
#ifndef TACTUS_DEFAULTS_LAST
#define TACTUS_DEFAULT_BOARD_INSTANT
#include "tactus_defaults.h"
#endif

#if TACTUS_TABLE
#define ALARM_TIMER ((volatile uint32_t *)0x40000000)
#define INTERRUPT_ENABLE TACTUS_REGISTER(0xE000E100)

enum { TIMER_CONTROL, TIMER_VALUE, TIMER_RELOAD, TIMER_CLEAR };
enum { COUNT_AND_INTERRUPT = 9, TIMER_INTERRUPT = 8 };

void tactus_board_alarm(uint32_t cycles)
{
    ALARM_TIMER[TIMER_CONTROL] = 0;
    ALARM_TIMER[TIMER_RELOAD] = UINT32_MAX;
    ALARM_TIMER[TIMER_VALUE] = cycles;
    ALARM_TIMER[TIMER_CONTROL] = COUNT_AND_INTERRUPT;
    INTERRUPT_ENABLE = 1u << TIMER_INTERRUPT;
}

static void on_alarm(void)
{
    ALARM_TIMER[TIMER_CONTROL] = 0;
    ALARM_TIMER[TIMER_CLEAR] = 1;
    tactus_cortex_alarm();
}
#else
#define on_alarm NULL
#endif

#if TACTUS_TRACE
#define FAULT_STATUS TACTUS_REGISTER(0xE000ED28)
#define FAULT_ADDRESS TACTUS_REGISTER(0xE000ED34)
#define ADDRESS_IS_VALID (1u << 7)

void initialise_monitor_handles(void);

static FILE *trace;
static volatile bool is_printing;

static bool print_one(void)
{
    tactus_mask_interrupts();
    const tactus_entry *entry = tactus_journal_peek();
    is_printing = entry != NULL;
    tactus_unmask_interrupts();
    if (entry != NULL) {
        tactus_journal_print(trace, entry);
        tactus_mask_interrupts();
        tactus_journal_drop();
        is_printing = false;
        tactus_unmask_interrupts();
    }
    return entry != NULL;
}

void tactus_board_idle(void)
{
    if (!print_one()) {
        __asm__ volatile("wfi");
    }
}

/* Prints the rest of the trace and what has gone wrong, and ends. A fault may have cut a row short for good. */
static void finish(tactus_result result, bool main_stack_overflows)
{
    while (!is_printing && print_one()) {
    }
    int status = tactus_journal_close(trace);
    if (tactus_cortex_late != TACTUS_NEVER) {
        fprintf(stderr,
                "warning: the instant at date %" PRIu64 " took longer than a period of SysTick, so later instants may have"
                " been late; shorten tactus_board_instant, or slow the clocks [run.late]\n", tactus_cortex_late);
    }
    if (result.outcome != TACTUS_STACK_OVERFLOW && result.outcome != TACTUS_FAULT) {
        _Exit(status);
    }
    if (main_stack_overflows) {
        fprintf(stderr, "error: at date %" PRIu64 ", the main stack, which the hooks use, overflows [run.stack]\n", result.date);
    } else if (result.agent >= tactus_app.agent_count) {
        fprintf(stderr, "error: at date %" PRIu64 ", the processor faults outside any action [sim.fault]\n", result.date);
    } else {
        const tactus_agent *agent = &tactus_app.agents[result.agent];
        fprintf(stderr, "%s: error: at date %" PRIu64 ", agent %s %s\n", agent->place, result.date, agent->name,
                result.outcome == TACTUS_FAULT ? "crashes [sim.fault]" : "overflows its stack; raise STACK_BYTES [run.stack]");
    }
    _Exit(TACTUS_MODEL_ERROR);
}

void tactus_board_fault(uintptr_t main_stack)
{
    bool has_address = (FAULT_STATUS & ADDRESS_IS_VALID) != 0;
    finish(tactus_cortex_fault(), main_stack < DATA_START || (has_address && FAULT_ADDRESS < DATA_START));
}

/* What host functions print goes to standard error, so that the trace stays a CSV file. */
static void open_console(void)
{
    initialise_monitor_handles();
    fputs(TACTUS_TRACE_HEADER, stdout);
    trace = stdout;
    stdout = stderr;
}

int main(void)
{
    static uint64_t journal[TACTUS_JOURNAL_BYTES / sizeof(uint64_t)];

    tactus_journal_open(journal, sizeof journal);
    finish(tactus_cortex_run(TACTUS_FROM, TACTUS_UNTIL), false);
}
#else
/* For a debugger. */
volatile tactus_result tactus_board_result;

void tactus_board_idle(void)
{
    __asm__ volatile("wfi");
}

void tactus_board_fault(uintptr_t main_stack)
{
    (void)main_stack;
    tactus_board_result = tactus_cortex_fault();
    for (;;) {
    }
}

static void open_console(void) {}

int main(void)
{
    tactus_board_result = tactus_cortex_run(TACTUS_FROM, TACTUS_UNTIL);
    for (;;) {
        tactus_board_idle();
    }
}
#endif

/* It starts the main stack afresh, in case that is what has overflowed. */
__attribute__((naked)) static void on_fault(void)
{
    __asm__ volatile("mrs r0, msp\n"
                     "movw r1, #:lower16:tactus_stack_top\n"
                     "movt r1, #:upper16:tactus_stack_top\n"
                     "msr msp, r1\n"
                     "b tactus_board_fault\n");
}

/* QEMU ignores what is written into the hole, so the MPU's first region forbids it. */
static void guard_main_stack(void)
{
    uintptr_t top = (uintptr_t)tactus_stack_top;
    if (top < DATA_START || top > (uintptr_t)tactus_data_start) {
        return; /* Another linker script has laid out the memory. */
    }
    enum { REGION_0 = 1 << 4, NO_ACCESS_TO_256_MIB = 1 << 28 | 27 << 1 | 1, ON_WITH_DEFAULT_MAP = 5 };
    TACTUS_REGISTER(0xE000ED9C) = HOLE_START | REGION_0;
    TACTUS_REGISTER(0xE000EDA0) = NO_ACCESS_TO_256_MIB;
    TACTUS_REGISTER(0xE000ED94) = ON_WITH_DEFAULT_MAP;
}

void tactus_reset(void)
{
    tactus_enable_floating_point();
    guard_main_stack();
    memcpy(tactus_data_start, tactus_data_load, (size_t)(tactus_data_end - tactus_data_start));
    memset(tactus_data_end, 0, (size_t)(tactus_bss_end - tactus_data_end));
    open_console();
    for (void (*const *constructor)(void) = __init_array_start; constructor != __init_array_end; constructor++) {
        (*constructor)();
    }
    main();
}

__attribute__((used, section(".vectors"))) static const struct {
    void *stack;
    void (*handlers[24])(void);
} vectors = { tactus_stack_top,
              { tactus_reset, on_fault, on_fault, [13] = PendSV_Handler, [14] = SysTick_Handler, [23] = on_alarm } };
