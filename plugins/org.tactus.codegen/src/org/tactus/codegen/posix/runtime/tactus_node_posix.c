/*
 * One node of a system in real time. The main thread keeps time, each task has a thread at its
 * priority, one more receives from the other nodes, and one prints the trace.
 */
#define _POSIX_C_SOURCE 200809L

#include <time.h>
#include <unistd.h>

#include "tactus_node.h"
#include "tactus_posix.h"
#include "tactus_system_text.h"
#include "tactus_udp.h"

#if TACTUS_NODE < 0
#error "compile this with -DTACTUS_NODE=N, the index of the node"
#endif

#ifndef TACTUS_DEFAULTS_LAST
#define TACTUS_DEFAULT_ON_NODE_START
#define TACTUS_DEFAULT_ON_SEND
#include "tactus_defaults.h"
#endif

#ifndef TACTUS_ROWS
#define TACTUS_ROWS 65536
#endif

#define THIS_NODE tactus_system.nodes[TACTUS_NODE]

typedef struct {
    tactus_time date;
    const char *event, *name, *text;
    double number;
} row;

typedef struct {
    uint32_t sent, received; /* the latest sequence numbers */
    tactus_time sent_before, received_before;
} channel;

static tactus_time until = TACTUS_NO_TIME;
static uint64_t slowdown = 1, origin_ns;
static bool has_priorities = true;
static FILE *trace;

/* It guards all below, and the kernel. */
static pthread_mutex_t lock;
static pthread_cond_t changed, printable, *released;
static channel *channels; /* for each signal */
static row rows[TACTUS_ROWS];
static uint64_t rows_added, rows_printed, rows_dropped;
static bool is_over;

void tactus_port_row(tactus_time now, const char *event, const char *name, const char *text, double number)
{
    if (strcmp(event, "send") == 0) {
        tactus_on_send(name, number);
    }
    if (rows_added - rows_printed == TACTUS_ROWS) {
        rows_dropped++;
        return;
    }
    rows[rows_added++ % TACTUS_ROWS] = (row){ now, event, name, text, number };
    pthread_cond_signal(&printable);
}

void tactus_port_released(const tactus_task *task)
{
    pthread_cond_signal(&released[task - tactus_system.tasks]);
}

/* A signal is sent at most once at a date, and all its listeners get the same number. */
void tactus_port_transmit(size_t node, size_t signal, double value, tactus_time now)
{
    channels[signal].sent += channels[signal].sent_before <= now;
    channels[signal].sent_before = now + 1;
    if (!tactus_udp_send(node, &(tactus_datagram){ signal, channels[signal].sent, now, value })) {
        tactus_port_row(now, "lost", tactus_system.signals[signal].name, tactus_system.nodes[node], 0);
    }
}

/* ---- Time ---------------------------------------------------------------------------------- */

static void run_instant(tactus_time now)
{
    tactus_events_output(now);
    sense_due_rows(now);
    tactus_events_input(now);
}

/* Whoever has the lock first runs the instants that are due, each at its own date. Returns the date. */
static tactus_time catch_up(void)
{
    uint64_t clock = tactus_monotonic_ns();
    tactus_time now = clock < origin_ns ? 0 : (clock - origin_ns) / slowdown;
    while (clock >= origin_ns && next_date() <= now && next_date() < until) {
        run_instant(next_date());
    }
    return now;
}

static void keep_time(void)
{
    while (catch_up() < until && !is_over) {
        tactus_time next = next_date() < until ? next_date() : until;
        tactus_wait_until(&changed, &lock, next > (UINT64_MAX - origin_ns) / slowdown ? UINT64_MAX : origin_ns + next * slowdown);
    }
    is_over = true;
}

static void *run_task(void *argument)
{
    const tactus_task *task = &tactus_system.tasks[(pthread_cond_t *)argument - released];
    pthread_mutex_lock(&lock);
    while (!is_over) {
        if (task->state->job != TACTUS_RELEASED) {
            pthread_cond_wait(argument, &lock);
            continue;
        }
        task->state->executes = true;
        pthread_mutex_unlock(&lock);
        tactus_task_execute(task);
        pthread_mutex_lock(&lock);
        tactus_time now = catch_up();
        if (now >= until) {
            break;
        }
        tactus_task_finish(task, now);
        run_instant(now);
        pthread_cond_signal(&changed);
    }
    pthread_mutex_unlock(&lock);
    return NULL;
}

