/* All nodes of a system in virtual time, with execution times and latencies drawn as the simulator draws them. */
#define _POSIX_C_SOURCE 200809L

#include <unistd.h>

#include "tactus_system_text.h"

static FILE *trace;
static tactus_time *left;           /* for each task, the execution time that its job still needs */
static const tactus_task **running; /* for each node */

void tactus_port_row(tactus_time now, const char *event, const char *name, const char *text, double number)
{
    print_row(trace, now, event, name, text, number);
}

/* SplitMix64, of Steele, Lea and Flood. */
static tactus_time draw(uint64_t key, tactus_time least, tactus_time most)
{
    uint64_t bits = key * 0x9e3779b97f4a7c15u;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9u;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebu;
    return least + (bits ^ bits >> 31) % (most - least + 1);
}

void tactus_port_released(const tactus_task *task)
{
    size_t index = (size_t)(task - tactus_system.tasks);
    left[index] = draw(((tactus_system.seed * tactus_system.task_count + index) << 32) + task->state->jobs + 1, task->best, task->worst);
}

void tactus_port_transmit(size_t node, size_t signal, double value, tactus_time now)
{
    uint64_t route = (tactus_system.seed * tactus_system.signal_count + signal) * tactus_system.node_count + node;
    tactus_time latency = draw(~route * 0xd1342543de82ef95u + now, tactus_system.latency - tactus_system.latency_spread, tactus_system.latency);
    tactus_bus_accept(node, signal, value, tactus_bus_due(node, signal, now, now + latency), now);
}

static tactus_time next_instant(tactus_time now)
{
    tactus_time next = next_date();
    for (size_t node = 0; node < tactus_system.node_count; node++) {
        if (running[node] != NULL && now + left[running[node] - tactus_system.tasks] < next) {
            next = now + left[running[node] - tactus_system.tasks];
        }
    }
    return next;
}

static void run_instant(tactus_time now, tactus_time elapsed)
{
    for (size_t i = 0; i < tactus_system.task_count; i++) {
        const tactus_task *task = &tactus_system.tasks[i];
        if (running[task->node] == task && (left[i] -= elapsed) == 0) {
            tactus_task_execute(task);
            tactus_task_finish(task, now);
        }
    }
    tactus_events_output(now);
    sense_due_rows(now);
    tactus_events_input(now);
    for (size_t node = 0; node < tactus_system.node_count; node++) {
        if (running[node] != tactus_task_urgent(node)) {
            running[node] = tactus_task_urgent(node);
            tactus_port_row(now, "run", tactus_system.nodes[node], running[node] == NULL ? "" : running[node]->name, 0);
        }
    }
}

int main(int count, char **arguments)
{
    const char *inputs = NULL;
    tactus_time until = TACTUS_NO_TIME;
    bool is_right = count % 2 == 1;

    for (int i = 1; is_right && i < count; i += 2) {
        inputs = strcmp(arguments[i], "--inputs") == 0 ? arguments[i + 1] : inputs;
        is_right = inputs == arguments[i + 1] || (strcmp(arguments[i], "--until") == 0 && parse_seconds(arguments[i + 1], &until));
    }
    if (!is_right || until == TACTUS_NO_TIME) {
        refuse("options: --until SECONDS [--inputs FILE]", "");
    }
    left = calloc(tactus_system.task_count, sizeof *left);
    running = calloc(tactus_system.node_count, sizeof *running);
    trace = fdopen(dup(STDOUT_FILENO), "w");
    /* What host functions print goes to standard error, so that the trace stays a CSV file. */
    if (left == NULL || running == NULL || trace == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        refuse("error: there is no memory, or no standard output", "");
    }
    setvbuf(stdout, NULL, _IONBF, 0);
    open_inputs(inputs);
    fputs("date,event,name,value\n", trace);
    tactus_events_start();
    for (tactus_time before = 0, now = next_instant(0); now < until && !ferror(trace); before = now, now = next_instant(now)) {
        run_instant(now, now - before);
    }
    if (fflush(trace) != 0 || ferror(trace)) {
        refuse("error: cannot write the trace", "");
    }
    return 0;
}
