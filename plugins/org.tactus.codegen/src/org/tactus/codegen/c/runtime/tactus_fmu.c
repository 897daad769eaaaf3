/* The functions of FMI 2.0 for Co-Simulation. No variable here is shared between instances. */
#include "tactus_fmu.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define JOIN(a, b) a##b
#define PREFIXED(prefix, name) JOIN(prefix, name)
#if defined(FMI2_FUNCTION_PREFIX)
#define FMI(result, name) result PREFIXED(FMI2_FUNCTION_PREFIX, name)
#elif defined(_WIN32)
#define FMI(result, name) __declspec(dllexport) result name
#elif defined(__GNUC__)
#define FMI(result, name) __attribute__((visibility("default"))) result name
#else
#define FMI(result, name) result name
#endif

/* The values are the standard's. */
typedef enum { OK = 0, DISCARD = 2, FAILED = 3 } status;
enum { CO_SIMULATION = 1, LAST_SUCCESSFUL_TIME = 2, TERMINATED = 3 };

/* The first member of fmi2CallbackFunctions is the logger, and the last its argument. */
typedef struct {
    void (*logger)(void *environment, const char *instance, status kind, const char *category, const char *format, ...);
    void (*unused[3])(void);
    void *environment;
} callbacks;

typedef struct {
    char *name;
    callbacks host;
    double start;
    size_t size;
    tactus_fmu_state *state;
    void *scratch;
} instance;

typedef struct {
    const instance *owner;
    unsigned char state[];
} snapshot;

#define SECOND 1e9
#define LONGEST 4e18 /* nanoseconds, so that the sum of two dates fits */

static status fail(const instance *self, const char *why, const char *subject)
{
    if (self != NULL && self->host.logger != NULL) {
        self->host.logger(self->host.environment, self->name, FAILED, "logStatusError", "%s%s", why, subject);
    }
    return FAILED;
}

/* ---- The life of an instance --------------------------------------------------------------- */

static size_t program_room(void)
{
    return (tactus_fmu_program_size() / sizeof(tactus_fmu_aligned) + 1) * sizeof(tactus_fmu_aligned);
}

static void reset(instance *self)
{
    memset(self->state, 0, self->size);
    self->start = 0;
    self->state->slots = (tactus_fmu_slot *)((char *)self->state->program + program_room());
    tactus_fmu_start(self->state);
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        self->state->slots[i].before = self->state->slots[i].value;
    }
}

static void discard(instance *self)
{
    if (self != NULL) {
        free(self->name);
        free(self->state);
        free(self->scratch);
        free(self);
    }
}

FMI(const char *, fmi2GetTypesPlatform)(void) { return "default"; }

FMI(const char *, fmi2GetVersion)(void) { return "2.0"; }

FMI(void *, fmi2Instantiate)(const char *name, int kind, const char *guid, const char *resources, const callbacks *host,
                             int is_visible, int is_logging)
{
    instance *self = name == NULL || host == NULL ? NULL : calloc(1, sizeof(instance));
    (void)resources, (void)is_visible, (void)is_logging;
    if (self == NULL) {
        return NULL;
    }
    self->host = *host;
    self->size = sizeof(tactus_fmu_state) + program_room() + tactus_fmu_count * sizeof(tactus_fmu_slot);
    self->name = malloc(strlen(name) + 1);
    self->state = malloc(self->size);
    self->scratch = malloc(program_room());
    if (self->name != NULL && self->state != NULL && self->scratch != NULL) {
        strcpy(self->name, name);
        if (kind == CO_SIMULATION && guid != NULL && strcmp(guid, tactus_fmu_guid) == 0) {
            reset(self);
            return self;
        }
        fail(self, "this is an FMU for Co-Simulation with the GUID ", tactus_fmu_guid);
    }
    discard(self);
    return NULL;
}

FMI(void, fmi2FreeInstance)(instance *self) { discard(self); }

