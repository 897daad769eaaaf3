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

enum { USAGE_ERROR = 2, ROW_SIZE = 1024, SECONDS_SIZE = 48 };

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

static inline const char *format_seconds(char text[SECONDS_SIZE], tactus_time date)
{
    int end = snprintf(text, SECONDS_SIZE, "%" PRIu64 ".%09" PRIu64, date / TACTUS_SECOND, date % TACTUS_SECOND);
    while (text[end - 1] == '0') {
        end--;
    }
    text[text[end - 1] == '.' ? end - 1 : end] = '\0';
    return text;
}

static inline void print_row(FILE *trace, tactus_time date, const char *event, const char *name, const char *text, double number)
{
    static const tactus_type real = { TACTUS_FLOATING, sizeof(double), 1, NULL, NULL };
    char seconds[SECONDS_SIZE];
    fprintf(trace, "%s,%s,%s,%s", format_seconds(seconds, date), event, name, text == NULL ? "" : text);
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

/* Passes an event on, and warns, once for each sensor, if it comes sooner than the sensor's period allows. */
static inline void sense_checked(size_t sensor, double value, tactus_time now, const char *cause)
{
    static tactus_time *allowed; /* for each sensor, the first date for its next event; TACTUS_NO_TIME after a warning */
    const tactus_signal *signal = &tactus_system.signals[sensor];
    bool is_heard = TACTUS_NODE < 0;
    for (const size_t *node = signal->audience; *node != TACTUS_NONE; node++) {
        is_heard = is_heard || TACTUS_IS_HERE(*node);
    }
    if (allowed == NULL && (allowed = (tactus_time *)calloc(tactus_system.signal_count, sizeof *allowed)) == NULL) {
        refuse("error: there is no memory", "");
    }
    if (now >= allowed[sensor]) {
        allowed[sensor] = now + signal->period;
    } else if (allowed[sensor] != TACTUS_NO_TIME && is_heard) {
        char dates[3][SECONDS_SIZE];
        fprintf(stderr, "warning: %s breaks the period of sensor '%s': events come at %s s and %s s, less than %s s apart, so the timing"
                        " analysis does not cover this run; declare a shorter period [sim.sensor.period]\n",
                cause, signal->name, format_seconds(dates[0], allowed[sensor] - signal->period), format_seconds(dates[1], now),
                format_seconds(dates[2], signal->period));
        allowed[sensor] = TACTUS_NO_TIME;
    }
    tactus_bus_sense(sensor, value, now);
}

static inline void sense_due_rows(tactus_time now)
{
    for (; reading.date <= now; read_row()) {
        sense_checked(reading.sensor, reading.value, now, "the inputs file");
    }
}

static inline tactus_time next_date(void)
{
    return reading.date < tactus_events_next() ? reading.date : tactus_events_next();
}

#endif
