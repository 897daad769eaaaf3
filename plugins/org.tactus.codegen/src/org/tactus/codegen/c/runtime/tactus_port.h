/*
 * What the runtime asks of a platform.
 *
 * A port owns main() and time. It calls tactus_start once. Then, at each instant, it calls
 * tactus_tick for the sources that tick, tactus_input for new inputs, and tactus_step.
 */
#ifndef TACTUS_PORT_H
#define TACTUS_PORT_H

#include "tactus_runtime.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The generated application. */
extern const tactus_application tactus_app;

/*
 * An action has latched its inputs. The port calls tactus_execute and then tactus_finish, at once
 * or later, but before it lets the source reach action->constraint.
 */
void tactus_port_start(tactus_action *action);

/* A branch has moved action->constraint to a later date. Called from inside tactus_execute. */
void tactus_port_release(tactus_action *action);

/*
 * A temporal variable is sampled. `previous` is NULL at its first tick. A tick that repeats the
 * sample before it may be left out.
 */
void tactus_port_sample(tactus_runtime *runtime, size_t temporal, const void *value, const void *previous);

/* An agent's messages do not fit a stream. If this returns, those that do not fit are dropped. */
void tactus_port_overflow(tactus_runtime *runtime, size_t stream, size_t agent);

#ifdef __cplusplus
}
#endif

#endif
