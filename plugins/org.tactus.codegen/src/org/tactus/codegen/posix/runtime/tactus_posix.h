/* What the POSIX port asks of the operating system: clocks, threads, memory, priorities and pinning. */
#ifndef TACTUS_POSIX_H
#define TACTUS_POSIX_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define TACTUS_ANY_CPU (-1)

uint64_t tactus_monotonic_ns(void);

/* The processor time that the calling thread has had. */
uint64_t tactus_thread_ns(void);

/* The lock passes priorities on, and the condition measures time on the monotonic clock. */
void tactus_lock_init(pthread_mutex_t *lock);
void tactus_condition_init(pthread_cond_t *condition);

/* Waits for a signal, or until an absolute time. */
void tactus_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, uint64_t monotonic_ns);

/* Starts a thread that reports a crash or an overflow of its stack under a place and a name. False if there is no thread. */
bool tactus_start_thread(pthread_t *thread, void *(*work)(void *), void *argument, const char *place, const char *name);

/*
 * These keep the program's pages in memory, or give a notice that the user's limit forbids it. Call the
 * first before any thread starts, and the second after the last: it locks only what a stack uses.
 */
void tactus_lock_memory(void);
void tactus_lock_stacks(void);

/*
 * Gives the calling thread rank 0, at the highest priority that the user may have. It gives a notice if
 * that leaves fewer priorities than so many more ranks, and returns false if there is none at all.
 */
bool tactus_take_priorities(size_t ranks);

/* Rank 0 is the most urgent. Ranks past the system's range share its lowest priority. False if not allowed. */
bool tactus_set_rank(pthread_t thread, unsigned long rank);

/* Leaves a thread only the time that no other wants. */
void tactus_demote(pthread_t thread);

/* Among the processors that this thread may use, the one with so many after it, or TACTUS_ANY_CPU. */
int tactus_cpu_from_last(unsigned long after);

bool tactus_pin(pthread_t thread, int cpu);

#ifdef __cplusplus
}
#endif

#endif