FMI(status, fmi2Reset)(instance *self)
{
    reset(self);
    return OK;
}

FMI(status, fmi2SetupExperiment)(instance *self, int has_tolerance, double tolerance, double start, int has_stop, double stop)
{
    (void)has_tolerance, (void)tolerance, (void)has_stop, (void)stop;
    self->start = start;
    return OK;
}

FMI(status, fmi2SetDebugLogging)(instance *self, int is_on, size_t count, const char *const *categories)
{
    (void)self, (void)is_on, (void)count, (void)categories;
    return OK;
}

FMI(status, fmi2EnterInitializationMode)(instance *self) { return self == NULL ? FAILED : OK; }

FMI(status, fmi2ExitInitializationMode)(instance *self) { return self == NULL ? FAILED : OK; }

FMI(status, fmi2Terminate)(instance *self) { return self == NULL ? FAILED : OK; }

/* ---- Values -------------------------------------------------------------------------------- */

static bool exists(const instance *self, unsigned reference, tactus_fmu_type type)
{
    return (reference < tactus_fmu_count && tactus_fmu_variables[reference].type == type)
        || fail(self, "no variable of this type has this value reference", "") == OK;
}

static status set(instance *self, unsigned reference, tactus_fmu_type type, double value)
{
    if (!exists(self, reference, type)) {
        return FAILED;
    }
    const tactus_fmu_variable *variable = &tactus_fmu_variables[reference];
    if (variable->role == TACTUS_FMU_OUTPUT) {
        return fail(self, "an output cannot be set: ", variable->name);
    }
    if (variable->is_whole && !(value >= variable->least && value < variable->limit && value == floor(value))) {
        return fail(self, "this value does not fit ", variable->name);
    }
    self->state->slots[reference].value = value;
    return OK;
}

