/* The functions of FMI 2.0 for Co-Simulation. No variable here is shared between instances. */
#include "tactus_fmu.h"

#include <stdlib.h>
#include <string.h>

/* Section 2.1.1: the sources give the functions a prefix, and the build of a shared library overrides it. */
#if defined(FMI2_OVERRIDE_FUNCTION_PREFIX)
#undef FMI2_FUNCTION_PREFIX
#if defined(FMI2_ACTUAL_FUNCTION_PREFIX)
#define FMI2_FUNCTION_PREFIX FMI2_ACTUAL_FUNCTION_PREFIX
#endif
#endif

#if defined(FMI2_Export)
#elif defined(_WIN32) && !defined(FMI2_FUNCTION_PREFIX)
#define FMI2_Export __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define FMI2_Export __attribute__((visibility("default")))
#else
#define FMI2_Export
#endif

#define JOIN(a, b) a##b
#define PREFIXED(prefix, name) JOIN(prefix, name)
#if defined(FMI2_FUNCTION_PREFIX)
#define FMI(result, name) FMI2_Export result PREFIXED(FMI2_FUNCTION_PREFIX, name)
#else
#define FMI(result, name) FMI2_Export result name
#endif

/* The values are the standard's. */
typedef enum { OK = 0, WARNING = 1, DISCARD = 2, FAILED = 3 } status;
enum { CO_SIMULATION = 1, LAST_SUCCESSFUL_TIME = 2, TERMINATED = 3 };

/* The phases of section 4.2.4, as a set. */
enum { INSTANTIATED = 1, INITIALISING = 2, STEPPING = 4, ENDED = 8, ANY_PHASE = 15 };

/* The first member of fmi2CallbackFunctions is the logger, and the last its argument. */
typedef struct {
    void (*logger)(void *environment, const char *instance, status kind, const char *category, const char *format, ...);
    void (*unused[3])(void);
    void *environment;
} callbacks;

typedef struct {
    char *name;
    callbacks host;
    bool has_stop; /* The stop time is no part of a state, so that a longer run can go on from a saved one. */
    double stop;
    tactus_fmu_state *state;
    tactus_fmu_layout layout;
    void *scratch;
} instance;

typedef struct {
    const char *model; /* the address of the GUID, which tells this FMU from others in the process */
    uintptr_t origin;
    unsigned char state[];
} snapshot;

#define EXACT 9007199254740992.0 /* A double holds every whole number below this one. */

/* A logger reads a single # as the start of a value reference. */
static status report(const instance *self, status kind, const char *why, const char *subject)
{
    const char *const parts[] = { why, subject };
    char text[2048];
    size_t length = 0;

    for (size_t i = 0; i < 2; i++) {
        for (const char *next = parts[i]; *next != '\0' && length + 2 < sizeof text; next++) {
            text[length++] = *next;
            if (*next == '#') {
                text[length++] = '#';
            }
        }
    }
    text[length] = '\0';
    if (self != NULL && self->host.logger != NULL) {
        self->host.logger(self->host.environment, self->name == NULL ? "" : self->name, kind,
                          kind == WARNING ? "logStatusWarning" : "logStatusError", "%s", text);
    }
    return kind;
}

static status fail(const instance *self, const char *why, const char *subject)
{
    return report(self, FAILED, why, subject);
}

static bool allows(const instance *self, unsigned phases, bool has_arguments, const char *function)
{
    if (self == NULL) {
        return false;
    }
    if ((self->state->phase & phases) == 0) {
        return fail(self, "the state machine of FMI does not allow this call now: ", function) == OK;
    }
    return has_arguments || fail(self, "an argument is a null pointer in ", function) == OK;
}

#define REQUIRE(phases, has_arguments) \
    if (!allows(self, phases, has_arguments, __func__)) { \
        return FAILED; \
    }

/* ---- The life of an instance --------------------------------------------------------------- */

static size_t rounded_up(size_t size)
{
    return (size / sizeof(tactus_fmu_aligned) + 1) * sizeof(tactus_fmu_aligned);
}

static void reset(instance *self)
{
    memset(self->state, 0, self->layout.size);
    self->has_stop = false;
    self->state->phase = INSTANTIATED;
    self->state->slots = (tactus_fmu_slot *)((char *)self->state->program + rounded_up(tactus_fmu_program_size()));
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
        free(self->layout.contents);
        free(self->scratch);
        free(self);
    }
}

FMI(const char *, fmi2GetTypesPlatform)(void) { return "default"; }

FMI(const char *, fmi2GetVersion)(void) { return "2.0"; }

