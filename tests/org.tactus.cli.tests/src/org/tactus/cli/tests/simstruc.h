/* As much of Simulink's SimStruct as the S-functions use, written from its documentation, for simulink.c. */
#include <stdio.h>
#include <stdlib.h>

typedef double real_T;
typedef int int_T;

#define CONTINUOUS_SAMPLE_TIME 0.0
#define INHERITED_SAMPLE_TIME (-1.0)
#define FIXED_IN_MINOR_STEP_OFFSET 1.0
#define SS_DOUBLE 0
#define SS_OPTION_EXCEPTION_FREE_CODE 2

typedef struct {
    int parameters, input_ports, output_ports, input_width, output_width, feeds_through;
    int works, work_type, work_width, rates, crossings, options, is_major, may_read, is_multitasking, hits[3];
    real_T start, time, periods[3], offsets[3], zeros[2], *outputs;
    const real_T **inputs;
    void *work;
    const char *error;
} SimStruct;

static inline const real_T *const *host_inputs(SimStruct *S)
{
    if (!S->may_read) {
        fputs("mdlOutputs reads an input without direct feedthrough\n", stderr);
        exit(3);
    }
    return S->inputs;
}

#define ssSetNumSFcnParams(S, n) ((S)->parameters = (n))
#define ssGetNumSFcnParams(S) ((S)->parameters)
#define ssGetSFcnParamsCount(S) 0
#define ssSetNumInputPorts(S, n) ((S)->input_ports = (n), 1)
#define ssSetNumOutputPorts(S, n) ((S)->output_ports = (n), 1)
#define ssSetInputPortWidth(S, port, n) ((S)->input_width = (n))
#define ssSetOutputPortWidth(S, port, n) ((S)->output_width = (n))
#define ssSetInputPortDirectFeedThrough(S, port, does) ((S)->feeds_through = (does))
#define ssSetNumDWork(S, n) ((S)->works = (n))
#define ssSetDWorkDataType(S, index, type) ((S)->work_type = (type))
#define ssSetDWorkWidth(S, index, n) ((S)->work_width = (n))
#define ssSetNumSampleTimes(S, n) ((S)->rates = (n))
#define ssSetNumNonsampledZCs(S, n) ((S)->crossings = (n))
#define ssSetOptions(S, flags) ((S)->options = (flags))
#define ssSetSampleTime(S, index, period) ((S)->periods[index] = (period))
#define ssSetOffsetTime(S, index, offset) ((S)->offsets[index] = (offset))
#define ssSetErrorStatus(S, text) ((S)->error = (text))
#define ssGetDWork(S, index) ((S)->work)
#define ssGetT(S) ((S)->time)
#define ssGetTStart(S) ((S)->start)
#define ssIsMajorTimeStep(S) ((S)->is_major)
#define ssIsContinuousTask(S, task) ((task) == 0)
#define ssIsSampleHit(S, index, task) ((S)->is_multitasking ? (index) == (task) : (S)->is_major && (S)->hits[index])
#define ssGetInputPortRealSignalPtrs(S, port) host_inputs(S)
#define ssGetOutputPortRealSignal(S, port) ((S)->outputs)
#define ssGetNonsampledZCs(S) ((S)->zeros)
