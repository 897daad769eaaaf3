/*
 * See tactus_cortex_m.h. SysTick runs the instants, and PendSV gives the processor to the action
 * whose frame it is, or else to that with the earliest deadline or the highest fixed priority. Both
 * handlers have the lowest priority, so neither interrupts the other.
 *
 * Each agent has its own stack. One stack would not do: after a release, an action may have to give
 * way to the one that it had preempted.
 */
#if !defined(__ARM_ARCH_7M__) && !defined(__ARM_ARCH_7EM__)
#error "this port is for ARMv7-M"
#endif

#define TACTUS_PORT_CORTEX_M
#define TACTUS_PACKED_ONLY

#include "tactus_cortex_m.h"

#include "tactus_cortex_clock.h"
#include "tactus_cortex_stacks.h"
#include "tactus_journal.h"
#include "tactus_schedule.h"

#ifndef TACTUS_DEFAULTS_LAST
#define TACTUS_DEFAULT_ON_OVERRUN
#include "tactus_defaults.h"
#endif

#define INTERRUPT_CONTROL TACTUS_REGISTER(0xE000ED04)
#define CONFIGURATION_CONTROL TACTUS_REGISTER(0xE000ED14)
#define HANDLER_PRIORITIES TACTUS_REGISTER(0xE000ED20)
#define FAULT_STATUS TACTUS_REGISTER(0xE000ED28)

#define PEND_SWITCH (1u << 28)
#define PEND_SYSTICK (1u << 26)
#define ALIGN_STACK (1u << 9)
#define LOWEST_FOR_BOTH 0xFFFF0000u
#define MPU_REFUSED_DATA 0x32u
#define RETURN_TO_PROCESS_STACK 0xFFFFFFFDu
#define THUMB_STATE (1u << 24)

/* Bit 4 of the return value is clear when the processor has made room for s0 to s15. The rest are ours to save. */
#ifdef __ARM_FP
#define IF_FLOATING(instruction) "tst lr, #16\n it eq\n " instruction "\n"
#else
#define IF_FLOATING(instruction)
#endif

/* What PendSV saves, and above it what the processor saves, until an agent has used floating point. */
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

static worker workers[TACTUS_AGENTS];
static worker idle;
static worker *current = &idle;

static tactus_runtime *runtime;
static tactus_date now, first, last;
static tactus_date horizon; /* the next multiple of the granule whose time has not been used */
static tactus_result result;
static volatile bool stopped;

tactus_date tactus_cortex_late = TACTUS_NEVER;

/* Among equal deadlines the later start goes first, so that a long action does not hold a short one up. */
static worker *most_urgent(void)
{
    worker *found = &idle;
    for (worker *each = workers; each < workers + TACTUS_AGENTS; each++) {
        if (each->action != NULL
            && (found == &idle || each->urgency < found->urgency || (each->urgency == found->urgency && each->start > found->start))) {
            found = each;
        }
    }
    return found;
}

/*
 * Nobody knows when a further source will tick. Under a system, its deadline is the earliest that its tick length
 * allows, as the analysis assumes. Otherwise its actions go first.
 */
static tactus_date urgency_of(const worker *own, const tactus_action *action)
{
#ifdef TACTUS_DEPLOYED
    const tactus_packed_schedule *schedule = &tactus_app_packed_schedule;
    if (schedule->rank_of != NULL) {
        return schedule->rank_of[action->agent];
    }
    if (own->source != 0) {
        uint64_t left_ns = (action->constraint - action->start) * tactus_app.sources[own->source].tick_ns;
        return own->start + (left_ns + schedule->tick_ns - 1) / schedule->tick_ns;
    }
#endif
    return own->source == 0 ? action->constraint : 0;
}

__attribute__((noinline)) static void take_constraint(worker *own, const tactus_action *action)
{
    own->constraint = action->constraint;
    own->urgency = urgency_of(own, action);
    INTERRUPT_CONTROL = PEND_SWITCH;
}

