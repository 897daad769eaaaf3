/*
 * The virtual-time port: it jumps from event to event, runs each action the moment it starts, and
 * prints the trace.
 *
 *     PROGRAM --until DATE [--inputs FILE] [--action-timeout SECONDS]
 *
 * FILE is plain CSV: the header, then rows `date,signal,value` in the order of their dates.
 */
#if defined(__unix__) || defined(__APPLE__)
#define HAS_POSIX 1
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <signal.h>
#include <unistd.h>
#endif

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "tactus_port.h"
#include "tactus_value.h"

enum { MODEL_ERROR = 1, USAGE_ERROR = 2, ROW_SIZE = 1024 };

typedef struct {
    tactus_date date; /* TACTUS_NEVER past the last row */
    long position;    /* of the row in its file */
    char *signal, *value;
    char text[ROW_SIZE];
} row;

static FILE *trace;
static FILE *inputs;
static const char *inputs_path;
static row pending = { .date = TACTUS_NEVER };
static tactus_date now;
static const tactus_action *volatile running;

static void stop(int status)
{
    fflush(trace);
    exit(status);
}

static bool parse_count(const char *text, tactus_date *count)
{
    char *end;
    *count = strtoull(text, &end, 10);
    return text[0] >= '0' && text[0] <= '9' && *end == '\0' && *count <= INT64_MAX;
}

/* ---- Inputs -------------------------------------------------------------------------------- */

static void refuse_row(const row *wrong, const char *why)
{
    fprintf(stderr, "%s: error: the row '%s,%s,%s' %s [inputs.format]\n", inputs_path, wrong->text, wrong->signal,
            wrong->value, why);
    stop(USAGE_ERROR);
}

/* Ends a cell at its comma, and returns the next cell. */
static char *split_cell(char *cell)
{
    char *end = cell + strcspn(cell, ",");
    if (*end == ',') {
        *end++ = '\0';
    }
    return end;
}

static void read_row(row *next)
{
    do {
        next->position = ftell(inputs);
        if (fgets(next->text, ROW_SIZE, inputs) == NULL) {
            next->date = TACTUS_NEVER;
            return;
        }
        next->text[strcspn(next->text, "\r\n")] = '\0';
    } while (next->text[0] == '\0' || (next->position == 0 && strncmp(next->text, "date,signal", 11) == 0));
    next->signal = split_cell(next->text);
    next->value = split_cell(next->signal);
    if (!parse_count(next->text, &next->date) || next->date < now) {
        refuse_row(next, "needs a date in ticks, and none below that of an earlier row");
    }
}

static void apply_row(tactus_runtime *runtime, const row *input)
{
    size_t length = strcspn(input->signal, ".[");
    for (size_t i = 1; i < tactus_app.source_count; i++) {
        if (strcmp(tactus_app.sources[i].name, input->signal) == 0) {
            if (runtime->sources[i].ticking) {
                refuse_row(input, "is a second tick at one date");
            }
            tactus_tick(runtime, i, runtime->sources[i].date);
            return;
        }
    }
    for (size_t i = 0; i < tactus_app.temporal_count; i++) {
        const tactus_temporal *temporal = &tactus_app.temporals[i];
        if (temporal->is_input && strncmp(temporal->name, input->signal, length) == 0 && temporal->name[length] == '\0') {
            if (!tactus_value_set(temporal->type, tactus_input(runtime, i), input->signal + length, input->value)) {
                refuse_row(input, "does not fit the type of its signal");
            }
            return;
        }
    }
    refuse_row(input, "names no input");
}

/* The date at which a further source will have ticked so many more times, by reading ahead. */
static tactus_date date_after_ticks(size_t source, tactus_date ticks)
{
    static row ahead;
    long resume = ftell(inputs);

    fseek(inputs, pending.position, SEEK_SET);
    do {
        read_row(&ahead);
    } while (ahead.date != TACTUS_NEVER && (strcmp(ahead.signal, tactus_app.sources[source].name) != 0 || --ticks > 0));
    fseek(inputs, resume, SEEK_SET);
    return ahead.date;
}

/* ---- Actions that crash or never end ------------------------------------------------------- */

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
    _Exit(MODEL_ERROR);
}

