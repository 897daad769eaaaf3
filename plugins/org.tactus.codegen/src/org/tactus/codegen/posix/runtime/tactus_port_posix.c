/*
 * The POSIX port. The main thread keeps time, each agent has a thread, and one more prints the
 * trace. Among the agents of a core, the highest priority goes to the one whose frame it is, and
 * then to the earliest deadline, unless the system fixes the priorities.
 */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#define TACTUS_PACKED_ONLY

#include <unistd.h>

#include "tactus_journal.h"
#include "tactus_posix_measurements.h"
#include "tactus_posix_options.h"
#include "tactus_schedule.h"

#ifndef TACTUS_DEFAULTS_LAST
#define TACTUS_DEFAULT_ON_OVERRUN
#include "tactus_defaults.h"
#endif

/* A build of the user's own may pass the size without the prefix. */
#if !defined(TACTUS_JOURNAL_BYTES) && defined(JOURNAL_BYTES)
#define TACTUS_JOURNAL_BYTES JOURNAL_BYTES
#elif !defined(TACTUS_JOURNAL_BYTES)
#define TACTUS_JOURNAL_BYTES (16 << 20)
#endif

typedef struct {
    uint64_t count, total_ns, longest_ns;
} statistic;

typedef struct {
    pthread_t thread;
    pthread_cond_t started;
    unsigned long rank;
    bool has_frame;
    tactus_action *action; /* NULL unless one is under way */
    tactus_overrun due;    /* what an overrun of it would be */
    tactus_entry *entry;
    bool abandoned;
    statistic execution, response;
} worker;

static const tactus_packed_schedule *const schedule = &tactus_app_packed_schedule;
static FILE *trace;

/* It guards all below, and the runtime. */
static pthread_mutex_t lock;
static pthread_cond_t finished, printable;
static worker *workers;
static tactus_date now;
static uint64_t origin_ns;
static uint64_t frame_end_ns = UINT64_MAX; /* the next at which a core may change hands */
static statistic lateness;
static bool stopping, all_printable, failed;

static void record(statistic *into, uint64_t ns)
{
    into->count++;
    into->total_ns += ns;
    into->longest_ns = ns > into->longest_ns ? ns : into->longest_ns;
}

/* From the origin, never from the instant before, so that delays do not add up. */
static uint64_t time_of(tactus_date date)
{
    tactus_date ticks = date > from ? date - from : 0;
    return ticks > (UINT64_MAX - origin_ns) / tick_ns ? UINT64_MAX : origin_ns + ticks * tick_ns;
}

/* ---- Actions ------------------------------------------------------------------------------- */

/* When the source of an action has a tick. The inputs tell for a further source. */
static tactus_date date_of(const tactus_action *action, tactus_date tick)
{
    size_t index = tactus_app.agents[action->agent].start.clock->source;
    const tactus_source_state *source = &action->runtime->sources[index];
    return index == 0 ? tick : date_after_ticks(index, tick - source->date + (source->ticking ? 0 : 1));
}

/* Among equal deadlines the later start goes first, so that a long action does not hold a short one up. */
static bool goes_before(const worker *one, const worker *other)
{
    if (one->has_frame != other->has_frame) {
        return one->has_frame;
    }
    return one->due.date != other->due.date ? one->due.date < other->due.date : one->due.start > other->due.start;
}

static void follow_tables(void)
{
    uint64_t time = tactus_monotonic_ns();
    frame_end_ns = UINT64_MAX;
    for (size_t i = 0; has_priorities && schedule->core_count > 0 && i < tactus_app.agent_count; i++) {
        const tactus_packed_core *core = &schedule->cores[schedule->core_of[i]];
        if (workers[i].action != NULL && core->code != NULL && now >= from) {
            tactus_turn turn = tactus_packed_turn_at(core, now, time - time_of(now), tick_ns);
            workers[i].has_frame = turn.agent == i;
            frame_end_ns = time + turn.left_ns < frame_end_ns ? time + turn.left_ns : frame_end_ns;
        }
    }
}

static void rank_workers(void)
{
    follow_tables();
    for (size_t i = 0; has_priorities && schedule->rank_of == NULL && i < tactus_app.agent_count; i++) {
        unsigned long rank = 1;
        for (size_t other = 0; workers[i].action != NULL && other < tactus_app.agent_count; other++) {
            rank += workers[other].action != NULL && goes_before(&workers[other], &workers[i]) ? 1 : 0;
        }
        if (workers[i].action != NULL && workers[i].rank != rank) {
            workers[i].rank = rank;
            tactus_set_rank(workers[i].thread, rank);
        }
    }
}

void tactus_port_start(tactus_action *action)
{
    worker *own = &workers[action->agent];
    if (!stopping) {
        own->action = action;
        own->due = (tactus_overrun){ action->agent, tactus_action_names[action->agent][action->resume], now,
                                     date_of(action, action->constraint) };
        own->entry = traces ? tactus_journal_action(now, action->agent) : NULL;
        pthread_cond_signal(&own->started);
    }
}

