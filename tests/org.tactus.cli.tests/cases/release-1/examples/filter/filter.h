#ifndef FILTER_H
#define FILTER_H

typedef enum { SLOW, FAST } t_mode;
typedef int t_in;
typedef double t_out;

void FilterInit(void);
t_out FilterSlow(t_in input);
t_out FilterFast(t_in input);

#endif
