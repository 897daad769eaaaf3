/* What the drivers of a node in real time can use. */
#ifndef TACTUS_NODE_H
#define TACTUS_NODE_H

#include "tactus_system.h"

#ifdef __cplusplus
extern "C" {
#endif

/* An interface task calls this from any thread, when a sensor has an event or a new level. */
void tactus_node_sense(size_t sensor, double value);

/* Define it to start the interface tasks. It is called once, before date 0. */
void tactus_on_node_start(void);

/* Define it to drive an actuator. It is called when this node sends a signal. Time waits for it, and it must not call the kernel. */
void tactus_on_send(const char *signal, double value);

#ifdef __cplusplus
}
#endif

#endif
