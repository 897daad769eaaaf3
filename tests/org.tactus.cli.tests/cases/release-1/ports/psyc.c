/* A port as the manual of the first release describes it. It prints the trace up to date 420. */
#include "gnc_psy.h"
#include "tactus_trace.h"

static tactus_date now;

void tactus_port_start(tactus_action *action)
{
    tactus_execute(action);
    tactus_finish(action);
    tactus_trace_action(stdout, action->start, action->agent, action->end);
}

void tactus_port_release(tactus_action *action)
{
    (void)action->constraint;
}

void tactus_port_sample(tactus_runtime *runtime, size_t temporal, const void *value, const void *previous)
{
    (void)runtime;
    tactus_trace_sample(stdout, now, temporal, value, previous);
}

void tactus_port_overflow(tactus_runtime *runtime, size_t stream, size_t agent)
{
    (void)runtime;
    tactus_report_overflow(now, stream, agent);
}

int main(void)
{
    tactus_runtime *runtime = tactus_start(&tactus_app, tactus_app.memory);
    fputs(TACTUS_TRACE_HEADER, stdout);
    while ((now = tactus_next_event(runtime, psy_source_ms)) < 420) {
        tactus_tick(runtime, psy_source_ms, now);
        tactus_step(runtime);
    }
    return tactus_app.agents[psy_agent_GNC].name[0] != 'G';
}
