/* See tactus_posix.h. Only pinning is particular to Linux. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "tactus_posix.h"

#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { BILLION = 1000000000 };

/* Unless the user's limit names them, the highest priorities are left to the kernel's own threads. */
enum { PRIORITIES_SPARED = 10 };

/* The guard below a stack takes addresses, and no memory. */
enum { GUARD_BYTES = 1 << 20, TOUCHED_STACK_BYTES = 1 << 15, SIGNAL_STACK_BYTES = 1 << 16 };

/* macOS cannot put a condition on the monotonic clock, and glibc needs no attribute for it. */
#if !defined(__APPLE__) && defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 30)
#define WAIT_NAMES_CLOCK
#elif !defined(__APPLE__) && defined(_POSIX_CLOCK_SELECTION) && _POSIX_CLOCK_SELECTION > 0
#define CONDITION_HAS_CLOCK
#endif

/* ---- Time ---------------------------------------------------------------------------------- */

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
#ifdef CONDITION_HAS_CLOCK
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
#endif
    pthread_cond_init(condition, &attributes);
    pthread_condattr_destroy(&attributes);
}

/* time_t may have 32 bits. */
static struct timespec timespec_of(uint64_t ns)
{
    uint64_t seconds = ns / BILLION;
    bool fits = sizeof(time_t) >= sizeof(uint64_t) || seconds < INT32_MAX;
    return (struct timespec){ .tv_sec = (time_t)(fits ? seconds : INT32_MAX), .tv_nsec = (long)(ns % BILLION) };
}

void tactus_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, uint64_t monotonic_ns)
{
#if defined(WAIT_NAMES_CLOCK)
    struct timespec time = timespec_of(monotonic_ns);
    pthread_cond_clockwait(condition, lock, CLOCK_MONOTONIC, &time);
#elif defined(CONDITION_HAS_CLOCK)
    struct timespec time = timespec_of(monotonic_ns);
    pthread_cond_timedwait(condition, lock, &time);
#else
    /* The callers look at the monotonic clock again, so a wait on the wall clock may end early. */
    uint64_t now = tactus_monotonic_ns(), left = monotonic_ns > now ? monotonic_ns - now : 0;
    struct timespec time = timespec_of(read_clock(CLOCK_REALTIME) + (left < BILLION ? left : BILLION));
    pthread_cond_timedwait(condition, lock, &time);
#endif
}

/* ---- Threads ------------------------------------------------------------------------------- */

typedef struct thread_record {
    void *(*work)(void *);
    void *argument;
    const char *place, *name;
    uintptr_t stack_top, stack_bytes;
    struct thread_record *earlier; /* They are never freed, since a thread may outlive main. */
    char signal_stack[SIGNAL_STACK_BYTES];
} thread_record;

static thread_record *latest_thread;
static __thread const thread_record *this_thread;

static void write_error(const char *text)
{
    ssize_t written = write(STDERR_FILENO, text, strlen(text));
    (void)written;
}

static void on_crash(int number, siginfo_t *information, void *context)
{
    (void)context;
    if (this_thread == NULL) {
        signal(number, SIG_DFL);
        return;
    }
    uintptr_t depth = this_thread->stack_top - (uintptr_t)information->si_addr;
    bool is_overflow = (number == SIGSEGV || number == SIGBUS) && depth <= this_thread->stack_bytes + GUARD_BYTES;
    write_error(this_thread->place);
    write_error(": error: the thread of ");
    write_error(this_thread->name);
    write_error(is_overflow ? " overflows its stack; raise the limit with 'ulimit -s' [run.stack]\n"
                : number == SIGFPE ? " divides by zero [sim.fault]\n" : " crashes [sim.fault]\n");
    _Exit(1);
}

/* A handler that the user's code or a sanitizer has set stays. */
static void catch_crashes(void)
{
    static const int numbers[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction handler;
        if (sigaction(numbers[i], NULL, &handler) == 0 && handler.sa_handler == SIG_DFL) {
            handler.sa_sigaction = on_crash;
            handler.sa_flags = SA_SIGINFO | SA_ONSTACK;
            sigaction(numbers[i], &handler, NULL);
        }
    }
}

