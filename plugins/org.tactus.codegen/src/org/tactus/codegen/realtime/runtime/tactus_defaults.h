/*
 * The default of each hook, selected by a macro TACTUS_DEFAULT_<HOOK>.
 *
 * A linker takes nothing from a library for a name that already has a weak definition. So the
 * makefiles define TACTUS_DEFAULTS_LAST, and link the defaults from an archive after all libraries.
 * Without that macro, the port includes this file and holds the defaults itself.
 */
#ifdef TACTUS_DEFAULT_ON_OVERRUN
#include "tactus_realtime.h"

__attribute__((weak)) tactus_verdict tactus_on_overrun(const tactus_overrun *overrun)
{
    (void)overrun;
    return TACTUS_STOP;
}
#endif

#ifdef TACTUS_DEFAULT_BOARD_INSTANT
#include "tactus_cortex_m.h"

__attribute__((weak)) void tactus_board_instant(tactus_runtime *runtime, tactus_date date)
{
    (void)runtime;
    (void)date;
}
#endif

#ifdef TACTUS_DEFAULT_ON_NODE_START
#include "tactus_node.h"

__attribute__((weak)) void tactus_on_node_start(void) {}
#endif

#ifdef TACTUS_DEFAULT_ON_SEND
#include "tactus_node.h"

__attribute__((weak)) void tactus_on_send(const char *signal, double value)
{
    (void)signal;
    (void)value;
}
#endif

/* C has no empty files. */
struct tactus_defaults;
