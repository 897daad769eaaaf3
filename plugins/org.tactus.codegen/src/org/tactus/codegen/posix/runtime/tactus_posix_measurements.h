/* The execution times of the actions, as a file from which a system takes budgets. Only the POSIX port includes this file. */
#ifndef TACTUS_POSIX_MEASUREMENTS_H
#define TACTUS_POSIX_MEASUREMENTS_H

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tactus_posix_options.h"
#include "tactus_realtime.h"

#define TACTUS_MEASUREMENTS_HEADER "agent,action,runs,longest_ns,overruns\n"

typedef struct {
    uint64_t runs, longest_ns;
} tactus_measurement;

/* For each agent, by the number of the advance that ends the action. Number 0 counts the actions that never ended. */
static tactus_measurement **measurements;

static inline bool holds_only_measurements(const char *path)
{
    char line[sizeof TACTUS_MEASUREMENTS_HEADER] = "";
    struct stat status;
    if (lstat(path, &status) != 0) {
        return true;
    }
    FILE *file = S_ISREG(status.st_mode) ? fopen(path, "r") : NULL;
    if (file == NULL) {
        return false;
    }
    bool is_ours = fgets(line, sizeof line, file) == NULL
        || strncmp(line, TACTUS_MEASUREMENTS_HEADER, strlen(TACTUS_MEASUREMENTS_HEADER) - 1) == 0;
    fclose(file);
    return is_ours;
}

static inline void open_measurements(void)
{
    if (measurements_path == NULL) {
        return;
    }
    if (until == TACTUS_NEVER) {
        refuse("error: --measurements needs --until, because the file is written when the program ends");
    }
    if (!holds_only_measurements(measurements_path)) {
        fprintf(stderr, "%s: ", measurements_path);
        refuse("error: this is not a file of measurements, so it is not replaced; choose another name");
    }
    measurements = (tactus_measurement **)calloc(tactus_app.agent_count + 1, sizeof *measurements);
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        size_t count = 0;
        while (tactus_advance_names[i][count] != NULL) {
            count++;
        }
        if (measurements == NULL || (measurements[i] = (tactus_measurement *)calloc(count + 1, sizeof **measurements)) == NULL) {
            refuse("error: there is no memory");
        }
    }
}

static inline void measure_action(const tactus_action *ended, uint64_t ns)
{
    if (measurements != NULL) {
        tactus_measurement *own = &measurements[ended->agent][ended->resume];
        own->runs++;
        own->longest_ns = ns > own->longest_ns ? ns : own->longest_ns;
    }
}

static inline void measure_overrun(const tactus_action *abandoned)
{
    if (measurements != NULL) {
        measurements[abandoned->agent][0].runs++;
    }
}

static inline bool print_measurements(FILE *file)
{
    fputs(TACTUS_MEASUREMENTS_HEADER, file);
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        for (size_t number = 1; tactus_advance_names[i][number - 1] != NULL; number++) {
            fprintf(file, "%s,%s,%" PRIu64 ",%" PRIu64 ",%" PRIu64 "\n", tactus_app.agents[i].name,
                    tactus_advance_names[i][number - 1], measurements[i][number].runs, measurements[i][number].longest_ns,
                    measurements[i][0].runs);
        }
    }
    bool is_whole = !ferror(file);
    return fclose(file) == 0 && is_whole;
}

/* The file gets its name only when it is whole. */
static inline bool write_measurements(void)
{
    if (measurements_path == NULL) {
        return true;
    }
    size_t size = strlen(measurements_path) + 32;
    char *pending = (char *)malloc(size);
    FILE *file = NULL;
    if (pending != NULL && snprintf(pending, size, "%s.%ld", measurements_path, (long)getpid()) > 0) {
        file = fopen(pending, "wx");
    }
    bool is_written = file != NULL && print_measurements(file) && rename(pending, measurements_path) == 0;
    if (!is_written) {
        fprintf(stderr, "%s: error: cannot write the measurements: %s\n", measurements_path, strerror(errno));
    }
    if (!is_written && file != NULL) {
        remove(pending);
    }
    free(pending);
    return is_written;
}

#endif
