/*
 * Turns an importer's seconds into dates. An importer that adds up its steps drifts by many ticks in a long run, so the
 * dates come from an exact sum of the lengths of the steps. The importer's time only shows that the steps follow on.
 */
#include "tactus_fmu.h"

#include <float.h>

#define SECOND 1e9
#define LONGEST 4e18 /* nanoseconds, so that the sum of two dates fits */
#define RARELY 500   /* One number in about this many looks round by chance. */

static double size_of(double number)
{
    return number < 0 ? -number : number;
}

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static uint64_t nearest(double nanoseconds, uint64_t unit)
{
    return (uint64_t)(nanoseconds / (double)unit + 0.5) * unit;
}

/* Whether a time is a multiple of a unit, but for an error that is too small for chance to explain that. */
static bool is_multiple(double nanoseconds, uint64_t unit, double error)
{
    return (double)unit >= RARELY * error && size_of((double)nearest(nanoseconds, unit) - nanoseconds) <= error;
}

/* The unit of which a length is a multiple: the tick, or a power of ten. It is 0 when there is none. */
static uint64_t unit_of(double length, double error)
{
    uint64_t unit = 1;
    while ((double)unit < RARELY * error && (double)unit < LONGEST / 10) {
        unit *= 10;
    }
    return is_multiple(length, tactus_fmu_grain, error) ? tactus_fmu_grain : is_multiple(length, unit, error) ? unit : 0;
}

static void add(tactus_fmu_clock *clock, double nanoseconds)
{
    int64_t whole = (int64_t)nanoseconds;
    clock->fraction += nanoseconds - (double)whole;
    int carry = clock->fraction >= 1 ? 1 : clock->fraction < 0 ? -1 : 0;
    clock->fraction -= carry;
    clock->whole += whole + carry;
}

static double elapsed(const tactus_fmu_clock *clock)
{
    return (double)clock->whole + clock->fraction;
}

/* What rounding alone parts from a tick is that tick. Any other time stays on its side of the tick. */
static uint64_t date_of(const tactus_fmu_clock *clock, double error)
{
    uint64_t whole = clock->whole < 0 ? 0 : (uint64_t)clock->whole;
    uint64_t tick = (whole + (clock->fraction >= 0.5) + tactus_fmu_grain / 2) / tactus_fmu_grain * tactus_fmu_grain;
    if (size_of((double)((int64_t)tick - clock->whole) - clock->fraction) <= error) {
        return tick;
    }
    return whole + (1 - clock->fraction <= error || (whole == tick && tactus_fmu_grain > 1));
}

/* A step starts where the importer's last one ended, or where the exact sum has got to. */
static bool follows(const tactus_fmu_clock *clock, double time, double length, double rounding)
{
    double leeway = (length < (double)tactus_fmu_grain ? length : (double)tactus_fmu_grain) / 1000;
    return size_of(time - clock->end) * SECOND <= 3 * rounding
        || size_of((time - clock->start) * SECOND - elapsed(clock)) <= larger(3 * rounding, leeway);
}

const char *tactus_fmu_take_step(tactus_fmu_clock *clock, double time, double step, const double *stop, uint64_t *date)
{
    volatile double stored = time + step; /* An x87 would keep more digits than the importer has. */
    double end = stored, length = step * SECOND, since_start = (end - clock->start) * SECOND;
    double rounding = DBL_EPSILON * SECOND * larger(size_of(clock->start), size_of(end));

    if (!(length > 0 && size_of(since_start) < LONGEST) || !follows(clock, time, length, rounding)) {
        return "a step must be longer than 0, and start where the one before it has ended";
    }
    if (!(elapsed(clock) + length < LONGEST)) {
        return "a run must be shorter than 126 years";
    }
    /* A length that is the difference of two times has their error, and not only its own. */
    bool is_difference = end - time == step;
    double error = is_difference ? 2 * rounding : 2 * DBL_EPSILON * length;
    uint64_t unit = unit_of(length, error);
    tactus_fmu_clock next = *clock;

    if (unit != 0) {
        next.whole += (int64_t)nearest(length, unit);
        next.excess += length - (double)nearest(length, unit);
    } else if (is_difference && step != clock->step && since_start > 0 && is_multiple(since_start, tactus_fmu_grain, error)) {
        /* The importer aims at a tick, as with a last step that it cuts to end at the stop time. */
        next.whole = (int64_t)nearest(since_start, tactus_fmu_grain);
        next.fraction = next.excess = 0;
    } else {
        add(&next, length);
        add(&next, next.excess);
        next.excess = 0;
    }
    if (stop != NULL && (end - *stop) * SECOND > 3 * rounding && elapsed(&next) - (*stop - next.start) * SECOND > 3 * rounding) {
        return "a step must not end after the stop time of the experiment";
    }
    next.end = end;
    next.step = step;
    *clock = next;
    *date = date_of(clock, larger(error, 2 * DBL_EPSILON * elapsed(clock)));
    return NULL;
}
