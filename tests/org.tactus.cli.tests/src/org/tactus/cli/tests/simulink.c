/*
 * A host with a variable-step solver, which calls an S-function in the order that Simulink documents. It takes a major
 * step at each sample hit, input and zero crossing, and at odd times between; in minor steps its inputs are all 1.
 *
 *     HOST END [DATE INPUT]...
 *
 * With MULTITASKING defined, each rate is a task, and a major step calls the outputs and the update of each task that has
 * a hit, the fastest first. START is the start time. Sample hits count from time 0.
 *
 * It prints what the block declares, and then "DATE OUTPUT" for each output that is 1.
 */
#include <math.h>

#ifndef MULTITASKING
#define MULTITASKING 0
#endif
#ifndef START
#define START 0
#endif

static real_T values[8];

static void outputs_at(SimStruct *S, double time, int is_major)
{
    S->time = time;
    S->is_major = is_major;
    S->may_read = S->feeds_through;
    mdlOutputs(S, 0);
    S->may_read = 1;
}

static void fill(real_T value)
{
    for (int i = 0; i < 8; i++) {
        values[i] = value;
    }
}

/* Which zero-crossing functions are not below 0, in a minor step. */
static int signs_at(SimStruct *S, double time)
{
    outputs_at(S, time, 0);
#ifdef MDL_ZERO_CROSSINGS
    mdlZeroCrossings(S);
#endif
    return S->crossings == 0 ? 0 : (S->zeros[0] >= 0) + 2 * (S->zeros[1] >= 0);
}

static double next_step(SimStruct *S, double from, double to)
{
    for (int i = 0; i < S->rates; i++) {
        if (S->periods[i] > 0) {
            to = fmin(to, S->offsets[i] + (floor((from - S->offsets[i]) / S->periods[i] + 1e-9) + 1) * S->periods[i]);
        }
    }
    fill(1);
    int before = signs_at(S, from);
    while (signs_at(S, to) != before && to - from > 1e-12) {
        double middle = (from + to) / 2;
        *(signs_at(S, middle) == before ? &from : &to) = middle;
    }
    return to;
}

static void find_hits(SimStruct *S, double time)
{
    for (int i = 0; i < S->rates; i++) {
        S->hits[i] = S->periods[i] <= 0 || fabs(remainder(time - S->offsets[i], S->periods[i])) < 1e-10;
    }
}

static void run_slower_tasks(SimStruct *S)
{
    for (int task = 1; S->is_multitasking && task < S->rates; task++) {
        if (S->hits[task]) {
            S->may_read = S->feeds_through;
            mdlOutputs(S, task);
            S->may_read = 1;
            mdlUpdate(S, task);
        }
    }
}

int main(int count, char **arguments)
{
    static SimStruct block;
    static real_T outputs[8];
    static const real_T *inputs[] = { values, values + 1, values + 2 };
    SimStruct *S = &block;
    int next = 2;

    S->is_multitasking = MULTITASKING;
    S->start = START;
    mdlInitializeSizes(S);
    mdlInitializeSampleTimes(S);
    printf("feedthrough %d, crossings %d,", S->feeds_through, S->crossings);
    for (int i = 0; i < S->rates; i++) {
        printf(" [%g %g]", S->periods[i], S->offsets[i]);
    }
    puts("");
    S->work = malloc(sizeof(real_T) * (size_t)S->work_width);
    S->inputs = inputs;
    S->outputs = outputs;
    mdlInitializeConditions(S);
    for (double time = S->start; time < atof(arguments[1]) - 1e-9 && S->error == NULL;) {
        find_hits(S, time);
        /* As while an algebraic loop is solved: a wrong guess first. */
        fill(1);
        outputs_at(S, time, 1);
        for (fill(0); next < count && atof(arguments[next]) < time + 1e-10; next += 2) {
            values[atoi(arguments[next + 1])] = 1;
        }
        outputs_at(S, time, 1);
        mdlUpdate(S, 0);
        run_slower_tasks(S);
        for (int i = 0; i < S->output_width; i++) {
            if (outputs[i] != 0) {
                printf("%.9g %d\n", time, i);
            }
        }
        time = next_step(S, time, fmin(time + 0.7310585, next < count ? atof(arguments[next]) : INFINITY));
    }
    mdlTerminate(S);
    free(S->work);
    fputs(S->error == NULL ? "" : S->error, stderr);
    return S->error != NULL;
}
