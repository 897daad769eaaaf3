/* See tactus_journal.h. */
#include "tactus_journal.h"

#include <string.h>

#include "tactus_trace.h"

typedef enum { RUNNING, ACTION, FIRST_SAMPLE, SAMPLE, STREAM_OVERFLOW, OVERRUN } entry_kind;

/* A sample's value and the previous one follow it. */
struct tactus_entry {
    entry_kind kind;
    size_t index, agent;
    tactus_date date, other_date;
    const char *action;
};

static unsigned char *slots;
static size_t slot_size, capacity, oldest, count;
static tactus_date full_since = TACTUS_NEVER;
static bool has_errors;

void tactus_journal_open(void *memory, size_t size)
{
    size_t largest = 0;
    for (size_t i = 0; i < tactus_app.temporal_count; i++) {
        size_t own = tactus_app.temporals[i].type->size;
        largest = own > largest ? own : largest;
    }
    slots = memory;
    slot_size = sizeof(tactus_entry) + (2 * largest + sizeof(tactus_date) - 1) / sizeof(tactus_date) * sizeof(tactus_date);
    capacity = size / slot_size;
}

static tactus_entry *slot(size_t position)
{
    return (tactus_entry *)(void *)(slots + (oldest + position) % capacity * slot_size);
}

static tactus_entry *add(tactus_entry entry)
{
    if (count == capacity && !tactus_journal_is_full()) {
        full_since = entry.date;
    }
    if (tactus_journal_is_full()) {
        return NULL;
    }
    tactus_entry *added = slot(count++);
    *added = entry;
    return added;
}

tactus_entry *tactus_journal_action(tactus_date date, size_t agent)
{
    return add((tactus_entry){ .kind = RUNNING, .agent = agent, .date = date });
}

void tactus_journal_end(tactus_entry *action, tactus_date end)
{
    if (action != NULL) {
        action->other_date = end;
        action->kind = ACTION;
    }
}

void tactus_journal_sample(tactus_date date, size_t temporal, const void *value, const void *previous)
{
    size_t size = tactus_app.temporals[temporal].type->size;
    tactus_entry *added = add((tactus_entry){ .kind = previous == NULL ? FIRST_SAMPLE : SAMPLE, .index = temporal, .date = date });
    if (added != NULL) {
        memcpy(added + 1, value, size);
        memcpy((unsigned char *)(added + 1) + size, previous == NULL ? value : previous, size);
    }
}

void tactus_journal_overflow(tactus_date date, size_t stream, size_t agent)
{
    add((tactus_entry){ .kind = STREAM_OVERFLOW, .index = stream, .agent = agent, .date = date });
}

void tactus_journal_overrun(const tactus_overrun *overrun)
{
    add((tactus_entry){ .kind = OVERRUN, .agent = overrun->agent, .date = overrun->date, .other_date = overrun->start,
                        .action = overrun->action });
}

bool tactus_journal_is_full(void)
{
    return full_since != TACTUS_NEVER;
}

const tactus_entry *tactus_journal_peek(void)
{
    return count > 0 && slot(0)->kind != RUNNING ? slot(0) : NULL;
}

void tactus_journal_drop(void)
{
    oldest = (oldest + 1) % capacity;
    count--;
}

void tactus_journal_print(void *trace, const tactus_entry *entry)
{
    const unsigned char *value = (const unsigned char *)(entry + 1);

    if (entry->kind == ACTION) {
        tactus_trace_action(trace, entry->date, entry->agent, entry->other_date);
        return;
    }
    if (entry->kind == FIRST_SAMPLE || entry->kind == SAMPLE) {
        size_t size = tactus_app.temporals[entry->index].type->size;
        tactus_trace_sample(trace, entry->date, entry->index, value, entry->kind == SAMPLE ? value + size : NULL);
        return;
    }
    has_errors = true;
    fflush(trace);
    if (entry->kind == STREAM_OVERFLOW) {
        tactus_report_overflow(entry->date, entry->index, entry->agent);
        return;
    }
    fprintf(stderr,
            "%s: error: at date %" PRIu64 ", agent %s is still in its action %s, which started at date %" PRIu64
            "; nothing that it wrote is published [run.overrun]\n",
            tactus_app.agents[entry->agent].place, entry->date, tactus_app.agents[entry->agent].name, entry->action,
            entry->other_date);
}

int tactus_journal_close(void *trace)
{
    int status = tactus_trace_close(trace);
    if (tactus_journal_is_full()) {
        fprintf(stderr,
                "error: at date %" PRIu64 ", %lu rows of the trace are waiting to be printed and there is no room for more;"
                " raise JOURNAL_BYTES, or turn the trace off [run.trace]\n",
                full_since, (unsigned long)capacity);
        return TACTUS_USAGE_ERROR;
    }
    return status == 0 && has_errors ? TACTUS_MODEL_ERROR : status;
}
