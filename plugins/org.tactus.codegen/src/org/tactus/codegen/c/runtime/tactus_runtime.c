/* The Tactus runtime. See tactus_runtime.h. */
#include "tactus_port.h"

#include <string.h>

/* Most values are one number, which is not worth a call, unless space matters more than time. */
#ifdef __OPTIMIZE_SIZE__
#define IS_SIZE(size, bytes) false
#else
#define IS_SIZE(size, bytes) ((size) == (bytes))
#endif

static inline void copy_value(void *to, const void *from, size_t size)
{
    (void)(IS_SIZE(size, 4) ? memcpy(to, from, 4) : IS_SIZE(size, 8) ? memcpy(to, from, 8) : memcpy(to, from, size));
}

static inline bool differ(const void *a, const void *b, size_t size)
{
    return IS_SIZE(size, 4) ? memcmp(a, b, 4) != 0 : IS_SIZE(size, 8) ? memcmp(a, b, 8) != 0 : memcmp(a, b, size) != 0;
}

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

/* `ticking` is a clock that is known to tick at the date, or NULL. It saves the division. */
static tactus_date since_last_tick(const tactus_clock *clock, tactus_date date, const tactus_clock *ticking)
{
    return clock == ticking ? 0 : (date + clock->period - clock->phase) % clock->period;
}

static tactus_date deadline_of(const tactus_action *action, tactus_date count, const tactus_clock *clock)
{
    return action->start + count * clock->period - since_last_tick(clock, action->start, action->clock);
}

static inline tactus_date earliest_of(const tactus_action *action, const tactus_deadline *constraint)
{
    tactus_date earliest = TACTUS_NEVER;
    for (; constraint->count != 0; constraint++) {
        tactus_date deadline = deadline_of(action, constraint->count, constraint->clock);
        earliest = deadline < earliest ? deadline : earliest;
    }
    return earliest;
}

/* ---- Events -------------------------------------------------------------------------------- */

/* Events of one date are mostly added in their order. They then form a chain, which is one entry of the heap. */
static bool comes_before(const tactus_event *a, const tactus_event *b)
{
    return a->date != b->date ? a->date < b->date : a < b;
}

static inline void add_event(tactus_source_state *source, tactus_date date, tactus_event *event)
{
    tactus_slot *slots = source->slots;
    uint32_t hash = (uint32_t)date * UINT32_C(2654435769);
    tactus_event **hint = &slots[(uint64_t)hash * (uint32_t)source->slot_count >> 32].last, *last = *hint;
    bool follows = last != NULL && last->date == date && last->next == NULL && last < event;

    event->date = date;
    event->next = NULL;
    *hint = event;
    if (follows) {
        last->next = event;
        return;
    }
    size_t slot = source->chain_count++;
    for (; slot > 0 && comes_before(event, slots[(slot - 1) / 2].first); slot = (slot - 1) / 2) {
        slots[slot].first = slots[(slot - 1) / 2].first;
    }
    slots[slot].first = event;
}

static tactus_event *take_event(tactus_source_state *source)
{
    tactus_slot *slots = source->slots;
    tactus_event *event = slots[0].first;
    tactus_event *moved = event->next != NULL ? event->next : slots[--source->chain_count].first;
    size_t slot = 0;

    for (size_t child = 1; child < source->chain_count; child = 2 * slot + 1) {
        if (child + 1 < source->chain_count && comes_before(slots[child + 1].first, slots[child].first)) {
            child++;
        }
        if (!comes_before(slots[child].first, moved)) {
            break;
        }
        slots[slot].first = slots[child].first;
        slot = child;
    }
    slots[slot].first = moved;
    event->date = TACTUS_NEVER;
    return event;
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
    return at(runtime, temporal->values + (1 + slot) * temporal->type->size);
}

/* A variable is sampled only at the first tick after a change. Its other ticks cost nothing. */
static inline void await_sample(tactus_runtime *runtime, size_t index, const tactus_clock *ticking)
{
    if (runtime->samples[index].date == TACTUS_NEVER) {
        const tactus_clock *clock = runtime->application->temporals[index].clock;
        tactus_source_state *source = &runtime->sources[clock->source];
        tactus_date since = since_last_tick(clock, source->date, ticking);
        add_event(source, source->date + (since == 0 ? 0 : clock->period - since), &runtime->samples[index]);
    }
}

void *tactus_input(tactus_runtime *runtime, size_t index)
{
    await_sample(runtime, index, NULL);
    return published(runtime, &runtime->application->temporals[index]);
}

static void sample(tactus_runtime *runtime, size_t index, tactus_date date)
{
    const tactus_temporal *temporal = &runtime->application->temporals[index];
    tactus_temporal_state *state = &runtime->temporals[index];
    const void *previous = history(runtime, temporal, state->newest), *value = published(runtime, temporal);
    tactus_date tick = state->outdated;

    tactus_port_sample(runtime, index, value, tick == 0 ? NULL : previous);
    /* The ticks that were left out repeat the previous sample, as far as the history reaches. */
    for (size_t room = temporal->length; room > 0; tick += temporal->clock->period) {
        room = tick < date ? room - 1 : 0;
        state->newest = state->newest + 1 == temporal->length ? 0 : state->newest + 1;
        copy_value(history(runtime, temporal, state->newest), room > 0 ? previous : value, temporal->type->size);
    }
    state->outdated = date + temporal->clock->period;
}

