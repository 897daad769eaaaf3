/*
 * The virtual-time port: it jumps from event to event, runs each action the moment it starts, and
 * prints the trace.
 *
 *     PROGRAM --until DATE [--inputs FILE] [--action-timeout SECONDS] [--trace on|off]
 */
#if defined(__unix__) || defined(__APPLE__)
#define HAS_POSIX 1
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <signal.h>
#include <unistd.h>
#endif

#include "tactus_inputs.h"
#include "tactus_trace.h"

static FILE *trace;
static bool traces = true;
static tactus_date now;
static const tactus_action *volatile running;

/* ---- Actions that crash, fail an assertion or never end ------------------------------------ */

#ifdef HAS_POSIX
static volatile sig_atomic_t seconds_in_action;
static volatile sig_atomic_t action_timeout;

/* It stops the program, and never from inside a write to the trace, so it may use stdio. */
static void abandon_action(const char *what, const char *code)
{
    const tactus_agent *agent = &tactus_app.agents[running->agent];
    fflush(trace);
    fprintf(stderr, "%s: error: at date %" PRIu64 ", agent %s %s; 'tactus simulate' may show where [%s]\n",
            agent->place, now, agent->name, what, code);
    _Exit(TACTUS_MODEL_ERROR);
}

static void on_signal(int number)
{
    if (number == SIGALRM) {
        if (running != NULL && ++seconds_in_action > action_timeout) {
            abandon_action("has not reached an advance within --action-timeout", "sim.endless");
        }
        alarm(1);
    } else if (running != NULL) {
        abandon_action(number == SIGFPE ? "divides by zero" : number == SIGABRT ? "aborts" : "crashes", "sim.fault");
    } else {
        signal(number, SIG_DFL);
    }
}

static void assertion_failed(const char *condition, const char *file, unsigned line)
{
    fflush(NULL);
    fprintf(stderr, "%s:%u: error: ", file, line);
    if (running != NULL) {
        fprintf(stderr, "at date %" PRIu64 ", in agent %s, ", now, tactus_app.agents[running->agent].name);
    }
    fprintf(stderr, "the assertion '%s' is false [sim.assert]\n", condition);
    _Exit(TACTUS_MODEL_ERROR);
}

/* The C library's assert calls this function. It is weak, because the user's C may have its own. */
#ifdef __APPLE__
__attribute__((weak)) void __assert_rtn(const char *function, const char *file, int line, const char *condition)
#else
__attribute__((weak)) void __assert_fail(const char *condition, const char *file, unsigned line, const char *function)
#endif
{
    (void)function;
    assertion_failed(condition, file, (unsigned)line);
}

static void prepare_process(tactus_date timeout)
{
    struct sigaction handler = { .sa_flags = SA_RESTART };
    FILE *own = fdopen(dup(STDOUT_FILENO), "w");

    /*
     * What host functions print goes to standard error, so that the trace stays a CSV file. Without a
     * buffer, it keeps its order with what they print there, and a crash loses none of it.
     */
    if (own != NULL && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0) {
        trace = own;
        setvbuf(stdout, NULL, _IONBF, 0);
    }
    handler.sa_handler = on_signal;
    sigemptyset(&handler.sa_mask);
    sigaction(SIGFPE, &handler, NULL);
    sigaction(SIGSEGV, &handler, NULL);
    sigaction(SIGILL, &handler, NULL);
    sigaction(SIGABRT, &handler, NULL);
    if (timeout > 0 && timeout < SIG_ATOMIC_MAX) {
        action_timeout = (sig_atomic_t)timeout;
        sigaction(SIGALRM, &handler, NULL);
        alarm(1);
    }
}
#else
static int seconds_in_action;

static void prepare_process(tactus_date timeout)
{
    (void)timeout;
}
#endif

/* ---- The port ------------------------------------------------------------------------------ */

void tactus_port_start(tactus_action *action)
{
    seconds_in_action = 0;
    running = action;
    tactus_execute(action);
    running = NULL;
    tactus_finish(action);
    if (traces) {
        size_t source = tactus_app.agents[action->agent].start.clock->source;
        tactus_date end = source == 0 ? action->end : date_after_ticks(source, action->end - action->start);
        tactus_trace_action(trace, now, action->agent, end);
    }
}

/* In virtual time an action takes none, so more of it changes nothing. */
void tactus_port_release(tactus_action *action)
{
    (void)action;
}

void tactus_port_sample(tactus_runtime *runtime, size_t index, const void *value, const void *previous)
{
    (void)runtime;
    if (traces) {
        tactus_trace_sample(trace, now, index, value, previous);
    }
}

void tactus_port_overflow(tactus_runtime *runtime, size_t index, size_t agent)
{
    (void)runtime;
    fflush(trace);
    tactus_report_overflow(now, index, agent);
    exit(TACTUS_MODEL_ERROR);
}

static void run_until(tactus_runtime *runtime, tactus_date until)
{
    while (tactus_app.source_count > 0 && !(traces && ferror(trace))) {
        tactus_date next = tactus_next_event(runtime, 0);
        now = pending.date < next ? pending.date : next;
        if (now >= until) {
            return;
        }
        tactus_tick(runtime, 0, now);
        apply_rows(runtime, now);
        tactus_step(runtime);
    }
}

int main(int count, char **arguments)
{
    tactus_date until = TACTUS_NEVER, timeout = 0;
    bool understood = count % 2 == 1;

    trace = stdout;
    for (int i = 1; understood && i < count; i += 2) {
        if (strcmp(arguments[i], "--inputs") == 0) {
            inputs_path = arguments[i + 1];
        } else if (strcmp(arguments[i], "--trace") == 0) {
            traces = strcmp(arguments[i + 1], "off") != 0;
            understood = !traces || strcmp(arguments[i + 1], "on") == 0;
        } else if (strcmp(arguments[i], "--action-timeout") == 0) {
            understood = parse_count(arguments[i + 1], &timeout);
        } else {
            understood = strcmp(arguments[i], "--until") == 0 && parse_count(arguments[i + 1], &until);
        }
    }
    if (!understood || until == TACTUS_NEVER) {
        fprintf(stderr, "usage: %s --until TICKS [--inputs FILE] [--action-timeout SECONDS] [--trace on|off]\n",
                arguments[0]);
        return TACTUS_USAGE_ERROR;
    }
    open_inputs();
    prepare_process(timeout);
    fputs(traces ? TACTUS_TRACE_HEADER : "", trace);
    run_until(tactus_start(&tactus_app, tactus_app.memory), until);
    return tactus_trace_close(trace);
}
