/*
 * The block of Bourke and Sowmya, section 6: the program between its latches. An input that is not 0 at a major
 * time step is present. An output is 1 from the step at which it is emitted until the next.
 */
#define SECOND 1e9

/* It has no pointers, so Simulink can save and restore it. Dates are nanoseconds since the start. */
typedef struct {
    kernel_state kernel;
    bool latched[INPUTS + 1], pending[OUTPUTS + 1];
    bool has_input, has_reacted, has_updated;
    int64_t reacted;
    double updated; /* Simulink's time of the latest update */
} block;

static block *block_of(SimStruct *S)
{
    return (block *)ssGetDWork(S, 0);
}

/* After weeks, a double no longer tells the nanoseconds. What rounding alone parts from a multiple of GRAIN is that multiple. */
static int64_t date_of(SimStruct *S)
{
    double nanoseconds = (ssGetT(S) - ssGetTStart(S)) * SECOND;
    double error = 4 * DBL_EPSILON * SECOND * (fabs(ssGetT(S)) + fabs(ssGetTStart(S)));
    int64_t multiple = (int64_t)(nanoseconds / GRAIN + 0.5) * GRAIN;
    return fabs((double)multiple - nanoseconds) <= error ? multiple : (int64_t)(nanoseconds + 0.5);
}

/* Sample timing keeps to the multiples of the period, also after a subsystem has been disabled for a while. */
static bool is_ready(const block *self, int64_t date)
{
#if EVENT_DRIVEN
    return self->has_input && (!self->has_reacted || date - self->reacted >= PERIOD);
#else
    return !self->has_reacted || date / PERIOD > self->reacted / PERIOD;
#endif
}

/* The outputs may be NULL. */
static void emit_if_due(block *self, int64_t date, real_T *outputs)
{
    for (int i = 0; i < OUTPUTS && date - self->reacted >= LAG; i++) {
        if (self->pending[i] && outputs != NULL) {
            outputs[i] = 1;
        }
        self->pending[i] = false;
    }
}

/* Returns NULL, or which relation the inputs break. */
static const char *latch_and_react(block *self, int64_t date, SimStruct *S)
{
    for (int i = 0; i < INPUTS; i++) {
        if (*ssGetInputPortRealSignalPtrs(S, 0)[i] != 0) {
            self->latched[i] = self->has_input = true;
        }
    }
    if (!is_ready(self, date)) {
        return NULL;
    }
    const char *broken = broken_relation(self->latched);
    if (broken == NULL) {
        kernel_react(&self->kernel, self->latched, self->pending);
        memset(self->latched, 0, sizeof self->latched);
        self->has_input = false;
        self->has_reacted = true;
        self->reacted = date;
    }
    return broken;
}

/* An event-driven block that takes time cannot know its dates beforehand, so the solver locates them. */
#define IS_INHERITED (EVENT_DRIVEN && PERIOD == 0)
#define HAS_CROSSINGS (EVENT_DRIVEN && PERIOD > 0)
#define HAS_OFFSET (!EVENT_DRIVEN && LAG > 0 && LAG < PERIOD)

/*
 * In multitasking mode, Simulink calls the block once for each of its rates that has a hit. The first rate sees every
 * major step and does all the work, and the others only make the solver stop. Tasks of one period may share a number or
 * both count as continuous, so a time that has had its update is also left alone.
 */
static bool has_work(SimStruct *S, int_T task)
{
    (void)task;
    return IS_INHERITED
        || ((ssIsContinuousTask(S, task) || ssIsSampleHit(S, 0, task))
            && !(block_of(S)->has_updated && block_of(S)->updated == ssGetT(S)));
}

