/* The trace and the inputs of a system, for the one C file of a port. Dates are seconds. */
#ifndef TACTUS_SYSTEM_TEXT_H
#define TACTUS_SYSTEM_TEXT_H

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tactus_system.h"
#include "tactus_value.h"

#define TACTUS_SECOND UINT64_C(1000000000)

enum { USAGE_ERROR = 2, ROW_SIZE = 1024 };

/* The next row of the inputs. Its date is TACTUS_NO_TIME past the last. */
static struct {
    FILE *file;
    tactus_time date;
    size_t sensor;
    double value;
} reading;

static inline void refuse(const char *why, const char *what)
{
    fprintf(stderr, "%s%s\n", why, what);
    exit(USAGE_ERROR);
}

/* Seconds with up to nine decimals. */
static inline bool parse_seconds(const char *text, tactus_time *time)
{
    size_t whole = strspn(text, "0123456789");
    const char *decimals = text + whole + (text[whole] == '.');
    size_t count = strspn(decimals, "0123456789");
    *time = whole == 0 ? 0 : strtoull(text, NULL, 10);
    for (size_t i = 0; i < 9; i++) {
        *time = *time * 10 + (i < count ? (unsigned)(decimals[i] - '0') : 0);
    }
    return whole + count > 0 && whole <= 10 && count <= 9 && decimals[count] == '\0' && *time < INT64_MAX;
}

static inline void print_row(FILE *trace, tactus_time date, const char *event, const char *name, const char *text, double number)
{
    static const tactus_type real = { TACTUS_FLOATING, sizeof(double), 1, NULL, NULL };
    tactus_time fraction = date % TACTUS_SECOND;
    int digits = 9;

    for (; digits > 0 && fraction % 10 == 0; digits--) {
        fraction /= 10;
    }
    fprintf(trace, "%" PRIu64 "%s%.*" PRIu64 ",%s,%s,%s", date / TACTUS_SECOND, digits == 0 ? "" : ".", digits, fraction, event, name,
            text == NULL ? "" : text);
    if (text == NULL) {
        tactus_value_print(trace, &real, &number);
    }
    fputc('\n', trace);
}

static inline void read_row(void)
{
    char line[ROW_SIZE], date[ROW_SIZE], sensor[ROW_SIZE] = "";
    tactus_time last = reading.date;

    do {
        if (reading.file == NULL || fgets(line, sizeof line, reading.file) == NULL) {
            reading.date = TACTUS_NO_TIME;
            return;
        }
        line[strcspn(line, "\r\n")] = '\0';
    } while (line[0] == '\0' || strncmp(line, "date,signal", 11) == 0);
    char *value = strchr(line, ',') == NULL ? NULL : strchr(strchr(line, ',') + 1, ','), *end = NULL;
    reading.value = value == NULL || value[1] == '\0' ? 1 : strtod(value + 1, &end);
    bool is_row = sscanf(line, "%[^,],%[^,]", date, sensor) == 2 && parse_seconds(date, &reading.date) && reading.date >= last;
    for (reading.sensor = 0; reading.sensor < tactus_system.signal_count; reading.sensor++) {
        const tactus_signal *signal = &tactus_system.signals[reading.sensor];
        if (is_row && (end == NULL || *end == '\0') && signal->is_sensor && strcmp(signal->name, sensor) == 0) {
            return;
        }
    }
    refuse("error: a row of the inputs needs seconds that do not go back, a sensor, and perhaps a number [inputs.format]: ", line);
}

/* The path may be NULL. */
static inline void open_inputs(const char *path)
{
    if (path != NULL && (reading.file = fopen(path, "rb")) == NULL) {
        refuse("error: cannot read ", path);
    }
    read_row();
}

static inline void sense_due_rows(tactus_time now)
{
    for (; reading.date <= now; read_row()) {
        tactus_bus_sense(reading.sensor, reading.value, now);
    }
}

static inline tactus_time next_date(void)
{
    return reading.date < tactus_events_next() ? reading.date : tactus_events_next();
}

#endif
