/*
 * See tactus_cortex_m.h. SysTick runs the instants, and PendSV gives the processor to the action
 * whose frame it is, or else to that with the earliest deadline. Both have the lowest priority, so
 * neither interrupts the other.
 *
 * Each agent has its own stack. One stack would not do: after a release, an action may have to give
 * way to the one that it had preempted.
 */
#include "tactus_cortex_m.h"

#include "tactus_journal.h"
#include "tactus_schedule.h"

#if !defined(__ARM_ARCH_7M__) && !defined(__ARM_ARCH_7EM__) || defined(__ARM_FP)
#error "this port is for ARMv7-M, and does not save floating-point registers: use -mfloat-abi=soft"
#endif

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define SYSTICK_CONTROL REGISTER(0xE000E010)
#define SYSTICK_RELOAD REGISTER(0xE000E014)
#define SYSTICK_VALUE REGISTER(0xE000E018)
#define INTERRUPT_CONTROL REGISTER(0xE000ED04)
#define CONFIGURATION REGISTER(0xE000ED14)
#define HANDLER_PRIORITIES REGISTER(0xE000ED20)

#define SYSTICK_ON_PROCESSOR_CLOCK 7u
#define PEND_SWITCH (1u << 28)
#define PEND_SYSTICK (1u << 26)
#define ALIGN_STACK (1u << 9)
#define LOWEST_FOR_BOTH 0xFFFF0000u
#define LONGEST_PERIOD (1u << 24)
#define SHORTEST_PERIOD 500u
#define RETURN_TO_PROCESS_STACK 0xFFFFFFFDu
#define THUMB_STATE (1u << 24)
#define STACK_GUARD 0x7AC7057AC7057AC7u
#define BILLION UINT64_C(1000000000)

/* In billionths of a cycle. What an interrupt leaves over is carried on, so time does not drift. */
#define GRANULE_COST (UINT64_C(1) * GRANULE * TICK_NS * PROCESSOR_HZ)
#define PERIOD (GRANULE_COST / BILLION <= LONGEST_PERIOD ? GRANULE_COST / BILLION : PROCESSOR_HZ / 1000)
#define CREDIT_PER_INTERRUPT (PERIOD * BILLION)

#if TICK_NS == 0
#error "the first source has no tick length: declare one, or set TICK_NS"
#elif GRANULE > UINT64_MAX / 2 / TICK_NS / PROCESSOR_HZ
#error "the clocks are too slow to count: lower TICK_NS, or use a faster clock in some agent"
#elif PERIOD < SHORTEST_PERIOD
#error "the processor cannot keep the pace of the clocks: slow them, or raise TICK_NS"
#endif

/* What PendSV saves, and above it what the processor does. */
typedef struct {
    uint32_t r3_to_r11[9], exception_return;
    uint32_t r0, r1_to_r3[3], r12, lr, pc, status;
} frame;

typedef struct {
    frame *saved;
    tactus_action *action; /* NULL unless one is under way */
    tactus_entry *entry;
    unsigned resume;
    size_t source;
    tactus_date start, constraint, urgency;
} worker;

static worker workers[AGENTS];
static uint64_t stacks[AGENTS][STACK_BYTES / sizeof(uint64_t)];
static worker idle;
static worker *current = &idle;

static tactus_runtime *runtime;
static tactus_date now, first, last;
static tactus_date horizon; /* the next multiple of the granule whose time has not been used */
static uint64_t credit;
static tactus_result result;
static volatile bool stopped;

__attribute__((weak)) tactus_verdict tactus_on_overrun(const tactus_overrun *overrun)
{
    (void)overrun;
    return TACTUS_STOP;
}

/* Among equal deadlines the later start goes first, so that a long action does not hold a short one up. */
static worker *most_urgent(void)
{
    worker *found = &idle;
    for (worker *each = workers; each < workers + AGENTS; each++) {
        if (each->action != NULL
            && (found == &idle || each->urgency < found->urgency || (each->urgency == found->urgency && each->start > found->start))) {
            found = each;
        }
    }
    return found;
}

