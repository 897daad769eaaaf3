/*
 * Arm's MPS2 board with a Cortex-M3 (AN385), as QEMU has it. Copy this file for your own board.
 *
 * With TRACE it prints through semihosting, and so takes the C library's stdio and its heap.
 */
#include <string.h>

#include "tactus_cortex_m.h"

#if TRACE
#include <stdlib.h>

#include "tactus_journal.h"
#include "tactus_trace.h"
#endif

/* From mps2.ld. */
extern char tactus_data_load[], tactus_data_start[], tactus_data_end[], tactus_bss_end[], tactus_stack_top[];

void tactus_reset(void);

/* Host code may define this, to read sensors. */
__attribute__((weak)) void tactus_board_instant(tactus_runtime *runtime, tactus_date date)
{
    (void)runtime;
    (void)date;
}

#if TABLE
#define TIMER ((volatile uint32_t *)0x40000000)
#define INTERRUPT_ENABLE (*(volatile uint32_t *)0xE000E100)

enum { CONTROL, VALUE, RELOAD, CLEAR };
enum { COUNT_AND_INTERRUPT = 9, TIMER_INTERRUPT = 8 };

void tactus_board_alarm(uint32_t cycles)
{
    TIMER[CONTROL] = 0;
    TIMER[RELOAD] = UINT32_MAX;
    TIMER[VALUE] = cycles;
    TIMER[CONTROL] = COUNT_AND_INTERRUPT;
    INTERRUPT_ENABLE = 1u << TIMER_INTERRUPT;
}

static void on_alarm(void)
{
    TIMER[CONTROL] = 0;
    TIMER[CLEAR] = 1;
    tactus_cortex_alarm();
}
#else
#define on_alarm NULL
#endif

#if TRACE
void initialise_monitor_handles(void);

static bool print_one(void)
{
    tactus_mask_interrupts();
    const tactus_entry *entry = tactus_journal_peek();
    tactus_unmask_interrupts();
    if (entry != NULL) {
        tactus_journal_print(stdout, entry);
        tactus_mask_interrupts();
        tactus_journal_drop();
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

static void on_fault(void)
{
    fputs("error: the processor faults; an action crashes, or needs more than STACK_BYTES [sim.fault]\n", stderr);
    _Exit(TACTUS_MODEL_ERROR);
}

int main(void)
{
    static uint64_t journal[JOURNAL_BYTES / sizeof(uint64_t)];

    initialise_monitor_handles();
    tactus_journal_open(journal, sizeof journal);
    fputs(TACTUS_TRACE_HEADER, stdout);
    tactus_result result = tactus_cortex_run(FROM, UNTIL);
    while (print_one()) {
    }
    int status = tactus_journal_close(stdout);
    if (result.outcome == TACTUS_STACK_OVERFLOW) {
        const tactus_agent *agent = &tactus_app.agents[result.agent];
        fprintf(stderr, "%s: error: at date %" PRIu64 ", agent %s overflows its stack; raise STACK_BYTES [run.stack]\n",
                agent->place, result.date, agent->name);
        status = TACTUS_MODEL_ERROR;
    }
    _Exit(status);
}
#else
/* For a debugger. */
volatile tactus_result tactus_board_result;

void tactus_board_idle(void)
{
    __asm__ volatile("wfi");
}

static void on_fault(void)
{
    for (;;) {
    }
}

int main(void)
{
    tactus_board_result = tactus_cortex_run(FROM, UNTIL);
    for (;;) {
        tactus_board_idle();
    }
}
#endif

void tactus_reset(void)
{
    memcpy(tactus_data_start, tactus_data_load, (size_t)(tactus_data_end - tactus_data_start));
    memset(tactus_data_end, 0, (size_t)(tactus_bss_end - tactus_data_end));
    main();
}

__attribute__((used, section(".vectors"))) static const struct {
    void *stack;
    void (*handlers[24])(void);
} vectors = { tactus_stack_top,
              { tactus_reset, on_fault, on_fault, [13] = PendSV_Handler, [14] = SysTick_Handler, [23] = on_alarm } };