FMI(void *, fmi2Instantiate)(const char *name, int kind, const char *guid, const char *resources, const callbacks *host,
                             int is_visible, int is_logging)
{
    instance *self = host == NULL ? NULL : calloc(1, sizeof(instance));
    size_t room = rounded_up(tactus_fmu_program_size());
    (void)resources, (void)is_visible, (void)is_logging;
    if (self == NULL) {
        return NULL;
    }
    self->host = *host;
    self->layout.size = sizeof(tactus_fmu_state) + room + rounded_up(tactus_fmu_count * sizeof(tactus_fmu_slot));
    self->layout.state = self->state = malloc(self->layout.size);
    self->layout.contents = calloc(self->layout.size / sizeof(uintptr_t), 1);
    self->scratch = malloc(room);
    if (name != NULL && (self->name = malloc(strlen(name) + 1)) != NULL) {
        strcpy(self->name, name);
    }
    if (name == NULL) {
        fail(self, "an instance needs a name", "");
    } else if (self->name == NULL || self->state == NULL || self->layout.contents == NULL || self->scratch == NULL) {
        fail(self, "there is no memory for an instance", "");
    } else if (kind != CO_SIMULATION || guid == NULL || strcmp(guid, tactus_fmu_guid) != 0) {
        fail(self, "this is an FMU for Co-Simulation with the GUID ", tactus_fmu_guid);
    } else {
        reset(self);
        TACTUS_FMU_MARK(&self->layout, self->state->slots);
        tactus_fmu_survey(&self->layout);
        return self;
    }
    discard(self);
    return NULL;
}

FMI(void, fmi2FreeInstance)(instance *self) { discard(self); }

FMI(status, fmi2Reset)(instance *self)
{
    REQUIRE(ANY_PHASE, true)
    reset(self);
    return OK;
}

/* The standard has it before the initialisation. Up to the first step, a later call does no harm. */
FMI(status, fmi2SetupExperiment)(instance *self, int has_tolerance, double tolerance, double start, int has_stop, double stop)
{
    (void)has_tolerance, (void)tolerance;
    REQUIRE(self != NULL && self->state->clock.step == 0 ? ANY_PHASE & ~ENDED : 0, true)
    if (start - start != 0 || (has_stop && !(stop >= start))) {
        return fail(self, "the start time must be finite, and the stop time must not come before it", "");
    }
    self->state->clock.start = self->state->clock.end = start;
    self->has_stop = has_stop != 0;
    self->stop = stop;
    return OK;
}

/* Only errors and warnings are logged, and the standard wants those whatever the importer asks for. */
FMI(status, fmi2SetDebugLogging)(instance *self, int is_on, size_t count, const char *const *categories)
{
    (void)is_on;
    REQUIRE(ANY_PHASE, count == 0 || categories != NULL)
    return OK;
}

#define TRANSITION(name, from, to) \
    FMI(status, name)(instance *self) \
    { \
        REQUIRE(from, true) \
        self->state->phase = to; \
        return OK; \
    }

TRANSITION(fmi2EnterInitializationMode, INSTANTIATED, INITIALISING)
TRANSITION(fmi2ExitInitializationMode, INITIALISING, STEPPING)
TRANSITION(fmi2Terminate, ANY_PHASE, ENDED)

/* ---- Values -------------------------------------------------------------------------------- */

static bool exists(const instance *self, unsigned reference, tactus_fmu_type type)
{
    return (reference < tactus_fmu_count && tactus_fmu_variables[reference].type == type)
        || fail(self, "no variable of this type has this value reference", "") == OK;
}

static bool is_exact(double value)
{
    return value > -EXACT && value < EXACT;
}

static bool is_whole(double value)
{
    return !is_exact(value) || value == (double)(int64_t)value;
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
    /* A start value near the end of a 64-bit range is rounded out of the range, and an importer may set it again. */
    if (variable->is_whole && value == self->state->slots[reference].value) {
        return OK;
    }
    if (variable->is_whole && !(value >= variable->least && value < variable->limit && is_whole(value))) {
        return fail(self, "this value does not fit ", variable->name);
    }
    self->state->slots[reference].value = value;
    return OK;
}

