/* See tactus_machinery.h. */
#include "tactus_machinery.h"

#include <string.h>

typedef struct {
    const tactus_task *task;
    const tactus_machinery *all;
    tactus_note *next_note;
} instant;

void tactus_machinery_reset(const tactus_task *task)
{
    const tactus_machinery *all = task->machinery;
    *all->configuration = 0;
    for (size_t i = 0; i < all->part_count; i++) {
        all->parts[i].reset(all->parts[i].state);
    }
    for (size_t i = 0; i < all->filter_count; i++) {
        all->remembered[i] = all->filters[i].initial;
    }
    memcpy(task->kept, task->memory, task->memory_size);
}

/* Fills a machine's inputs, with a bit of the choice for each unknown one. Returns how many those are. */
static unsigned gather(const instant *now, const tactus_part *part, unsigned long choice)
{
    unsigned open = 0;
    for (size_t i = 0; i < part->input_count; i++) {
        const tactus_wire *wire = &now->all->wires[part->reads[i]];
        part->inputs[i] = wire->is_unknown ? (choice >> open++ & 1) == 1 : wire->is_present;
    }
    return open;
}

/* Of inputs that exclude each other, the first is kept. */
static void enforce_relations(instant *now, const tactus_part *part, bool reports)
{
    for (const size_t *input = part->exclusions; *input != TACTUS_NONE; input++) {
        for (bool is_taken = false; *input != TACTUS_NONE; input++) {
            bool is_dropped = is_taken && part->inputs[*input];
            is_taken = is_taken || part->inputs[*input];
            part->inputs[*input] = part->inputs[*input] && !is_dropped;
            if (is_dropped && reports) {
                *now->next_note++ = (tactus_note){ "relation", part->name, part->input_names[*input], true };
            }
        }
    }
}

/* Tries each value of the unknown inputs on a copy of the state. Makes present what the machine must emit, and notes what it can. */
static void try_all(instant *now, const tactus_part *part)
{
    unsigned long choices = 1UL << gather(now, part, 0);
    for (unsigned long choice = 0; choice < choices; choice++) {
        gather(now, part, choice);
        enforce_relations(now, part, false);
        part->react(memcpy(part->trial, part->state, part->state_size), part->inputs, part->outputs);
        for (size_t i = 0; i < part->output_count; i++) {
            part->certain[i] = part->outputs[i] && (choice == 0 || part->certain[i]);
            now->all->wires[part->emits[i]].is_possible |= part->outputs[i];
        }
    }
    for (size_t i = 0; i < part->output_count; i++) {
        if (part->certain[i]) {
            now->all->wires[part->emits[i]] = (tactus_wire){ .is_present = true };
        }
    }
}

static size_t count_unknown(const tactus_machinery *all)
{
    size_t count = 0;
    for (tactus_wire *wire = all->wires; wire < all->wires + all->wire_count; wire++) {
        wire->is_unknown = wire->is_unknown && wire->is_possible;
        wire->is_possible = false;
        count += wire->is_unknown;
    }
    return count;
}

/* Knowledge only grows, so there is one fixed point. What stays unknown is reported, and taken to be absent. */
static void settle(instant *now, const size_t *parts)
{
    const tactus_machinery *all = now->all;
    for (const size_t *each = parts; *each != TACTUS_NONE; each++) {
        for (size_t i = 0; i < all->parts[*each].output_count; i++) {
            tactus_wire *wire = &all->wires[all->parts[*each].emits[i]];
            wire->is_unknown = wire->is_possible = !wire->is_present;
        }
    }
    for (size_t before = TACTUS_NONE, left = count_unknown(all); left != before; before = left, left = count_unknown(all)) {
        for (const size_t *each = parts; *each != TACTUS_NONE; each++) {
            try_all(now, &all->parts[*each]);
        }
    }
    for (size_t i = 0; i < all->wire_count; i++) {
        if (all->wires[i].is_unknown) {
            all->wires[i].is_unknown = false;
            *now->next_note++ = (tactus_note){ "unknown", now->task->name, all->wire_names[i], true };
        }
    }
}

static void activate(instant *now, const tactus_group *group)
{
    if (group->is_loop) {
        settle(now, group->parts);
    }
    for (const size_t *each = group->parts; *each != TACTUS_NONE; each++) {
        const tactus_part *part = &now->all->parts[*each];
        gather(now, part, 0);
        enforce_relations(now, part, true);
        part->react(part->state, part->inputs, part->outputs);
        for (size_t i = 0; !group->is_loop && i < part->output_count; i++) {
            now->all->wires[part->emits[i]].is_present |= part->outputs[i];
        }
    }
}

static void reconfigure(instant *now)
{
    const tactus_machinery *all = now->all;
    const tactus_exit *taken = all->configurations[*all->configuration].exits;
    while (taken->wire != TACTUS_NONE && !all->wires[taken->wire].is_present) {
        taken++;
    }
    if (taken->wire != TACTUS_NONE) {
        *all->configuration = taken->target;
        for (const size_t *each = all->configurations[taken->target].own; *each != TACTUS_NONE; each++) {
            all->parts[*each].reset(all->parts[*each].state);
        }
        *now->next_note++ = (tactus_note){ "reconfigure", now->task->name, all->configurations[taken->target].name, false };
    }
}

void tactus_machinery_react(const tactus_task *task)
{
    const tactus_machinery *all = task->machinery;
    instant now = { task, all, all->notes };

    for (size_t i = 0; i < all->wire_count; i++) {
        all->wires[i] = (tactus_wire){ .is_present = i < task->input_count && task->in[i] != 0 };
    }
    for (size_t i = 0; i < all->filter_count; i++) {
        const tactus_filter *filter = &all->filters[i];
        bool before = all->remembered[i], level = all->wires[filter->from].is_present;
        all->wires[filter->to].is_present = filter->effect == TACTUS_DELAY ? before : before != level && level == (filter->effect == TACTUS_RISING);
    }
    for (const tactus_group *group = all->configurations[*all->configuration].order; group->parts != NULL; group++) {
        activate(&now, group);
    }
    for (size_t i = 0; i < all->filter_count; i++) {
        all->remembered[i] = all->wires[all->filters[i].from].is_present;
    }
    reconfigure(&now);
    now.next_note->event = NULL;
    for (size_t i = 0; i < task->output_count; i++) {
        task->out[i] = 1;
        task->sent[i] = all->wires[task->input_count + i].is_present;
    }
}
