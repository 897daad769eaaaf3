/* What the POSIX port asks of the operating system: clocks, priorities and pinning. */
#ifndef TACTUS_POSIX_H
#define TACTUS_POSIX_H

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

#define TACTUS_ANY_CPU (-1)

uint64_t tactus_monotonic_ns(void);

/* The processor time that the calling thread has had. */
uint64_t tactus_thread_ns(void);

/* The lock passes priorities on, and the condition measures time on the monotonic clock. */
void tactus_lock_init(pthread_mutex_t *lock);
void tactus_condition_init(pthread_cond_t *condition);

/* Waits for a signal, or until an absolute time. */
void tactus_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, uint64_t monotonic_ns);

/* Rank 0 is the most urgent. Ranks past the system's range share its lowest priority. False if not allowed. */
bool tactus_set_rank(pthread_t thread, unsigned long rank);

/* Leaves a thread only the time that no other wants. */
void tactus_demote(pthread_t thread);

/* Among the processors that this thread may use, the one with so many after it, or TACTUS_ANY_CPU. */
int tactus_cpu_from_last(unsigned long after);

bool tactus_pin(pthread_t thread, int cpu);

#endif
