/* Prints the last agent's last output, so that two programs can be seen to compute the same. */
#include <stdio.h>
#include <stdlib.h>

static double last;

static void show(void)
{
    fprintf(stderr, "%.17g\n", last);
}

void observe(double value)
{
    static int calls;
    if (calls++ == 0) {
        atexit(show);
    }
    last = value;
}
