/* The Tactus runtime. See tactus_runtime.h. */
#include "tactus_port.h"

#include <string.h>

/* What an event does, in the order within one date. */
typedef enum { END, DELIVER, SAMPLE, START } event_kind;

/* A rank holds the kind in its two highest bits, and the index of what it concerns below them. */
#define RANKS_PER_KIND (SIZE_MAX / 4 + 1)

static void *at(tactus_runtime *runtime, size_t offset)
{
    return (unsigned char *)runtime + offset;
}

void *tactus_copy(void *to, const void *from, size_t size)
{
    return memcpy(to, from, size);
}

void tactus_clear(void *object, size_t size)
{
    memset(object, 0, size);
}

/* ---- Clocks -------------------------------------------------------------------------------- */

static tactus_date since_last_tick(const tactus_clock *clock, tactus_date date)
{
    return (date + clock->period - clock->phase) % clock->period;
}

/* How many times a clock has ticked up to a date, that date included. */
static tactus_date ticks_until(const tactus_clock *clock, tactus_date date)
{
    return (date + clock->period - clock->phase) / clock->period;
}

static tactus_date deadline_from(tactus_date date, tactus_date count, const tactus_clock *clock)
{
    return count == 0 ? date : date + count * clock->period - since_last_tick(clock, date);
}

static tactus_date earliest_from(tactus_date date, const tactus_deadline *constraint)
{
    tactus_date earliest = TACTUS_NEVER;
    for (; constraint->count != 0; constraint++) {
        tactus_date deadline = deadline_from(date, constraint->count, constraint->clock);
        earliest = deadline < earliest ? deadline : earliest;
    }
    return earliest;
}

/* ---- Events -------------------------------------------------------------------------------- */

static bool comes_before(tactus_event a, tactus_event b)
{
    return a.date != b.date ? a.date < b.date : a.rank < b.rank;
}

static void add_event(tactus_source_state *source, tactus_date date, event_kind kind, size_t index)
{
    tactus_event event = { date, (size_t)kind * RANKS_PER_KIND + index };
    size_t slot = source->event_count++;
    for (; slot > 0 && comes_before(event, source->events[(slot - 1) / 2]); slot = (slot - 1) / 2) {
        source->events[slot] = source->events[(slot - 1) / 2];
    }
    source->events[slot] = event;
}

static size_t take_event(tactus_source_state *source)
{
    size_t rank = source->events[0].rank;
    tactus_event last = source->events[--source->event_count];
    size_t slot = 0;
    for (size_t child = 1; child < source->event_count; child = 2 * slot + 1) {
        if (child + 1 < source->event_count && comes_before(source->events[child + 1], source->events[child])) {
            child++;
        }
        if (!comes_before(source->events[child], last)) {
            break;
        }
        source->events[slot] = source->events[child];
        slot = child;
    }
    source->events[slot] = last;
    return rank;
}

static tactus_source_state *source_of(tactus_runtime *runtime, size_t agent)
{
    return &runtime->sources[runtime->application->agents[agent].start.clock->source];
}

/* ---- Temporal variables -------------------------------------------------------------------- */

static void *published(tactus_runtime *runtime, const tactus_temporal *temporal)
{
    return at(runtime, temporal->values);
}

static void *history(tactus_runtime *runtime, const tactus_temporal *temporal, size_t slot)
{
    return at(runtime, temporal->values + (1 + slot % temporal->length) * temporal->type->size);
}

/* A variable is sampled only at the first tick after a change. Its other ticks cost nothing. */
void *tactus_input(tactus_runtime *runtime, size_t index)
{
    const tactus_temporal *temporal = &runtime->application->temporals[index];
    if (!runtime->temporals[index].awaits_sample) {
        tactus_source_state *source = &runtime->sources[temporal->clock->source];
        tactus_date since = since_last_tick(temporal->clock, source->date);
        add_event(source, source->date + (since == 0 ? 0 : temporal->clock->period - since), SAMPLE, index);
        runtime->temporals[index].awaits_sample = true;
    }
    return published(runtime, temporal);
}

static void sample(tactus_runtime *runtime, size_t index, tactus_date date)
{
    const tactus_temporal *temporal = &runtime->application->temporals[index];
    tactus_temporal_state *state = &runtime->temporals[index];
    const void *previous = history(runtime, temporal, state->newest);
    tactus_date ticks = ticks_until(temporal->clock, date);
    tactus_date skipped = ticks - state->ticks - 1;

    tactus_port_sample(runtime, index, published(runtime, temporal), state->ticks == 0 ? NULL : previous);
    for (size_t repeats = 0; repeats < skipped && repeats + 1 < temporal->length; repeats++) {
        memcpy(history(runtime, temporal, ++state->newest), previous, temporal->type->size);
    }
    state->newest = (state->newest + 1) % temporal->length;
    memcpy(history(runtime, temporal, state->newest), published(runtime, temporal), temporal->type->size);
    state->ticks = ticks;
    state->awaits_sample = false;
}

