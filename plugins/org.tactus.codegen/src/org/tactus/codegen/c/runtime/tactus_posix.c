/* See tactus_posix.h. Only pinning is particular to Linux. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "tactus_posix.h"

#include <sched.h>
#include <time.h>

enum { BILLION = 1000000000 };

/* The highest priorities are left to the kernel's own threads. */
enum { PRIORITIES_SPARED = 10 };

static uint64_t read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (uint64_t)time.tv_sec * BILLION + (uint64_t)time.tv_nsec;
}

uint64_t tactus_monotonic_ns(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

uint64_t tactus_thread_ns(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

void tactus_lock_init(pthread_mutex_t *lock)
{
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_setprotocol(&attributes, PTHREAD_PRIO_INHERIT);
    if (pthread_mutex_init(lock, &attributes) != 0) {
        pthread_mutex_init(lock, NULL);
    }
    pthread_mutexattr_destroy(&attributes);
}

void tactus_condition_init(pthread_cond_t *condition)
{
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(condition, &attributes);
    pthread_condattr_destroy(&attributes);
}

void tactus_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, uint64_t monotonic_ns)
{
    /* time_t may have 32 bits. */
    uint64_t seconds = monotonic_ns / BILLION;
    struct timespec time = { .tv_sec = (time_t)(seconds < INT32_MAX ? seconds : INT32_MAX),
                             .tv_nsec = (long)(monotonic_ns % BILLION) };
    pthread_cond_timedwait(condition, lock, &time);
}

bool tactus_set_rank(pthread_t thread, unsigned long rank)
{
    int lowest = sched_get_priority_min(SCHED_FIFO);
    int highest = sched_get_priority_max(SCHED_FIFO) - PRIORITIES_SPARED;
    struct sched_param parameters = { .sched_priority = rank < (unsigned long)(highest - lowest) ? highest - (int)rank : lowest };
    return pthread_setschedparam(thread, SCHED_FIFO, &parameters) == 0;
}

void tactus_demote(pthread_t thread)
{
    struct sched_param parameters = { .sched_priority = 0 };
#ifdef SCHED_IDLE
    pthread_setschedparam(thread, SCHED_IDLE, &parameters);
#else
    pthread_setschedparam(thread, SCHED_OTHER, &parameters);
#endif
}

#ifdef __linux__
int tactus_cpu_from_last(unsigned long after)
{
    cpu_set_t allowed;
    int cpu = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_SETSIZE - 1 : TACTUS_ANY_CPU;
    while (cpu >= 0 && (!CPU_ISSET(cpu, &allowed) || after-- > 0)) {
        cpu--;
    }
    return cpu;
}

bool tactus_pin(pthread_t thread, int cpu)
{
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET(cpu, &only);
    return pthread_setaffinity_np(thread, sizeof only, &only) == 0;
}
#else
int tactus_cpu_from_last(unsigned long after)
{
    (void)after;
    return TACTUS_ANY_CPU;
}

bool tactus_pin(pthread_t thread, int cpu)
{
    (void)thread;
    (void)cpu;
    return false;
}
#endif