#define ACCESSORS(NAME, C_TYPE, TYPE) \
    FMI(status, fmi2Get##NAME)(instance *self, const unsigned *references, size_t count, C_TYPE *values) \
    { \
        status result = OK; \
        REQUIRE(ANY_PHASE, count == 0 || (references != NULL && values != NULL)) \
        for (size_t i = 0; i < count; i++) { \
            if (!exists(self, references[i], TYPE)) { \
                return FAILED; \
            } \
            values[i] = (C_TYPE)self->state->slots[references[i]].value; \
            if (tactus_fmu_variables[references[i]].is_whole && !is_exact(values[i])) { \
                result = report(self, WARNING, "a Real may have lost the last digits of ", tactus_fmu_variables[references[i]].name); \
            } \
        } \
        return result; \
    } \
    FMI(status, fmi2Set##NAME)(instance *self, const unsigned *references, size_t count, const C_TYPE *values) \
    { \
        REQUIRE(ANY_PHASE & ~ENDED, count == 0 || (references != NULL && values != NULL)) \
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
    return self != NULL && count == 0 ? OK : fail(self, "no variable is a string", "");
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

FMI(status, fmi2DoStep)(instance *self, double time, double step, int is_final)
{
    (void)is_final;
    /* The initialisation changes nothing here, so an importer that skips it still gets the right results. */
    REQUIRE(ANY_PHASE & ~ENDED, true)
    tactus_fmu_state *state = self->state;
    uint64_t end = 0;
    const char *refusal = state->failure[0] != '\0'
        ? state->failure
        : tactus_fmu_take_step(&state->clock, time, step, self->has_stop ? &self->stop : NULL, &end);

    if (refusal != NULL) {
        return fail(self, refusal, "");
    }
    for (size_t i = 0; i < tactus_fmu_count; i++) {
        tactus_fmu_slot *slot = &state->slots[i];
        tactus_fmu_role role = tactus_fmu_variables[i].role;
        if (memcmp(&slot->value, &slot->before, sizeof(double)) != 0) {
            slot->is_new |= role == TACTUS_FMU_INPUT || (role != TACTUS_FMU_OUTPUT && slot->value != 0);
        }
        slot->before = slot->value;
    }
    if (end > state->now) {
        tactus_fmu_advance(state, end, self->scratch);
    }
    if (state->failure[0] != '\0') {
        state->clock.end = time;
        return fail(self, state->failure, "");
    }
    state->now = end > state->now ? end : state->now;
    return OK;
}

FMI(status, fmi2GetRealStatus)(instance *self, int kind, double *value)
{
    REQUIRE(ANY_PHASE, value != NULL)
    if (kind != LAST_SUCCESSFUL_TIME) {
        return DISCARD;
    }
    *value = self->state->clock.end;
    return OK;
}

FMI(status, fmi2GetBooleanStatus)(instance *self, int kind, int *value)
{
    REQUIRE(ANY_PHASE, value != NULL)
    if (kind != TERMINATED) {
        return DISCARD;
    }
    *value = self->state->failure[0] != '\0';
    return OK;
}

/* ---- States -------------------------------------------------------------------------------- */

static bool is_ours(const instance *self, const snapshot *saved)
{
    return saved->model == tactus_fmu_guid || fail(self, "this state comes from another FMU", "") == OK;
}

static snapshot *new_snapshot(const instance *self)
{
    snapshot *saved = malloc(sizeof(snapshot) + self->layout.size);
    if (saved == NULL) {
        fail(self, "there is no memory for a state", "");
    } else {
        saved->model = tactus_fmu_guid;
        saved->origin = (uintptr_t)self->state;
    }
    return saved;
}

FMI(status, fmi2GetFMUstate)(instance *self, snapshot **saved)
{
    REQUIRE(ANY_PHASE, saved != NULL)
    if (*saved == NULL ? (*saved = new_snapshot(self)) == NULL : !is_ours(self, *saved)) {
        return FAILED;
    }
    (*saved)->origin = (uintptr_t)self->state;
    memcpy((*saved)->state, self->state, self->layout.size);
    return OK;
}

FMI(status, fmi2SetFMUstate)(instance *self, const snapshot *saved)
{
    REQUIRE(ANY_PHASE, saved != NULL)
    if (!is_ours(self, saved)) {
        return FAILED;
    }
    tactus_fmu_restore(&self->layout, saved->state, saved->origin);
    return OK;
}

FMI(status, fmi2SerializedFMUstateSize)(instance *self, const snapshot *saved, size_t *size)
{
    REQUIRE(ANY_PHASE, saved != NULL && size != NULL)
    *size = tactus_fmu_serial_size(&self->layout);
    return OK;
}

FMI(status, fmi2SerializeFMUstate)(instance *self, const snapshot *saved, char *bytes, size_t size)
{
    REQUIRE(ANY_PHASE, saved != NULL && bytes != NULL)
    if (!is_ours(self, saved)) {
        return FAILED;
    }
    const char *refusal = size < tactus_fmu_serial_size(&self->layout)
        ? "the state needs as many bytes as fmi2SerializedFMUstateSize says"
        : tactus_fmu_serialise(&self->layout, saved->state, saved->origin, (unsigned char *)bytes);
    return refusal == NULL ? OK : fail(self, refusal, "");
}

/* It always makes a new state, since the standard does not ask the importer to initialise the pointer. */
FMI(status, fmi2DeSerializeFMUstate)(instance *self, const char *bytes, size_t size, snapshot **saved)
{
    REQUIRE(ANY_PHASE, saved != NULL && bytes != NULL)
    snapshot *made = new_snapshot(self);
    if (made == NULL) {
        return FAILED;
    }
    const char *refusal = tactus_fmu_deserialise(&self->layout, (const unsigned char *)bytes, size, made->state);
    if (refusal != NULL) {
        free(made);
        return fail(self, refusal, "");
    }
    *saved = made;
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
#define NO_STATUS(name) FMI(status, name)(instance *self, int kind, void *value) { return self == NULL ? FAILED : DISCARD; }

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
