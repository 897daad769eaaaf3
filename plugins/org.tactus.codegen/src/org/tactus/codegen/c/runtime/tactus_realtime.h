/* What the real-time ports have in common: overruns, and what they need to know of the application. */
#ifndef TACTUS_REALTIME_H
#define TACTUS_REALTIME_H

#include "tactus_port.h"

#ifdef __cplusplus
extern "C" {
#endif

/* An action that is still running at its deadline. Dates are in ticks of the first source. */
typedef struct {
    size_t agent;       /* in tactus_app.agents */
    const char *action; /* where it started, in words */
    tactus_date start;
    tactus_date date;
} tactus_overrun;

typedef enum {
    TACTUS_STOP, /* the whole application */
    TACTUS_GO_ON /* without that agent: it never publishes or acts again */
} tactus_verdict;

/*
 * Called at the deadline, before anything is published at that date. Define it to replace the
 * default, which stops. Time waits for it, so it must be short, and it must not call the runtime.
 */
tactus_verdict tactus_on_overrun(const tactus_overrun *overrun);

/* Generated: for each agent, where its actions start, by the value of tactus_action.resume. */
extern const char *const *const tactus_action_names[];

/* Generated: for each agent, its advances from number 1 on, as a file of measurements names them. NULL ends each list. */
extern const char *const *const tactus_advance_names[];

#ifdef __cplusplus
}
#endif

#endif