static void on_signal(int number)
{
    if (number == SIGALRM) {
        if (running != NULL && ++seconds_in_action > action_timeout) {
            abandon_action("has not reached an advance within --action-timeout", "sim.endless");
        }
        alarm(1);
    } else if (running != NULL) {
        abandon_action(number == SIGFPE ? "divides by zero" : "crashes", "sim.fault");
    } else {
        signal(number, SIG_DFL);
    }
}

static void prepare_process(tactus_date timeout)
{
    struct sigaction handler = { .sa_flags = SA_RESTART };
    FILE *own = fdopen(dup(STDOUT_FILENO), "w");

    /* What host functions print goes to standard error, so that the trace stays a CSV file. */
    if (own != NULL && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0) {
        trace = own;
    }
    handler.sa_handler = on_signal;
    sigemptyset(&handler.sa_mask);
    sigaction(SIGFPE, &handler, NULL);
    sigaction(SIGSEGV, &handler, NULL);
    sigaction(SIGILL, &handler, NULL);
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
    const tactus_agent *agent = &tactus_app.agents[action->agent];
    size_t source = agent->start.clock->source;

    seconds_in_action = 0;
    running = action;
    tactus_execute(action);
    running = NULL;
    tactus_finish(action);

    tactus_date end = source == 0 ? action->end : date_after_ticks(source, action->end - action->start);
    fprintf(trace, "%" PRIu64 ",action,%s,", now, agent->name);
    if (end != TACTUS_NEVER) {
        fprintf(trace, "%" PRIu64, end);
    }
    fputc('\n', trace);
}

/* In virtual time an action takes none, so more of it changes nothing. */
void tactus_port_release(tactus_action *action)
{
    (void)action;
}

void tactus_port_sample(tactus_runtime *runtime, size_t index, const void *value, const void *previous)
{
    const tactus_temporal *temporal = &runtime->application->temporals[index];
    if (previous == NULL || !tactus_value_same(temporal->type, value, previous)) {
        fprintf(trace, "%" PRIu64 ",sample,%s,", now, temporal->name);
        tactus_value_print(trace, temporal->type, value);
        fputc('\n', trace);
    }
}

void tactus_port_overflow(tactus_runtime *runtime, size_t index, size_t agent)
{
    const tactus_stream *stream = &runtime->application->streams[index];
    fflush(trace);
    fprintf(stderr,
            "%s: error: at date %" PRIu64 ", agent %s overflows stream '%s', which holds %lu messages;"
            " raise its capacity or pop more [psyc.stream.overflow]\n",
            stream->place, now, runtime->application->agents[agent].name, stream->name, (unsigned long)stream->capacity);
    stop(MODEL_ERROR);
}

static void run_until(tactus_runtime *runtime, tactus_date until)
{
    while (tactus_app.source_count > 0 && !ferror(trace)) {
        tactus_date next = tactus_next_event(runtime, 0);
        now = pending.date < next ? pending.date : next;
        if (now >= until) {
            return;
        }
        tactus_tick(runtime, 0, now);
        for (; pending.date == now; read_row(&pending)) {
            apply_row(runtime, &pending);
        }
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
        } else if (strcmp(arguments[i], "--action-timeout") == 0) {
            understood = parse_count(arguments[i + 1], &timeout);
        } else {
            understood = strcmp(arguments[i], "--until") == 0 && parse_count(arguments[i + 1], &until);
        }
    }
    if (!understood || until == TACTUS_NEVER) {
        fprintf(stderr, "usage: %s --until TICKS [--inputs FILE] [--action-timeout SECONDS]\n", arguments[0]);
        return USAGE_ERROR;
    }
    if (inputs_path != NULL) {
        inputs = fopen(inputs_path, "rb");
        if (inputs == NULL) {
            perror(inputs_path);
            return USAGE_ERROR;
        }
        read_row(&pending);
    }
    prepare_process(timeout);
    fputs("date,event,name,value\n", trace);
    run_until(tactus_start(&tactus_app, tactus_app.memory), until);
    if (fflush(trace) != 0 || ferror(trace)) {
        perror("cannot write the trace");
        return USAGE_ERROR;
    }
    return 0;
}
