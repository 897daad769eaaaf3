/* The functions of a system that the C library defines otherwise for zeros and NaN. */
#ifndef TACTUS_NUMBERS_H
#define TACTUS_NUMBERS_H

static inline double tactus_min(double a, double b)
{
    return b < a ? b : a;
}

static inline double tactus_max(double a, double b)
{
    return b > a ? b : a;
}

#endif