/* Nobody knows when a further source will tick, so its actions go first. */
static void take_constraint(worker *own, const tactus_action *action)
{
    own->constraint = action->constraint;
    own->urgency = own->source == 0 ? action->constraint : 0;
    INTERRUPT_CONTROL = PEND_SWITCH;
}

static void leave(worker *own, tactus_date end)
{
    if (TRACE) {
        tactus_journal_end(own->entry, end);
    }
    own->action = NULL;
    INTERRUPT_CONTROL = PEND_SWITCH;
}

/* The first cause is the one that counts. The actions under way may still finish. */
static void wind_down(tactus_outcome outcome, size_t agent)
{
    if (result.outcome == TACTUS_DONE) {
        result = (tactus_result){ outcome, agent, now };
    }
    last = 0;
}

static void stop(tactus_outcome outcome, size_t agent)
{
    wind_down(outcome, agent);
    for (worker *each = workers; each < workers + AGENTS; each++) {
        if (each->action != NULL) {
            leave(each, TACTUS_NEVER);
        }
    }
}

/* ---- Actions ------------------------------------------------------------------------------- */

void tactus_port_start(tactus_action *action)
{
    worker *own = &workers[action->agent];
    if (now < last) {
        own->action = action;
        own->resume = action->resume;
        own->start = now;
        if (TRACE) {
            own->entry = tactus_journal_action(now, action->agent);
        }
        take_constraint(own, action);
    }
}

void tactus_port_release(tactus_action *action)
{
    tactus_mask_interrupts();
    take_constraint(&workers[action->agent], action);
    tactus_unmask_interrupts();
}

void tactus_port_sample(tactus_runtime *unused, size_t temporal, const void *value, const void *previous)
{
    (void)unused;
    if (TRACE && now < last) {
        tactus_journal_sample(now, temporal, value, previous);
    }
}

void tactus_port_overflow(tactus_runtime *unused, size_t stream, size_t agent)
{
    (void)unused;
    if (TRACE && now < last) {
        tactus_journal_overflow(now, stream, agent);
    }
    wind_down(TACTUS_STREAM_OVERFLOW, agent);
}

static void run_agent(worker *own)
{
    for (;;) {
        tactus_action *action = own->action;
        tactus_execute(action);
        tactus_mask_interrupts();
        tactus_finish(action);
        leave(own, own->source == 0 ? action->end : TACTUS_NEVER);
        tactus_unmask_interrupts();
    }
}

/* The time is read afresh at each switch, so late alarms do not add up. */
static worker *by_table(worker *urgent)
{
    uint64_t after_ns = (credit + (PERIOD - 1 - SYSTICK_VALUE) * BILLION) / PROCESSOR_HZ;
    tactus_turn turn = tactus_turn_at(tactus_app_schedule.cores, now, after_ns, TICK_NS);
    if (turn.left_ns <= CREDIT_PER_INTERRUPT / PROCESSOR_HZ) {
        tactus_board_alarm((uint32_t)(turn.left_ns * PROCESSOR_HZ / BILLION) + 1);
    }
    return turn.agent != TACTUS_NOBODY && workers[turn.agent].action != NULL ? &workers[turn.agent] : urgent;
}

__attribute__((used)) frame *tactus_switch(frame *saved);

frame *tactus_switch(frame *saved)
{
    current->saved = saved;
    if (current != &idle) {
        size_t agent = (size_t)(current - workers);
        if (stacks[agent][0] != STACK_GUARD || (void *)saved <= (void *)stacks[agent]) {
            stop(TACTUS_STACK_OVERFLOW, agent);
        }
    }
    current = most_urgent();
    if (TABLE && current != &idle && tactus_app_schedule.core_count > 0 && tactus_app_schedule.cores->count > 0) {
        current = by_table(current);
    }
    return current->saved;
}

