/*
 * The block of Bourke and Sowmya, section 6: the program between its latches. An input that is not 0 at a major
 * time step is present. An output is 1 from the step at which it is emitted until the next.
 */
#define SECOND 1e9

/* It has no pointers, so Simulink can save and restore it. Dates are nanoseconds since the start. */
typedef struct {
    kernel_state kernel;
    bool latched[INPUTS + 1], pending[OUTPUTS + 1];
    bool has_input, has_reacted;
    int64_t reacted;
} block;

static block *block_of(SimStruct *S)
{
    return (block *)ssGetDWork(S, 0);
}

static int64_t date_of(SimStruct *S)
{
    return (int64_t)((ssGetT(S) - ssGetTStart(S)) * SECOND + 0.5);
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
    if ((EVENT_DRIVEN && !self->has_input) || (self->has_reacted && date - self->reacted < PERIOD)) {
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
    ssSetOptions(S, SS_OPTION_EXCEPTION_FREE_CODE);
}

/* A block with rates of its own cannot also inherit its inputs'. The first rate here has it see every major step. */
static void mdlInitializeSampleTimes(SimStruct *S)
{
    ssSetSampleTime(S, 0, IS_INHERITED ? INHERITED_SAMPLE_TIME : CONTINUOUS_SAMPLE_TIME);
    ssSetOffsetTime(S, 0, HAS_CROSSINGS ? 0.0 : FIXED_IN_MINOR_STEP_OFFSET);
    if (!EVENT_DRIVEN) {
        ssSetSampleTime(S, 1, PERIOD / SECOND);
        ssSetOffsetTime(S, 1, 0.0);
    }
    if (HAS_OFFSET) {
        ssSetSampleTime(S, 2, PERIOD / SECOND);
        ssSetOffsetTime(S, 2, LAG / SECOND);
    }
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
    (void)task;
    if (OUTPUTS == 0 || !ssIsMajorTimeStep(S)) {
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
    (void)task;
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
