/* Two first-order low-pass filters that share their state. */
#include "filter.h"

static t_out estimate;

void FilterInit(void)
{
    estimate = 0;
}

t_out FilterSlow(t_in input)
{
    return estimate += (input - estimate) / 4;
}

t_out FilterFast(t_in input)
{
    return estimate += (input - estimate) / 2;
}