void tactus_port_release(tactus_action *action)
{
    worker *own = &workers[action->agent];
    pthread_mutex_lock(&lock);
    if (own->action != NULL) {
        own->due.date = date_of(action, action->constraint);
        rank_workers();
    }
    pthread_mutex_unlock(&lock);
}

static void finish(worker *own, uint64_t execution_ns)
{
    measure_action(own->action, execution_ns);
    tactus_finish(own->action);
    tactus_journal_end(own->entry, date_of(own->action, own->action->end));
    own->action = NULL;
    record(&own->execution, execution_ns);
    if (own->due.start >= from) {
        record(&own->response, tactus_monotonic_ns() - time_of(own->due.start));
    }
    pthread_cond_signal(&printable);
    if (own->due.start < from || own->due.date >= until || stopping) {
        pthread_cond_signal(&finished);
    }
}

static void *run_agent(void *argument)
{
    worker *own = argument;
    pthread_mutex_lock(&lock);
    while (!own->abandoned) {
        tactus_action *action = own->action;
        if (action == NULL) {
            pthread_cond_wait(&own->started, &lock);
            continue;
        }
        pthread_mutex_unlock(&lock);
        uint64_t before = tactus_thread_ns();
        tactus_execute(action);
        uint64_t spent = tactus_thread_ns() - before;
        pthread_mutex_lock(&lock);
        if (!own->abandoned) {
            finish(own, spent);
        }
    }
    pthread_mutex_unlock(&lock);
    return NULL;
}

/* A thread cannot be stopped safely. It runs on, on data that nobody reads any more. */
static void abandon(worker *own)
{
    measure_overrun(own->action);
    own->abandoned = true;
    own->action = NULL;
    tactus_demote(own->thread);
    tactus_journal_end(own->entry, TACTUS_NEVER);
}

void tactus_port_sample(tactus_runtime *runtime, size_t temporal, const void *value, const void *previous)
{
    (void)runtime;
    if (traces && !stopping) {
        tactus_journal_sample(now, temporal, value, previous);
    }
}

void tactus_port_overflow(tactus_runtime *runtime, size_t stream, size_t agent)
{
    (void)runtime;
    if (!stopping) {
        tactus_journal_overflow(now, stream, agent);
    }
    stopping = true;
}

/* ---- Time ---------------------------------------------------------------------------------- */

/* The action under way with the earliest deadline, or NULL. */
static worker *most_urgent(void)
{
    worker *found = NULL;
    for (worker *each = workers; each < workers + tactus_app.agent_count; each++) {
        found = each->action != NULL && (found == NULL || each->due.date < found->due.date) ? each : found;
    }
    return found;
}

static void run_instant(tactus_runtime *runtime, tactus_date date)
{
    now = date;
    if (date >= from) {
        record(&lateness, tactus_monotonic_ns() - time_of(date));
    }
    tactus_tick(runtime, 0, date);
    apply_rows(runtime, date);
    tactus_step(runtime);
    rank_workers();
    stopping = stopping || tactus_journal_is_full();
}

/* One may have kept others from their deadline, so all are reported. */
static void report_overruns(tactus_date date)
{
    for (worker *late = most_urgent(); late != NULL && late->due.date == date; late = most_urgent()) {
        abandon(late);
        tactus_journal_overrun(&late->due);
        failed = tactus_on_overrun(&late->due) == TACTUS_STOP || failed;
    }
}

/* At the end, the actions under way still have until their deadlines. */
static void keep_time(tactus_runtime *runtime)
{
    for (bool has_origin = false; !failed;) {
        worker *urgent = most_urgent();
        tactus_date instant = tactus_next_event(runtime, 0) < pending.date ? tactus_next_event(runtime, 0) : pending.date;
        bool goes_on = instant < until && !stopping;
        bool is_deadline = urgent != NULL && (!goes_on || urgent->due.date <= instant);
        tactus_date date = is_deadline ? urgent->due.date : instant;

        if (!goes_on && !is_deadline) {
            return;
        }
        if (!has_origin && date >= from && !(is_deadline && date == from)) {
            origin_ns = tactus_monotonic_ns();
            has_origin = true;
        }
        if (is_deadline && date <= from) {
            pthread_cond_wait(&finished, &lock);
        } else if (has_origin && tactus_monotonic_ns() < time_of(date)) {
            tactus_wait_until(&finished, &lock, frame_end_ns < time_of(date) ? frame_end_ns : time_of(date));
            if (tactus_monotonic_ns() >= frame_end_ns) {
                rank_workers();
            }
        } else if (is_deadline) {
            report_overruns(date);
        } else {
            run_instant(runtime, date);
        }
        pthread_cond_signal(&printable);
    }
}

/* ---- The trace and the report -------------------------------------------------------------- */