/* The idle loop is on the main stack, and the agents are on the process stack. */
__attribute__((naked)) void PendSV_Handler(void)
{
    __asm__ volatile("  tst lr, #4\n"
                     "  ittee eq\n"
                     "  pusheq {r3-r11, lr}\n"
                     "  moveq r0, sp\n"
                     "  mrsne r0, psp\n"
                     "  stmdbne r0!, {r3-r11, lr}\n"
                     "  bl tactus_switch\n"
                     "  ldmia r0!, {r3-r11, lr}\n"
                     "  tst lr, #4\n"
                     "  ite eq\n"
                     "  moveq sp, r0\n"
                     "  msrne psp, r0\n"
                     "  bx lr\n");
}

/* ---- Time ---------------------------------------------------------------------------------- */

/* An action that overruns never gets the processor again. It may have kept others from theirs, so all are reported. */
static void check_deadlines(void)
{
    size_t at_fault = AGENTS;
    for (size_t i = 0; i < AGENTS; i++) {
        worker *own = &workers[i];
        const tactus_source_state *source = &runtime->sources[own->source];
        if (own->action != NULL && source->ticking && own->constraint <= source->date) {
            tactus_overrun overrun = { i, tactus_action_names[i][own->resume], own->start, now };
            leave(own, TACTUS_NEVER);
            if (TRACE) {
                tactus_journal_overrun(&overrun);
            }
            if (tactus_on_overrun(&overrun) == TACTUS_STOP) {
                at_fault = i;
            }
        }
    }
    if (at_fault != AGENTS) {
        stop(TACTUS_OVERRUN, at_fault);
    }
}

static void run_instant(tactus_date date)
{
    now = date;
    tactus_tick(runtime, 0, date);
    tactus_board_instant(runtime, date);
    check_deadlines();
    if (date < last) {
        tactus_step(runtime);
    }
    if (TRACE && tactus_journal_is_full()) {
        wind_down(TACTUS_TRACE_OVERFLOW, 0);
    }
}

#if TABLE
void tactus_cortex_alarm(void)
{
    INTERRUPT_CONTROL = PEND_SWITCH;
}
#endif

void SysTick_Handler(void)
{
    bool is_busy = most_urgent() != &idle;
    tactus_date next = tactus_next_event(runtime, 0);

    if (TABLE) {
        INTERRUPT_CONTROL = PEND_SWITCH;
    }
    if (!is_busy && (last == 0 || (next < horizon ? next : horizon) >= last)) {
        stopped = true;
    } else if (horizon == first && (is_busy || next < first)) {
        /* Before the clock starts, each instant waits for the actions of the one before. */
        if (!is_busy) {
            run_instant(next);
        }
    } else {
        for (credit += CREDIT_PER_INTERRUPT; credit >= GRANULE_COST; credit -= GRANULE_COST) {
            run_instant(horizon);
            horizon += GRANULE;
        }
    }
}

static void start_clock(void)
{
    credit = GRANULE_COST - CREDIT_PER_INTERRUPT;
    CONFIGURATION |= ALIGN_STACK;
    HANDLER_PRIORITIES |= LOWEST_FOR_BOTH;
    SYSTICK_RELOAD = PERIOD - 1;
    SYSTICK_VALUE = 0;
    SYSTICK_CONTROL = SYSTICK_ON_PROCESSOR_CLOCK;
    INTERRUPT_CONTROL = PEND_SYSTICK;
}

tactus_result tactus_cortex_run(tactus_date from, tactus_date until)
{
    tactus_mask_interrupts();
    runtime = tactus_start(&tactus_app, tactus_app.memory);
    first = horizon = from - from % GRANULE;
    last = until;
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        stacks[i][0] = STACK_GUARD;
        frame *initial = (frame *)(void *)(stacks[i] + STACK_BYTES / sizeof(uint64_t)) - 1;
        initial->exception_return = RETURN_TO_PROCESS_STACK;
        initial->r0 = (uintptr_t)&workers[i];
        initial->pc = (uintptr_t)run_agent & ~1u;
        initial->status = THUMB_STATE;
        workers[i].saved = initial;
        workers[i].source = tactus_app.agents[i].start.clock->source;
    }
    start_clock();
    tactus_unmask_interrupts();
    while (!stopped) {
        tactus_board_idle();
    }
    SYSTICK_CONTROL = 0;
    __asm__ volatile("" ::: "memory");
    return result;
}