static void latch(tactus_runtime *runtime, const tactus_link *link, tactus_date date)
{
    const tactus_temporal *temporal = &runtime->application->temporals[link->channel];
    const tactus_temporal_state *state = &runtime->temporals[link->channel];
    tactus_date skipped = ticks_until(temporal->clock, date) - state->ticks;

    for (size_t age = 0; age < link->samples; age++) {
        size_t back = age > skipped ? age - (size_t)skipped : 0;
        memcpy(at(runtime, link->copy + age * temporal->type->size),
               history(runtime, temporal, state->newest + temporal->length - back), temporal->type->size);
    }
}

static void publish(tactus_runtime *runtime, const tactus_link *link)
{
    const tactus_temporal *temporal = &runtime->application->temporals[link->channel];
    if (memcmp(published(runtime, temporal), at(runtime, link->copy), temporal->type->size) != 0) {
        memcpy(tactus_input(runtime, link->channel), at(runtime, link->copy), temporal->type->size);
    }
}

/* ---- Streams ------------------------------------------------------------------------------- */

static void *queued(tactus_runtime *runtime, size_t index, size_t position)
{
    const tactus_stream *stream = &runtime->application->streams[index];
    size_t slot = (runtime->streams[index].head + position) % stream->capacity;
    return at(runtime, stream->messages + slot * stream->message_size);
}

void tactus_push(tactus_action *action, size_t index, const void *message)
{
    tactus_runtime *runtime = action->runtime;
    const tactus_outbox *outbox = &runtime->application->outboxes[index];
    const tactus_stream *stream = &runtime->application->streams[outbox->stream];
    size_t *count = &runtime->outbox_counts[index];

    if (*count < stream->capacity) {
        memcpy(at(runtime, outbox->messages + *count * stream->message_size), message, stream->message_size);
    }
    /* One past the capacity is enough to report the overflow when the action ends. */
    if (*count <= stream->capacity) {
        ++*count;
    }
}

/* Popped messages keep their room until the action ends, so no delivery can overwrite them. */
int tactus_pop(tactus_action *action, size_t stream, void *message)
{
    tactus_runtime *runtime = action->runtime;
    if (tactus_available(action, stream) == 0) {
        return 0;
    }
    memcpy(message, queued(runtime, stream, runtime->streams[stream].popped++),
           runtime->application->streams[stream].message_size);
    return 1;
}

int tactus_available(const tactus_action *action, size_t stream)
{
    const tactus_stream_state *state = &action->runtime->streams[stream];
    return (int)(state->visible - state->popped);
}

static void free_popped(tactus_runtime *runtime, size_t stream)
{
    tactus_stream_state *state = &runtime->streams[stream];
    state->head = (state->head + state->popped) % runtime->application->streams[stream].capacity;
    state->count -= state->popped;
    state->popped = 0;
}

static void deliver(tactus_runtime *runtime, size_t index)
{
    const tactus_outbox *outbox = &runtime->application->outboxes[index];
    const tactus_stream *stream = &runtime->application->streams[outbox->stream];
    tactus_stream_state *state = &runtime->streams[outbox->stream];

    for (size_t i = 0; i < runtime->outbox_counts[index]; i++) {
        if (state->count == stream->capacity) {
            tactus_port_overflow(runtime, outbox->stream, outbox->agent);
            break;
        }
        memcpy(queued(runtime, outbox->stream, state->count++),
               at(runtime, outbox->messages + i * stream->message_size), stream->message_size);
    }
    runtime->outbox_counts[index] = 0;
}

/* ---- Actions ------------------------------------------------------------------------------- */

static void start_action(tactus_runtime *runtime, size_t index, tactus_date date)
{
    const tactus_agent *agent = &runtime->application->agents[index];
    tactus_action *action = &runtime->actions[index];

    for (size_t i = 0; i < agent->link_count; i++) {
        const tactus_link *link = &agent->links[i];
        if (link->role == TACTUS_CONSULTS) {
            latch(runtime, link, date);
        } else if (link->role == TACTUS_POPS) {
            runtime->streams[link->channel].visible = runtime->streams[link->channel].count;
        }
    }
    action->start = date;
    action->constraint = earliest_from(date, action->next_constraint);
    action->end = TACTUS_NEVER;
    tactus_port_start(action);
}

void tactus_execute(tactus_action *action)
{
    const tactus_agent *agent = &action->runtime->application->agents[action->agent];
    agent->run(action, at(action->runtime, agent->variables));
}

void tactus_release(tactus_action *action, const tactus_deadline *constraint)
{
    tactus_date later = earliest_from(action->start, constraint);
    if (later > action->constraint) {
        action->constraint = later;
        tactus_port_release(action);
    }
}

void tactus_advance(tactus_action *action, tactus_date count, const tactus_clock *clock, unsigned resume,
                    const tactus_deadline *next_constraint)
{
    action->end = deadline_from(action->start, count, clock);
    action->resume = resume;
    action->next_constraint = next_constraint;
}

void tactus_finish(tactus_action *action)
{
    add_event(source_of(action->runtime, action->agent), action->end, END, action->agent);
}