#define ACCESSORS(NAME, C_TYPE, TYPE) \
    FMI(status, fmi2Get##NAME)(instance *self, const unsigned *references, size_t count, C_TYPE *values) \
    { \
        for (size_t i = 0; i < count; i++) { \
            if (!exists(self, references[i], TYPE)) { \
                return FAILED; \
            } \
            values[i] = (C_TYPE)self->state->slots[references[i]].value; \
        } \
        return OK; \
    } \
    FMI(status, fmi2Set##NAME)(instance *self, const unsigned *references, size_t count, const C_TYPE *values) \
    { \
        for (size_t i = 0; i < count; i++) { \
            if (set(self, references[i], TYPE, TYPE == TACTUS_FMU_BOOLEAN ? values[i] != 0 : values[i]) != OK) { \
                return FAILED; \
            } \
        } \
        return OK; \
    }

ACCESSORS(Real, double, TACTUS_FMU_REAL)
ACCESSORS(Integer, int, TACTUS_FMU_INTEGER)
ACCESSORS(Boolean, int, TACTUS_FMU_BOOLEAN)

static status no_strings(instance *self, const unsigned *references, size_t count, const void *values)
{
    (void)references, (void)values;
    return count == 0 ? OK : fail(self, "no variable is a string", "");
}

FMI(status, fmi2GetString)(instance *self, const unsigned *references, size_t count, const char **values)
{
    return no_strings(self, references, count, values);
}

FMI(status, fmi2SetString)(instance *self, const unsigned *references, size_t count, const char *const *values)
{
    return no_strings(self, references, count, values);
}

/* ---- Steps --------------------------------------------------------------------------------- */

/* An importer that sums its steps is a little off. What is very near a tick is taken for that tick. */
static uint64_t date_of(double nanoseconds, double step)
{
    uint64_t date = (uint64_t)llround(nanoseconds);
    uint64_t tick = (date + tactus_fmu_grain / 2) / tactus_fmu_grain * tactus_fmu_grain;
    return fabs((double)tick - nanoseconds) <= fmin(step, (double)tactus_fmu_grain) / 1000 ? tick : date;
}

FMI(status, fmi2DoStep)(instance *self, double time, double step, int is_final)
{
    tactus_fmu_state *state = self->state;
    double from = (time - self->start) * SECOND, length = step * SECOND;
    (void)is_final;

    if (!(length > 0 && from + length > 0 && from + length < LONGEST)
        || fabs(from - (double)state->now) > fmax(length, (double)tactus_fmu_grain) / 100 + 1) {
        return fail(self, "a step must be longer than 0, and start where the one before it has ended", "");
    }
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        tactus_fmu_slot *slot = &state->slots[i];
        tactus_fmu_role role = tactus_fmu_variables[i].role;
        if (memcmp(&slot->value, &slot->before, sizeof(double)) != 0) {
            slot->is_new |= role == TACTUS_FMU_INPUT || (role == TACTUS_FMU_EVENT && slot->value != 0);
        }
        slot->before = slot->value;
    }
    uint64_t end = date_of(from + length, length);
    if (state->failure[0] == '\0' && end > state->now) {
        tactus_fmu_advance(state, end, self->scratch);
        state->now = end;
    }
    return state->failure[0] == '\0' ? OK : fail(self, state->failure, "");
}

FMI(status, fmi2GetRealStatus)(instance *self, int kind, double *value)
{
    *value = self->start + (double)self->state->now / SECOND;
    return kind == LAST_SUCCESSFUL_TIME ? OK : DISCARD;
}

FMI(status, fmi2GetBooleanStatus)(instance *self, int kind, int *value)
{
    *value = self->state->failure[0] != '\0';
    return kind == TERMINATED ? OK : DISCARD;
}

/* ---- States -------------------------------------------------------------------------------- */

FMI(status, fmi2GetFMUstate)(instance *self, snapshot **saved)
{
    if (*saved == NULL && (*saved = malloc(sizeof(snapshot) + self->size)) == NULL) {
        return fail(self, "there is no memory for a state", "");
    }
    (*saved)->owner = self;
    memcpy((*saved)->state, self->state, self->size);
    return OK;
}

FMI(status, fmi2SetFMUstate)(instance *self, const snapshot *saved)
{
    if (saved == NULL || saved->owner != self) {
        return fail(self, "a state goes back to the instance that it came from", "");
    }
    memcpy(self->state, saved->state, self->size);
    return OK;
}

FMI(status, fmi2FreeFMUstate)(instance *self, snapshot **saved)
{
    (void)self;
    if (saved != NULL) {
        free(*saved);
        *saved = NULL;
    }
    return OK;
}

/* ---- What the description says that it cannot do. Importers look for these all the same. ---- */

#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif
#define REFUSED(name, parameters) FMI(status, name) parameters { return fail(self, "this FMU does not have ", #name); }
#define NO_STATUS(name) FMI(status, name)(instance *self, int kind, void *value) { return DISCARD; }

REFUSED(fmi2SerializedFMUstateSize, (instance *self, void *saved, size_t *size))
REFUSED(fmi2SerializeFMUstate, (instance *self, void *saved, char *bytes, size_t size))
REFUSED(fmi2DeSerializeFMUstate, (instance *self, const char *bytes, size_t size, void **saved))
REFUSED(fmi2GetDirectionalDerivative, (instance *self, const unsigned *unknown, size_t unknowns, const unsigned *known,
                                       size_t knowns, const double *seeds, double *results))
REFUSED(fmi2SetRealInputDerivatives, (instance *self, const unsigned *references, size_t count, const int *orders,
                                      const double *values))
REFUSED(fmi2GetRealOutputDerivatives, (instance *self, const unsigned *references, size_t count, const int *orders,
                                       double *values))
REFUSED(fmi2CancelStep, (instance *self))
NO_STATUS(fmi2GetStatus)
NO_STATUS(fmi2GetIntegerStatus)
NO_STATUS(fmi2GetStringStatus)