static void mdlInitializeSizes(SimStruct *S)
{
    ssSetNumSFcnParams(S, 0);
    if (ssGetNumSFcnParams(S) != ssGetSFcnParamsCount(S) || !ssSetNumInputPorts(S, INPUTS > 0)
        || !ssSetNumOutputPorts(S, OUTPUTS > 0)) {
        return;
    }
    if (INPUTS > 0) {
        ssSetInputPortWidth(S, 0, INPUTS);
        ssSetInputPortDirectFeedThrough(S, 0, LAG == 0);
    }
    if (OUTPUTS > 0) {
        ssSetOutputPortWidth(S, 0, OUTPUTS);
    }
    ssSetNumDWork(S, 1);
    ssSetDWorkDataType(S, 0, SS_DOUBLE);
    ssSetDWorkWidth(S, 0, (int_T)(sizeof(block) / sizeof(real_T) + 1));
    ssSetNumSampleTimes(S, EVENT_DRIVEN ? 1 : HAS_OFFSET ? 3 : 2);
    ssSetNumNonsampledZCs(S, HAS_CROSSINGS ? 2 : 0);
#ifdef SS_OPTION_DISALLOW_CONSTANT_SAMPLE_TIME
    /* A block that inherited the rate of a constant would react only once. */
    ssSetOptions(S, SS_OPTION_EXCEPTION_FREE_CODE | SS_OPTION_DISALLOW_CONSTANT_SAMPLE_TIME);
#else
    ssSetOptions(S, SS_OPTION_EXCEPTION_FREE_CODE);
#endif
}

#if !EVENT_DRIVEN
/* Simulink counts its sample hits from time 0, and the program counts from the start time. */
static real_T offset_of(SimStruct *S, int64_t delay)
{
    int64_t start = (int64_t)(ssGetTStart(S) * SECOND + (ssGetTStart(S) < 0 ? -0.5 : 0.5));
    return (real_T)((start % PERIOD + PERIOD + delay) % PERIOD) / SECOND;
}
#endif

/* A block with rates of its own cannot also inherit its inputs'. The first rate here has it see every major step. */
static void mdlInitializeSampleTimes(SimStruct *S)
{
    ssSetSampleTime(S, 0, IS_INHERITED ? INHERITED_SAMPLE_TIME : CONTINUOUS_SAMPLE_TIME);
    ssSetOffsetTime(S, 0, HAS_CROSSINGS ? 0.0 : FIXED_IN_MINOR_STEP_OFFSET);
#if !EVENT_DRIVEN
    ssSetSampleTime(S, 1, PERIOD / SECOND);
    ssSetOffsetTime(S, 1, offset_of(S, 0));
    if (HAS_OFFSET) {
        ssSetSampleTime(S, 2, PERIOD / SECOND);
        ssSetOffsetTime(S, 2, offset_of(S, LAG));
    }
#endif
}

#define MDL_INITIALIZE_CONDITIONS
static void mdlInitializeConditions(SimStruct *S)
{
    memset(block_of(S), 0, sizeof(block));
    kernel_reset(&block_of(S)->kernel);
}

/* It works on a copy, as Simulink calls it again and again to solve an algebraic loop. */
static void mdlOutputs(SimStruct *S, int_T task)
{
    if (OUTPUTS == 0 || !ssIsMajorTimeStep(S) || !has_work(S, task)) {
        return;
    }
    block trial = *block_of(S);
    real_T *outputs = ssGetOutputPortRealSignal(S, 0);
    for (int i = 0; i < OUTPUTS; i++) {
        outputs[i] = 0;
    }
    if (LAG == 0) {
        latch_and_react(&trial, date_of(S), S);
    }
    emit_if_due(&trial, date_of(S), outputs);
}

#define MDL_UPDATE
static void mdlUpdate(SimStruct *S, int_T task)
{
    if (!has_work(S, task)) {
        return;
    }
    block_of(S)->has_updated = true;
    block_of(S)->updated = ssGetT(S);
    emit_if_due(block_of(S), date_of(S), NULL);
    const char *broken = latch_and_react(block_of(S), date_of(S), S);
    if (broken != NULL) {
        ssSetErrorStatus(S, broken);
    }
    emit_if_due(block_of(S), date_of(S), NULL);
}

#if HAS_CROSSINGS
#define MDL_ZERO_CROSSINGS
static void mdlZeroCrossings(SimStruct *S)
{
    double since_reaction = ssGetT(S) - ssGetTStart(S) - (double)block_of(S)->reacted / SECOND;
    ssGetNonsampledZCs(S)[0] = since_reaction - LAG / SECOND;
    ssGetNonsampledZCs(S)[1] = since_reaction - PERIOD / SECOND;
}
#endif

static void mdlTerminate(SimStruct *S)
{
    (void)S;
}

#ifdef MATLAB_MEX_FILE
#include "simulink.c"
#else
#include "cg_sfun.h"
#endif