static void end_action(tactus_runtime *runtime, size_t index, tactus_source_state *source)
{
    const tactus_agent *agent = &runtime->application->agents[index];

    for (size_t i = 0; i < agent->link_count; i++) {
        const tactus_link *link = &agent->links[i];
        if (link->role == TACTUS_DISPLAYS) {
            publish(runtime, link);
        } else if (link->role == TACTUS_POPS) {
            free_popped(runtime, link->channel);
        } else if (link->role == TACTUS_PUSHES && runtime->outbox_counts[link->channel] > 0) {
            add_event(source, source->date, DELIVER, link->channel);
        }
    }
    add_event(source, source->date, START, index);
}

/* ---- Instants ------------------------------------------------------------------------------ */

tactus_date tactus_next_event(const tactus_runtime *runtime, size_t index)
{
    const tactus_source_state *source = &runtime->sources[index];
    return source->event_count == 0 ? TACTUS_NEVER : source->events[0].date;
}

void tactus_tick(tactus_runtime *runtime, size_t source, tactus_date date)
{
    runtime->sources[source].date = date;
    runtime->sources[source].ticking = true;
}

/* The source whose event comes next in this instant, or NULL. */
static tactus_source_state *next_due(tactus_runtime *runtime)
{
    tactus_source_state *next = NULL;
    for (size_t i = 0; i < runtime->application->source_count; i++) {
        tactus_source_state *source = &runtime->sources[i];
        if (source->ticking && tactus_next_event(runtime, i) == source->date
            && (next == NULL || source->events[0].rank < next->events[0].rank)) {
            next = source;
        }
    }
    return next;
}

void tactus_step(tactus_runtime *runtime)
{
    for (tactus_source_state *source = next_due(runtime); source != NULL; source = next_due(runtime)) {
        size_t rank = take_event(source);
        size_t index = rank % RANKS_PER_KIND;
        switch ((event_kind)(rank / RANKS_PER_KIND)) {
        case END:
            end_action(runtime, index, source);
            break;
        case DELIVER:
            deliver(runtime, index);
            break;
        case SAMPLE:
            sample(runtime, index, source->date);
            break;
        case START:
            start_action(runtime, index, source->date);
            break;
        }
    }
    for (size_t i = 0; i < runtime->application->source_count; i++) {
        runtime->sources[i].date += runtime->sources[i].ticking ? 1 : 0;
        runtime->sources[i].ticking = false;
    }
}

/* ---- Start-up ------------------------------------------------------------------------------ */

/* Each agent, outbox and variable has at most one event at a time, in the heap of its source. */
static void share_events(tactus_runtime *runtime)
{
    const tactus_application *application = runtime->application;
    tactus_event *events = at(runtime, application->events);

    for (size_t i = 0; i < application->agent_count; i++) {
        source_of(runtime, i)->event_count++;
    }
    for (size_t i = 0; i < application->outbox_count; i++) {
        source_of(runtime, application->outboxes[i].agent)->event_count++;
    }
    for (size_t i = 0; i < application->temporal_count; i++) {
        runtime->sources[application->temporals[i].clock->source].event_count++;
    }
    for (size_t i = 0; i < application->source_count; i++) {
        runtime->sources[i].events = events;
        events += runtime->sources[i].event_count;
        runtime->sources[i].event_count = 0;
    }
}

static void start_temporal(tactus_runtime *runtime, size_t index)
{
    const tactus_temporal *temporal = &runtime->application->temporals[index];
    unsigned char *values = tactus_input(runtime, index);

    for (size_t i = 0; temporal->initial != NULL && i <= temporal->length; i++) {
        memcpy(values + i * temporal->type->size, temporal->initial, temporal->type->size);
    }
}

static void start_agent(tactus_runtime *runtime, size_t index)
{
    const tactus_agent *agent = &runtime->application->agents[index];
    tactus_action *action = &runtime->actions[index];

    action->runtime = runtime;
    action->agent = index;
    action->next_constraint = agent->first_constraint;
    for (size_t i = 0; i < agent->link_count; i++) {
        if (agent->links[i].role == TACTUS_DISPLAYS) {
            const tactus_temporal *temporal = &runtime->application->temporals[agent->links[i].channel];
            memcpy(at(runtime, agent->links[i].copy), published(runtime, temporal), temporal->type->size);
        }
    }
    if (agent->init != NULL) {
        agent->init(at(runtime, agent->variables));
    }
    add_event(source_of(runtime, index), deadline_from(0, agent->start.count, agent->start.clock), START, index);
}

tactus_runtime *tactus_start(const tactus_application *application, void *memory)
{
    tactus_runtime *runtime = memset(memory, 0, application->memory_size);

    runtime->application = application;
    runtime->sources = at(runtime, application->source_states);
    runtime->actions = at(runtime, application->actions);
    runtime->temporals = at(runtime, application->temporal_states);
    runtime->streams = at(runtime, application->stream_states);
    runtime->outbox_counts = at(runtime, application->outbox_counts);
    share_events(runtime);
    for (size_t i = 0; i < application->temporal_count; i++) {
        start_temporal(runtime, i);
    }
    for (size_t i = 0; i < application->agent_count; i++) {
        start_agent(runtime, i);
    }
    return runtime;
}
