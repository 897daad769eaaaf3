/*
 * An importer of FMI 2.0, for what needs speed, a second process or a wrong call.
 *
 *     IMPORTER LIBRARY PREFIX GUID [COMMAND ARGUMENTS]...
 *
 * It prints the values that it gets, what is logged, and each status that is not fmi2OK.
 */
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *library, *fmu;
static const char *prefix, *guid;
static char **words;
static double start, now;

typedef void (*function)(void);

static function find(const char *name)
{
    char full[200];
    function found;
    snprintf(full, sizeof full, "%s%s", prefix, name);
    void *address = dlsym(library, full);
    if (address == NULL) {
        fprintf(stderr, "there is no %s\n", full);
        exit(1);
    }
    memcpy(&found, &address, sizeof found);
    return found;
}

#define FUNCTION(name, ...) ((int (*)(__VA_ARGS__))find(#name))
#define ACCESSOR(name, type) FUNCTION(name, void *, const unsigned *, size_t, type *)
#define DO_STEP FUNCTION(fmi2DoStep, void *, double, double, int)

static int told(int status)
{
    if (status != 0) {
        printf("status %d\n", status);
    }
    return status;
}

static double number(void)
{
    return atof(*words++);
}

static void logger(void *environment, const char *instance, int status, const char *category, const char *format, ...)
{
    va_list arguments;
    (void)environment, (void)instance, (void)status, (void)category;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    puts("");
}

static void *instantiate(void)
{
    static const struct { function logger, unused[3]; void *environment; } callbacks = { (function)logger, { 0 }, NULL };
    return ((void *(*)(const char *, int, const char *, const char *, const void *, int, int))find("fmi2Instantiate"))(
        "one", 1, guid, "", &callbacks, 0, 0);
}

/* init START STOP, where a STOP of 0 is none. */
static void initialise(void)
{
    now = start = number();
    double stop = number();
    told(FUNCTION(fmi2SetupExperiment, void *, int, double, double, int, double)(fmu, 0, 0, start, stop != 0, stop));
    told(FUNCTION(fmi2EnterInitializationMode, void *)(fmu));
    told(FUNCTION(fmi2ExitInitializationMode, void *)(fmu));
}

/* run STYLE LENGTH COUNT REFERENCE A B: after k steps, the Integer must be k * A / B, rounded down. */
static void run(void)
{
    const char *style = *words++;
    double length = number();
    long long count = (long long)number();
    unsigned reference = (unsigned)number();
    long long a = (long long)number(), b = (long long)number();
    int (*step)(void *, double, double, int) = DO_STEP;
    int (*get)(void *, const unsigned *, size_t, int *) = ACCESSOR(fmi2GetInteger, int);
    int sums = strstr(style, "sum") != NULL, subtracts = strstr(style, "difference") != NULL;

    for (long long k = 1; k <= count; k++) {
        double next = sums ? now + length : start + (double)k * length;
        int value = 0;
        if (told(step(fmu, now, subtracts ? next - now : length, 1)) || told(get(fmu, &reference, 1, &value)) || value != k * a / b) {
            printf("step %lld gives %d\n", k, value);
            return;
        }
        now = next;
    }
}

static void step(double length)
{
    now += told(DO_STEP(fmu, now, length, 1)) ? 0 : length;
}

/* Goes on in a new instance. The old one is freed, so that a pointer into it cannot go unnoticed. */
static void move(void)
{
    void *saved = NULL, *old = fmu;
    told(FUNCTION(fmi2GetFMUstate, void *, void **)(old, &saved));
    told(FUNCTION(fmi2SetFMUstate, void *, void *)(fmu = instantiate(), saved));
    told(FUNCTION(fmi2FreeFMUstate, void *, void **)(old, &saved));
    told(FUNCTION(fmi2Reset, void *)(old));
    ((void (*)(void *))find("fmi2FreeInstance"))(old);
}

static char bytes[1 << 16];

static void save(FILE *file)
{
    void *saved = NULL;
    size_t size = 0;
    told(FUNCTION(fmi2GetFMUstate, void *, void **)(fmu, &saved));
    told(FUNCTION(fmi2SerializedFMUstateSize, void *, void *, size_t *)(fmu, saved, &size));
    told(FUNCTION(fmi2SerializeFMUstate, void *, void *, char *, size_t)(fmu, saved, bytes, size));
    fwrite(bytes, 1, size, file);
    fclose(file);
}

static void load(FILE *file)
{
    void *saved = NULL;
    size_t size = fread(bytes, 1, sizeof bytes, file);
    if (!told(FUNCTION(fmi2DeSerializeFMUstate, void *, const char *, size_t, void **)(fmu, bytes, size, &saved))) {
        told(FUNCTION(fmi2SetFMUstate, void *, void *)(fmu, saved));
        told(FUNCTION(fmi2GetRealStatus, void *, int, double *)(fmu, 2, &now));
    }
    fclose(file);
}

static void use_variable(const char *command)
{
    unsigned reference = (unsigned)number();
    int value = strncmp(command, "set", 3) == 0 ? (int)number() : 0;
    double real = 0;
    if (strcmp(command, "set") == 0) {
        told(ACCESSOR(fmi2SetInteger, int)(fmu, &reference, 1, &value));
    } else if (strcmp(command, "setBoolean") == 0) {
        told(ACCESSOR(fmi2SetBoolean, int)(fmu, &reference, 1, &value));
    } else if (strcmp(command, "get") == 0) {
        told(ACCESSOR(fmi2GetInteger, int)(fmu, &reference, 1, &value));
        printf("%d\n", value);
    } else {
        told(ACCESSOR(fmi2GetReal, double)(fmu, &reference, 1, &real));
        printf("%.17g\n", real);
    }
}

static void obey(const char *command)
{
    if (strcmp(command, "init") == 0) {
        initialise();
    } else if (strcmp(command, "run") == 0) {
        run();
    } else if (strcmp(command, "step") == 0) {
        step(number());
    } else if (strcmp(command, "until") == 0) {
        step(number() - now);
    } else if (strcmp(command, "skip") == 0) {
        now += number();
    } else if (strcmp(command, "move") == 0) {
        move();
    } else if (strcmp(command, "save") == 0) {
        save(fopen(*words++, "wb"));
    } else if (strcmp(command, "load") == 0) {
        load(fopen(*words++, "rb"));
    } else if (strcmp(command, "terminate") == 0) {
        told(FUNCTION(fmi2Terminate, void *)(fmu));
    } else if (strcmp(command, "null") == 0) {
        told(DO_STEP(NULL, 0, 1, 1));
        told(FUNCTION(fmi2Reset, void *)(NULL));
        told(ACCESSOR(fmi2GetInteger, int)(fmu, NULL, 1, NULL));
    } else {
        use_variable(command);
    }
}

int main(int count, char **arguments)
{
    if (count < 4 || (library = dlopen(arguments[1], RTLD_NOW)) == NULL) {
        fprintf(stderr, "%s\n", dlerror());
        return 1;
    }
    prefix = arguments[2];
    guid = arguments[3];
    fmu = instantiate();
    for (words = arguments + 4; *words != NULL;) {
        obey(*words++);
    }
    return 0;
}
