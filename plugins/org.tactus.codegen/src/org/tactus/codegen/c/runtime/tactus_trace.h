/* The rows of a trace, for the ports that print one. */
#ifndef TACTUS_TRACE_H
#define TACTUS_TRACE_H

/* Some C libraries define PRIu64 only after stdio.h. */
#include <stdio.h>

#include <inttypes.h>

#include "tactus_port.h"
#include "tactus_value.h"

#define TACTUS_TRACE_HEADER "date,event,name,value\n"

enum { TACTUS_MODEL_ERROR = 1, TACTUS_USAGE_ERROR = 2 };

/* The end is TACTUS_NEVER when it is not known. */
static inline void tactus_trace_action(FILE *trace, tactus_date date, size_t agent, tactus_date end)
{
    fprintf(trace, "%" PRIu64 ",action,%s,", date, tactus_app.agents[agent].name);
    if (end != TACTUS_NEVER) {
        fprintf(trace, "%" PRIu64, end);
    }
    fputc('\n', trace);
}

/* A sample that repeats the previous one has no row. */
static inline void tactus_trace_sample(FILE *trace, tactus_date date, size_t index, const void *value, const void *previous)
{
    const tactus_temporal *temporal = &tactus_app.temporals[index];
    if (previous == NULL || !tactus_value_same(temporal->type, value, previous)) {
        fprintf(trace, "%" PRIu64 ",sample,%s,", date, temporal->name);
        tactus_value_print(trace, temporal->type, value);
        fputc('\n', trace);
    }
}

static inline void tactus_report_overflow(tactus_date date, size_t index, size_t agent)
{
    const tactus_stream *stream = &tactus_app.streams[index];
    fprintf(stderr,
            "%s: error: at date %" PRIu64 ", agent %s overflows stream '%s', which holds %lu messages;"
            " raise its capacity or pop more [psyc.stream.overflow]\n",
            stream->place, date, tactus_app.agents[agent].name, stream->name, (unsigned long)stream->capacity);
}

/* Returns an exit status. */
static inline int tactus_trace_close(FILE *trace)
{
    if (fflush(trace) != 0 || ferror(trace)) {
        perror("cannot write the trace");
        return TACTUS_USAGE_ERROR;
    }
    return 0;
}

#endif
