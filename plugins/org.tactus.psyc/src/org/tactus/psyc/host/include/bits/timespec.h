/* The types of dates. */
#ifndef _BITS_TIMESPEC_H
#define _BITS_TIMESPEC_H 1
typedef long time_t;
typedef long clock_t;
typedef int clockid_t;
struct timespec { time_t tv_sec; long tv_nsec; };
struct timeval { time_t tv_sec; long tv_usec; };
#endif