void tactus_node_sense(size_t sensor, double value)
{
    pthread_mutex_lock(&lock);
    tactus_time now = catch_up();
    if (now > 0 && now < until && sensor < tactus_system.signal_count && tactus_system.signals[sensor].is_sensor) {
        sense_checked(sensor, value, now, "a driver");
        tactus_events_input(now);
        pthread_cond_signal(&changed);
    }
    pthread_mutex_unlock(&lock);
}

/* ---- Messages ------------------------------------------------------------------------------ */

/* One that comes after its date is dropped: it could be taken for that of a later round. So is one that has been overtaken. */
static void take_message(const tactus_datagram *message, tactus_time now)
{
    const char *name = tactus_system.signals[message->signal].name;
    channel *own = &channels[message->signal];
    bool is_new = message->date >= own->received_before;

    if (is_new) {
        if (message->sequence != (uint32_t)(own->received + 1)) {
            tactus_port_row(now, "lost", name, THIS_NODE, 0);
        }
        own->received = message->sequence;
        own->received_before = message->date + 1;
    }
    if (is_new && message->date + tactus_system.latency > now) {
        tactus_time earliest = message->date + tactus_system.latency - tactus_system.latency_spread;
        tactus_time due = tactus_bus_due(TACTUS_NODE, message->signal, message->date, earliest > now ? earliest : now + 1);
        tactus_bus_accept(TACTUS_NODE, message->signal, message->value, due, now);
        pthread_cond_signal(&changed);
    } else {
        tactus_port_row(now, "late", name, THIS_NODE, 0);
    }
}

static void *run_receiver(void *unused)
{
    for (tactus_time now = 0; now < until;) {
        tactus_datagram message;
        bool is_sound = tactus_udp_receive(&message);
        pthread_mutex_lock(&lock);
        now = catch_up();
        /* The sender's clock may be ahead by up to the latency. */
        if (now < until && is_sound && message.date <= now + tactus_system.latency) {
            take_message(&message, now);
        } else if (now < until) {
            tactus_port_row(now, "malformed", THIS_NODE, "", 0);
        }
        pthread_mutex_unlock(&lock);
    }
    return unused;
}

static void *run_printer(void *unused)
{
    pthread_mutex_lock(&lock);
    while (rows_printed < rows_added || !is_over) {
        if (rows_printed == rows_added) {
            pthread_cond_wait(&printable, &lock);
            continue;
        }
        row next = rows[rows_printed++ % TACTUS_ROWS];
        bool is_last = rows_printed == rows_added;
        pthread_mutex_unlock(&lock);
        print_row(trace, next.date, next.event, next.name, next.text, next.number);
        if (is_last) {
            fflush(trace);
        }
        pthread_mutex_lock(&lock);
    }
    pthread_mutex_unlock(&lock);
    return unused;
}

/* ---- Start-up ------------------------------------------------------------------------------ */

static uint64_t wall_clock_ns(void)
{
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    return (uint64_t)time.tv_sec * TACTUS_SECOND + (uint64_t)time.tv_nsec;
}

static bool parse_option(const char *name, const char *value, tactus_time *origin, const char **inputs)
{
    char *end;
    if (strcmp(name, "--inputs") == 0) {
        *inputs = value;
        return true;
    }
    if (strcmp(name, "--slowdown") == 0) {
        slowdown = strtoul(value, &end, 10);
        return *end == '\0' && slowdown >= 1 && slowdown <= 1000000;
    }
    return strcmp(name, "--until") == 0 ? parse_seconds(value, &until)
        : strcmp(name, "--origin") == 0 ? parse_seconds(value, origin)
                                        : strcmp(name, "--node") == 0 && tactus_udp_place(value);
}