static void leave(worker *own, tactus_date end)
{
    if (TACTUS_TRACE) {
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
    for (worker *each = workers; each < workers + TACTUS_AGENTS; each++) {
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
        if (TACTUS_TRACE) {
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
    if (TACTUS_TRACE && now < last) {
        tactus_journal_sample(now, temporal, value, previous);
    }
}

void tactus_port_overflow(tactus_runtime *unused, size_t stream, size_t agent)
{
    (void)unused;
    if (TACTUS_TRACE && now < last) {
        tactus_journal_overflow(now, stream, agent);
    }
    wind_down(TACTUS_STREAM_OVERFLOW, agent);
}

static void tactus_run_agent(worker *own)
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
    tactus_turn turn = tactus_packed_turn_at(tactus_app_packed_schedule.cores, now, ns_into_granule(), TACTUS_TICK_NS);
    if (turn.left_ns <= (PERIOD_CYCLES + 1) * NS_PER_SECOND / TACTUS_PROCESSOR_HZ) {
        tactus_board_alarm((uint32_t)(turn.left_ns * TACTUS_PROCESSOR_HZ / NS_PER_SECOND) + 1);
    }
    return turn.agent != TACTUS_NOBODY && workers[turn.agent].action != NULL ? &workers[turn.agent] : urgent;
}

__attribute__((used)) frame *tactus_switch(frame *saved);

frame *tactus_switch(frame *saved)
{
    current->saved = saved;
    if (current != &idle && has_overflowed((size_t)(current - workers), saved)) {
        stop(TACTUS_STACK_OVERFLOW, (size_t)(current - workers));
    }
    current = most_urgent();
    if (TACTUS_TABLE && current != &idle && tactus_app_packed_schedule.core_count > 0
        && tactus_app_packed_schedule.cores->code != NULL) {
        current = by_table(current);
    }
    if (current != &idle) {
        guard_stack((size_t)(current - workers));
    }
    return current->saved;
}

tactus_result tactus_cortex_fault(void)
{
    void *process_stack;
    __asm__ volatile("mrs %0, psp" : "=r"(process_stack));
    size_t agent = current == &idle ? TACTUS_NOBODY : (size_t)(current - workers);
    bool is_overflow = current != &idle && ((FAULT_STATUS & MPU_REFUSED_DATA) != 0 || has_overflowed(agent, process_stack));
    result.outcome = TACTUS_DONE; /* A fault outweighs an earlier cause. */
    stop(is_overflow ? TACTUS_STACK_OVERFLOW : TACTUS_FAULT, agent);
    return result;
}

/* The idle loop is on the main stack, and the agents are on the process stack. */
__attribute__((naked)) void PendSV_Handler(void)
{
    __asm__ volatile("tst lr, #4\n"
                     "bne 1f\n"
                     IF_FLOATING("vpusheq {s16-s31}")
                     "push {r3-r11, lr}\n"
                     "mov r0, sp\n"
                     "b 2f\n"
                     "1: mrs r0, psp\n"
                     IF_FLOATING("vstmdbeq r0!, {s16-s31}")
                     "stmdb r0!, {r3-r11, lr}\n"
                     "2: bl tactus_switch\n"
                     "ldmia r0!, {r3-r11, lr}\n"
                     IF_FLOATING("vldmiaeq r0!, {s16-s31}")
                     "tst lr, #4\n"
                     "ite eq\n"
                     "moveq sp, r0\n"
                     "msrne psp, r0\n"
                     "bx lr\n");
}

/* ---- Time ---------------------------------------------------------------------------------- */

/* An action that overruns never gets the processor again. It may have kept others from theirs, so all are reported. */
static void check_deadlines(void)
{
    size_t at_fault = TACTUS_AGENTS;
    for (size_t i = 0; i < TACTUS_AGENTS; i++) {
        worker *own = &workers[i];
        const tactus_source_state *source = &runtime->sources[own->source];
        if (own->action != NULL && source->ticking && own->constraint <= source->date) {
            tactus_overrun overrun = { i, tactus_action_names[i][own->resume], own->start, now };
            leave(own, TACTUS_NEVER);
            if (TACTUS_TRACE) {
                tactus_journal_overrun(&overrun);
            }
            if (tactus_on_overrun(&overrun) == TACTUS_STOP) {
                at_fault = i;
            }
        }
    }
    if (at_fault != TACTUS_AGENTS) {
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
    if (TACTUS_TRACE && tactus_journal_is_full()) {
        wind_down(TACTUS_TRACE_OVERFLOW, 0);
    }
}

#if TACTUS_TABLE
void tactus_cortex_alarm(void)
{
    INTERRUPT_CONTROL = PEND_SWITCH;
}
#endif

void SysTick_Handler(void)
{
    bool is_busy = most_urgent() != &idle;
    tactus_date next = tactus_next_event(runtime, 0);

    set_next_period();
    if (TACTUS_TABLE) {
        INTERRUPT_CONTROL = PEND_SWITCH;
    }
    if (!is_busy && (last == 0 || (next < horizon ? next : horizon) >= last)) {
        stopped = true;
    } else if (horizon == first && (is_busy || next < first)) {
        /* Before the clock starts, each instant waits for the actions of the one before. */
        if (!is_busy) {
            run_instant(next);
        }
    } else if (count_period()) {
        run_instant(horizon);
        horizon += TACTUS_GRANULE;
        /* SysTick keeps one interrupt waiting, and cannot tell whether it has lost more. */
        if ((INTERRUPT_CONTROL & PEND_SYSTICK) != 0) {
            tactus_cortex_late = now;
        }
    }
}

tactus_result tactus_cortex_run(tactus_date from, tactus_date until)
{
    tactus_mask_interrupts();
    tactus_enable_floating_point();
    prepare_stacks();
    runtime = tactus_start(&tactus_app, tactus_app.memory);
    first = horizon = from - from % TACTUS_GRANULE;
    last = until;
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        frame *initial = (frame *)top_of_stack(i) - 1;
        initial->exception_return = RETURN_TO_PROCESS_STACK;
        initial->r0 = (uintptr_t)&workers[i];
        initial->pc = (uintptr_t)tactus_run_agent & ~1u;
        initial->status = THUMB_STATE;
        workers[i].saved = initial;
        workers[i].source = tactus_app.agents[i].start.clock->source;
    }
    CONFIGURATION_CONTROL |= ALIGN_STACK;
    HANDLER_PRIORITIES |= LOWEST_FOR_BOTH;
    start_systick();
    INTERRUPT_CONTROL = PEND_SYSTICK;
    tactus_unmask_interrupts();
    while (!stopped) {
        tactus_board_idle();
    }
    SYSTICK_CONTROL = 0;
    __asm__ volatile("" ::: "memory");
    return result;
}
