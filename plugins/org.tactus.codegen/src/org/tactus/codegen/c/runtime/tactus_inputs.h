/*
 * Inputs from a file, for the one C file of a port. The file is plain CSV: the header, then rows
 * `date,signal,value` in the order of their dates.
 */
#ifndef TACTUS_INPUTS_H
#define TACTUS_INPUTS_H

#include <stdlib.h>
#include <string.h>

#include "tactus_trace.h"

enum { ROW_SIZE = 1024 };

typedef struct {
    tactus_date date; /* TACTUS_NEVER past the last row */
    long position;    /* of the row in its file */
    char *signal, *value;
    char text[ROW_SIZE];
} row;

static FILE *inputs;
static const char *inputs_path;
static row pending = { TACTUS_NEVER, 0, NULL, NULL, "" };
static tactus_date last_applied;

static inline bool parse_count(const char *text, tactus_date *count)
{
    char *end;
    *count = strtoull(text, &end, 10);
    return text[0] >= '0' && text[0] <= '9' && *end == '\0' && *count <= INT64_MAX;
}

static inline void refuse_row(const row *wrong, const char *why)
{
    fprintf(stderr, "%s: error: the row '%s,%s,%s' %s [inputs.format]\n", inputs_path, wrong->text, wrong->signal,
            wrong->value, why);
    exit(TACTUS_USAGE_ERROR);
}

/* Ends a cell at its comma, and returns the next cell. */
static inline char *split_cell(char *cell)
{
    char *end = cell + strcspn(cell, ",");
    if (*end == ',') {
        *end++ = '\0';
    }
    return end;
}

static inline void read_row(row *next)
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
    if (!parse_count(next->text, &next->date) || next->date < last_applied) {
        refuse_row(next, "needs a date in ticks, and none below that of an earlier row");
    }
}

static inline void apply_row(tactus_runtime *runtime, const row *input)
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
static inline tactus_date date_after_ticks(size_t source, tactus_date ticks)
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

/* Between tactus_tick and tactus_step. */
static inline void apply_rows(tactus_runtime *runtime, tactus_date date)
{
    last_applied = date;
    for (; pending.date == date; read_row(&pending)) {
        apply_row(runtime, &pending);
    }
}

static inline void open_inputs(void)
{
    if (inputs_path != NULL) {
        inputs = fopen(inputs_path, "rb");
        if (inputs == NULL) {
            perror(inputs_path);
            exit(TACTUS_USAGE_ERROR);
        }
        read_row(&pending);
    }
}

#endif