/* So that the first action does not wait for these pages. */
__attribute__((noinline)) static void touch_stack(void)
{
    volatile char pages[TOUCHED_STACK_BYTES];
    for (size_t i = 0; i < sizeof pages; i += 1024) {
        pages[i] = 0;
    }
}

static void *run_thread(void *argument)
{
    thread_record *own = argument;
    stack_t before, alternative = { .ss_sp = own->signal_stack, .ss_size = sizeof own->signal_stack };
    own->stack_top = (uintptr_t)__builtin_frame_address(0);
    this_thread = own;
    if (sigaltstack(NULL, &before) == 0 && (before.ss_flags & SS_DISABLE) != 0) {
        sigaltstack(&alternative, NULL);
    }
    if (own->stack_bytes >= 2 * TOUCHED_STACK_BYTES) {
        touch_stack();
    }
    return own->work(own->argument);
}

bool tactus_start_thread(pthread_t *thread, void *(*work)(void *), void *argument, const char *place, const char *name)
{
    thread_record *own = malloc(sizeof *own);
    pthread_attr_t attributes;
    size_t stack_bytes = 0;

    if (own == NULL || pthread_attr_init(&attributes) != 0) {
        free(own);
        return false;
    }
    pthread_attr_setguardsize(&attributes, GUARD_BYTES);
    pthread_attr_getstacksize(&attributes, &stack_bytes);
    own->work = work;
    own->argument = argument;
    own->place = place;
    own->name = name;
    own->stack_bytes = stack_bytes;
    own->earlier = latest_thread;
    latest_thread = own;
    catch_crashes();
    bool has_started = pthread_create(thread, &attributes, run_thread, own) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

/* ---- Memory -------------------------------------------------------------------------------- */

static bool is_locked;

void tactus_lock_memory(void)
{
    is_locked = mlockall(MCL_CURRENT) == 0;
    if (!is_locked) {
        fputs("notice: the memory cannot be locked here, so paging may delay an action; raise 'ulimit -l'\n", stderr);
    }
}

void tactus_lock_stacks(void)
{
#ifdef MCL_ONFAULT
    int as_used = MCL_ONFAULT;
#else
    int as_used = 0;
#endif
    /* Under a limit, locking what is still to come would make malloc fail in an action. */
    struct rlimit limit;
    bool has_no_limit = geteuid() == 0 || (getrlimit(RLIMIT_MEMLOCK, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY);
    if (is_locked && mlockall(MCL_CURRENT | as_used | (has_no_limit ? MCL_FUTURE : 0)) != 0) {
        fputs("notice: the stacks cannot be locked here, so paging may delay an action; raise 'ulimit -l'\n", stderr);
    }
}

/* ---- Priorities ---------------------------------------------------------------------------- */

static int top_priority;

static int highest_to_try(void)
{
    int most = sched_get_priority_max(SCHED_FIFO), highest = most - PRIORITIES_SPARED;
#ifdef RLIMIT_RTPRIO
    struct rlimit limit;
    /* A process may raise its soft limit as far as the hard one. */
    if (getrlimit(RLIMIT_RTPRIO, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_RTPRIO, &limit);
        if (limit.rlim_max > (rlim_t)highest && limit.rlim_max <= (rlim_t)most) {
            highest = (int)limit.rlim_max;
        }
    }
#endif
    return highest;
}

bool tactus_take_priorities(size_t ranks)
{
    int lowest = sched_get_priority_min(SCHED_FIFO);
    for (top_priority = highest_to_try(); !tactus_set_rank(pthread_self(), 0); top_priority--) {
        if (top_priority <= lowest) {
            fputs("notice: real-time priorities are not allowed here, so the system's own scheduler shares out the time\n", stderr);
            return false;
        }
    }
    if (ranks > (size_t)(top_priority - lowest)) {
        fprintf(stderr, "notice: there are %d real-time priorities for %lu threads, so the least urgent share one\n",
                top_priority - lowest + 1, (unsigned long)ranks + 1);
    }
    return true;
}

bool tactus_set_rank(pthread_t thread, unsigned long rank)
{
    int lowest = sched_get_priority_min(SCHED_FIFO), highest = top_priority > 0 ? top_priority : highest_to_try();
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