static void *run_printer(void *unused)
{
    pthread_mutex_lock(&lock);
    for (const tactus_entry *entry; (entry = tactus_journal_peek()) != NULL || !all_printable;) {
        pthread_mutex_unlock(&lock);
        if (entry != NULL) {
            tactus_journal_print(trace, entry);
        } else {
            fflush(trace);
        }
        pthread_mutex_lock(&lock);
        if (entry != NULL) {
            tactus_journal_drop();
        } else if (tactus_journal_peek() == NULL && !all_printable) {
            pthread_cond_wait(&printable, &lock);
        }
        stopping = stopping || ferror(trace);
    }
    pthread_mutex_unlock(&lock);
    return unused;
}

static void print_statistic(const char *what, const statistic *of)
{
    double mean = of->count == 0 ? 0 : (double)of->total_ns / (double)of->count;
    fprintf(stderr, "%s mean %.0f us, longest %.0f us", what, mean / 1e3, (double)of->longest_ns / 1e3);
}

static void report(void)
{
    fprintf(stderr, "%" PRIu64 " instants; ", lateness.count);
    print_statistic("jitter", &lateness);
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        fprintf(stderr, "\n%s: %" PRIu64 " actions; ", tactus_app.agents[i].name, workers[i].execution.count);
        print_statistic("execution", &workers[i].execution);
        print_statistic("; response", &workers[i].response);
    }
    fputc('\n', stderr);
}

/* ---- Start-up ------------------------------------------------------------------------------ */

/* The first core is the last processor, which the system tends to leave alone. */
static int processor_of(size_t agent)
{
    size_t core = schedule->core_count == 0 ? 0 : schedule->core_of[agent];
    int cpu = tactus_cpu_from_last(core);
    if (cpu == TACTUS_ANY_CPU && schedule->core_count > 0) {
        fprintf(stderr, "notice: there is no processor for core %s, so agent %s is not pinned\n",
                schedule->cores[core].name, tactus_app.agents[agent].name);
    }
    return cpu;
}

/* Without priorities, agents on one processor would only be in each other's way. */
static void start_workers(void)
{
    size_t ranks = schedule->rank_of == NULL ? tactus_app.agent_count : 0;
    for (size_t i = 0; schedule->rank_of != NULL && i < tactus_app.agent_count; i++) {
        ranks = schedule->rank_of[i] < ranks ? ranks : schedule->rank_of[i] + 1;
    }
    has_priorities = has_priorities && tactus_take_priorities(ranks);
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        worker *own = &workers[i];
        int cpu = pins[i] == TACTUS_ANY_CPU && has_priorities ? processor_of(i) : pins[i];
        tactus_condition_init(&own->started);
        if (!tactus_start_thread(&own->thread, run_agent, own, tactus_app.agents[i].place, tactus_app.agents[i].name)) {
            refuse("error: the system has no thread for each agent");
        }
        if (has_priorities && schedule->rank_of != NULL) {
            tactus_set_rank(own->thread, schedule->rank_of[i] + 1);
        }
        pthread_detach(own->thread);
        if (cpu != TACTUS_ANY_CPU && !tactus_pin(own->thread, cpu)) {
            fprintf(stderr, "notice: agent %s cannot be pinned to processor %d\n", tactus_app.agents[i].name, cpu);
        }
    }
}

static void prepare(int count, char **arguments)
{
    void *journal = malloc(TACTUS_JOURNAL_BYTES);
    workers = calloc(tactus_app.agent_count + 1, sizeof *workers);
    trace = fdopen(dup(STDOUT_FILENO), "w");
    /* What host functions print goes to standard error, so that the trace stays a CSV file. */
    if (journal == NULL || workers == NULL || trace == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        refuse("error: there is no memory, or no standard output");
    }
    parse_options(count, arguments);
    open_inputs();
    open_measurements();
    tactus_journal_open(journal, TACTUS_JOURNAL_BYTES);
    tactus_lock_init(&lock);
    tactus_condition_init(&finished);
    tactus_condition_init(&printable);
    fputs(traces ? TACTUS_TRACE_HEADER : "", trace);
}

int main(int count, char **arguments)
{
    pthread_t printer;

    prepare(count, arguments);
    tactus_lock_memory();
    /* First, so that it does not inherit a real-time priority. */
    if (pthread_create(&printer, NULL, run_printer, NULL) != 0) {
        refuse("error: the system has no thread for the trace");
    }
    pthread_mutex_lock(&lock);
    start_workers();
    tactus_lock_stacks();
    if (tactus_app.source_count > 0) {
        keep_time(tactus_start(&tactus_app, tactus_app.memory));
    }
    for (worker *rest = most_urgent(); rest != NULL; rest = most_urgent()) {
        abandon(rest);
    }
    all_printable = true;
    pthread_cond_signal(&printable);
    pthread_mutex_unlock(&lock);
    pthread_join(printer, NULL);

    pthread_mutex_lock(&lock);
    int status = tactus_journal_close(trace);
    report();
    return write_measurements() || status != 0 ? status : TACTUS_USAGE_ERROR;
}
