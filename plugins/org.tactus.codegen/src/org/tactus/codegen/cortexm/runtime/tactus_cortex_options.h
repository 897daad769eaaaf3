/*
 * The options of the Cortex-M port, for the port and for a board. cortex-m.mk explains each, and
 * passes it with the prefix TACTUS_. A build of your own may pass them all without that prefix.
 */
#ifndef TACTUS_CORTEX_OPTIONS_H
#define TACTUS_CORTEX_OPTIONS_H

#include <stdint.h>

#ifndef TACTUS_AGENTS
#define TACTUS_AGENTS AGENTS
#define TACTUS_GRANULE GRANULE
#define TACTUS_TICK_NS TICK_NS
#define TACTUS_PROCESSOR_HZ PROCESSOR_HZ
#define TACTUS_STACK_BYTES STACK_BYTES
#define TACTUS_FROM FROM
#define TACTUS_UNTIL UNTIL
#define TACTUS_TRACE TRACE
#define TACTUS_JOURNAL_BYTES JOURNAL_BYTES
#ifdef TABLE
#define TACTUS_TABLE TABLE
#else
#define TACTUS_TABLE 0
#endif
#endif

#define TACTUS_REGISTER(address) (*(volatile uint32_t *)(address))

#endif
