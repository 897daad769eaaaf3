/*
 * A queue between a real-time port and its trace. The port only copies bytes into it, and whoever
 * has time prints them. An action's row holds the later ones back until its end is known.
 *
 * Calls must not overlap each other, except that tactus_journal_print may overlap any other.
 */
#ifndef TACTUS_JOURNAL_H
#define TACTUS_JOURNAL_H

#include "tactus_realtime.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tactus_entry tactus_entry;

/* The memory is aligned for any type. */
void tactus_journal_open(void *memory, size_t size);

/* Each of these does nothing once an entry has found no room. */
tactus_entry *tactus_journal_action(tactus_date date, size_t agent);
void tactus_journal_sample(tactus_date date, size_t temporal, const void *value, const void *previous);
void tactus_journal_overflow(tactus_date date, size_t stream, size_t agent);
void tactus_journal_overrun(const tactus_overrun *overrun);

/* Completes an action's entry, which may be NULL. The end is TACTUS_NEVER if it has none. */
void tactus_journal_end(tactus_entry *action, tactus_date end);

bool tactus_journal_is_full(void);

/* The oldest entry if it is complete, or NULL. It stays valid until it is dropped. */
const tactus_entry *tactus_journal_peek(void);
void tactus_journal_drop(void);

/* Rows go to the trace, which is a FILE, and errors to stderr. */
void tactus_journal_print(void *trace, const tactus_entry *entry);

/* After the last entry is printed. Returns an exit status. */
int tactus_journal_close(void *trace);

#ifdef __cplusplus
}
#endif

#endif