static void latch(tactus_runtime *runtime, const tactus_link *link, tactus_date date)
{
    const tactus_temporal *temporal = &runtime->application->temporals[link->channel];
    const tactus_temporal_state *state = &runtime->temporals[link->channel];
    size_t slot = state->newest, size = temporal->type->size;
    tactus_date tick = state->outdated;

    copy_value(at(runtime, link->copy), history(runtime, temporal, slot), size);
    for (size_t age = 1; age < link->samples; age++) {
        if (tick <= date) {
            tick += temporal->clock->period;
        } else {
            slot = (slot == 0 ? temporal->length : slot) - 1;
        }
        copy_value(at(runtime, link->copy + age * size), history(runtime, temporal, slot), size);
    }
}

static void publish(tactus_runtime *runtime, const tactus_link *link, const tactus_clock *ticking)
{
    const tactus_temporal *temporal = &runtime->application->temporals[link->channel];
    if (differ(published(runtime, temporal), at(runtime, link->copy), temporal->type->size)) {
        copy_value(published(runtime, temporal), at(runtime, link->copy), temporal->type->size);
        await_sample(runtime, link->channel, ticking);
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

static void start_action(tactus_runtime *runtime, size_t index)
{
    const tactus_agent *agent = &runtime->application->agents[index];
    tactus_action *action = &runtime->actions[index];
    tactus_date date = action->end;

    for (size_t i = 0; i < agent->link_count; i++) {
        const tactus_link *link = &agent->links[i];
        if (link->role == TACTUS_CONSULTS) {
            latch(runtime, link, date);
        } else if (link->role == TACTUS_POPS) {
            runtime->streams[link->channel].visible = runtime->streams[link->channel].count;
        }
    }
    action->start = date;
    action->constraint = earliest_of(action, action->next_constraint);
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
    tactus_date later = earliest_of(action, constraint);
    if (later > action->constraint) {
        action->constraint = later;
        tactus_port_release(action);
    }
}

void tactus_advance(tactus_action *action, tactus_date count, const tactus_clock *clock, unsigned resume,
                    const tactus_deadline *next_constraint)
{
    action->end = deadline_of(action, count, clock);
    action->clock = clock;
    action->resume = resume;
    action->next_constraint = next_constraint;
}

void tactus_finish(tactus_action *action)
{
    add_event(source_of(action->runtime, action->agent), action->end, &action->runtime->events[action->agent]);
}

static void end_action(tactus_runtime *runtime, size_t index, tactus_source_state *source)
{
    const tactus_agent *agent = &runtime->application->agents[index];

    for (size_t i = 0; i < agent->link_count; i++) {
        const tactus_link *link = &agent->links[i];
        if (link->role == TACTUS_DISPLAYS) {
            publish(runtime, link, runtime->actions[index].clock);
        } else if (link->role == TACTUS_POPS) {
            free_popped(runtime, link->channel);
        } else if (link->role == TACTUS_PUSHES && runtime->outbox_counts[link->channel] > 0) {
            add_event(source, source->date, &runtime->deliveries[link->channel]);
        }
    }
}

/* ---- Instants ------------------------------------------------------------------------------ */

tactus_date tactus_next_event(const tactus_runtime *runtime, size_t index)
{
    const tactus_source_state *source = &runtime->sources[index];
    return source->chain_count == 0 ? TACTUS_NEVER : source->slots[0].first->date;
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
            && (next == NULL || source->slots[0].first < next->slots[0].first)) {
            next = source;
        }
    }
    return next;
}

void tactus_step(tactus_runtime *runtime)
{
    tactus_event *ended = NULL, **end = &ended;

    for (tactus_source_state *source; (source = next_due(runtime)) != NULL;) {
        tactus_event *event = take_event(source);
        if (event >= runtime->samples) {
            sample(runtime, (size_t)(event - runtime->samples), source->date);
        } else if (event >= runtime->deliveries) {
            deliver(runtime, (size_t)(event - runtime->deliveries));
        } else {
            end_action(runtime, (size_t)(event - runtime->events), source);
            *end = event;
            end = &event->next;
        }
    }
    *end = NULL;
    while (ended != NULL) {
        size_t agent = (size_t)(ended - runtime->events);
        ended = ended->next;
        start_action(runtime, agent);
    }
for (size_t i = 0; i < runtime->application->source_count; i++) {
        runtime->sources[i].date += runtime->sources[i].ticking ? 1 : 0;
        runtime->sources[i].ticking = false;
    }
}

/* ---- Start-up ------------------------------------------------------------------------------ */

static void share_slots(tactus_runtime *runtime)
{
    const tactus_application *application = runtime->application;
    tactus_slot *slots = at(runtime, application->slots);

    for (size_t i = 0; i < application->agent_count; i++) {
        source_of(runtime, i)->slot_count++;
    }
    for (size_t i = 0; i < application->outbox_count; i++) {
        source_of(runtime, application->outboxes[i].agent)->slot_count++;
    }
    for (size_t i = 0; i < application->temporal_count; i++) {
        runtime->sources[application->temporals[i].clock->source].slot_count++;
        runtime->samples[i].date = TACTUS_NEVER;
    }
    for (size_t i = 0; i < application->source_count; i++) {
        runtime->sources[i].slots = slots;
        slots += runtime->sources[i].slot_count;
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
    /* The wait for its starttime is like an action that changes nothing. */
    action->end = agent->start.count == 0 ? 0 : deadline_of(action, agent->start.count, agent->start.clock);
    tactus_finish(action);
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
    runtime->events = at(runtime, application->events);
    runtime->deliveries = runtime->events + application->agent_count;
    runtime->samples = runtime->deliveries + application->outbox_count;
    share_slots(runtime);
    for (size_t i = 0; i < application->temporal_count; i++) {
        start_temporal(runtime, i);
    }
    for (size_t i = 0; i < application->agent_count; i++) {
        start_agent(runtime, i);
    }
    return runtime;
}