static void prepare(int count, char **arguments)
{
    tactus_time origin = TACTUS_NO_TIME;
    const char *inputs = NULL;

    released = calloc(tactus_system.task_count, sizeof *released);
    channels = calloc(tactus_system.signal_count + 1, sizeof *channels);
    trace = fdopen(dup(STDOUT_FILENO), "w");
    if (released == NULL || channels == NULL || !tactus_udp_prepare() || trace == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        refuse("error: there is no memory, or no standard output", "");
    }
    for (int i = 1; i < count; i += 2) {
        if (i + 1 == count || !parse_option(arguments[i], arguments[i + 1], &origin, &inputs)) {
            refuse("options: [--origin SECONDS_SINCE_1970] [--until SECONDS] [--inputs FILE] [--slowdown N] [--node NAME=ADDRESS:PORT]...", "");
        }
    }
    uint64_t wall = wall_clock_ns(), clock = tactus_monotonic_ns();
    if (origin == TACTUS_NO_TIME ? tactus_system.node_count > 1 : origin < wall) {
        refuse("error: give all nodes one date 0 that is still to come, as in --origin $(($(date +%s) + 2))", "");
    }
    origin_ns = clock + (origin == TACTUS_NO_TIME ? TACTUS_SECOND / 100 : origin - wall);
    if (tactus_system.node_count > 1 && !tactus_udp_open()) {
        perror("error: cannot take this node's address");
        exit(USAGE_ERROR);
    }
    open_inputs(inputs);
    tactus_lock_init(&lock);
    tactus_condition_init(&changed);
    tactus_condition_init(&printable);
    fputs("date,event,name,value\n", trace);
}

static pthread_t start_thread(void *(*work)(void *), void *argument, const char *name)
{
    pthread_t thread;
    if (!tactus_start_thread(&thread, work, argument, THIS_NODE, name)) {
        refuse("error: the system has too few threads", "");
    }
    return thread;
}

/* The tasks of a node share a processor. Nodes on one computer get different ones, as far as they go. */
static void start_task(size_t index)
{
    int cpu = tactus_cpu_from_last(TACTUS_NODE) == TACTUS_ANY_CPU ? tactus_cpu_from_last(0) : tactus_cpu_from_last(TACTUS_NODE);
    unsigned long rank = 1;
    for (size_t i = 0; i < tactus_system.task_count; i++) {
        rank += TACTUS_IS_HERE(tactus_system.tasks[i].node) && tactus_system.tasks[i].priority > tactus_system.tasks[index].priority;
    }
    tactus_condition_init(&released[index]);
    pthread_t thread = start_thread(run_task, &released[index], tactus_system.tasks[index].name);
    if (has_priorities && !(tactus_set_rank(thread, rank) && cpu != TACTUS_ANY_CPU && tactus_pin(thread, cpu))) {
        fprintf(stderr, "notice: %s cannot be pinned\n", tactus_system.tasks[index].name);
    }
    pthread_detach(thread);
}

int main(int count, char **arguments)
{
    prepare(count, arguments);
    tactus_events_start();
    tactus_lock_memory();
    /* First, so that it does not inherit a real-time priority. */
    pthread_t printer = start_thread(run_printer, NULL, "the trace");
    size_t own_tasks = 0;
    for (size_t i = 0; i < tactus_system.task_count; i++) {
        own_tasks += TACTUS_IS_HERE(tactus_system.tasks[i].node);
    }
    has_priorities = tactus_take_priorities(own_tasks);
    pthread_mutex_lock(&lock);
    for (size_t i = 0; i < tactus_system.task_count; i++) {
        if (TACTUS_IS_HERE(tactus_system.tasks[i].node)) {
            start_task(i);
        }
    }
    pthread_mutex_unlock(&lock);
    if (tactus_system.node_count > 1) {
        pthread_detach(start_thread(run_receiver, NULL, "the receiver"));
    }
    tactus_lock_stacks();
    tactus_on_node_start();
    pthread_mutex_lock(&lock);
    keep_time();
    pthread_cond_signal(&printable);
    pthread_mutex_unlock(&lock);
    pthread_join(printer, NULL);

    pthread_mutex_lock(&lock);
    if (rows_dropped > 0) {
        fprintf(stderr, "error: %" PRIu64 " rows of the trace found no room; raise TACTUS_ROWS [run.trace]\n", rows_dropped);
    }
    return fflush(trace) != 0 || ferror(trace) ? USAGE_ERROR : rows_dropped > 0;
}
