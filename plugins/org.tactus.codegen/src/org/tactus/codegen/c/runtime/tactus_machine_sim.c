/*
 * The virtual-time port of an Argos program: it jumps from date to date, and prints the trace.
 *
 *     PROGRAM --until DATE [--inputs FILE]
 *
 * FILE is plain CSV: the header, then rows `date,signal` in the order of their dates. Dates are
 * exact decimals, counted here in ticks of the finest decimal that any of them has.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tactus_machine.h"

enum { MODEL_ERROR = 1, USAGE_ERROR = 2, ROW_SIZE = 1024 };

#define LARGEST_DATE (UINT64_C(1) << 62)

static FILE *inputs;
static const char *inputs_path;
static char row[ROW_SIZE];
static unsigned decimals;

static void refuse(const char *text, const char *why)
{
    fflush(stdout);
    fprintf(stderr, "%s: error: '%s' %s [inputs.format]\n", inputs_path == NULL ? "--until" : inputs_path, text, why);
    exit(USAGE_ERROR);
}

/* ---- Dates --------------------------------------------------------------------------------- */

static void make_room_for(const char *date)
{
    size_t point = strcspn(date, ".,");
    size_t needed = date[point] == '.' ? strcspn(date + point + 1, ",") : 0;
    decimals = needed > decimals ? (unsigned)needed : decimals;
}

static uint64_t times_ten(uint64_t ticks, const char *text)
{
    if (ticks > LARGEST_DATE / 10) {
        refuse(text, "needs more than 18 digits, with the decimals of the other dates");
    }
    return ticks * 10;
}

/* The date ends at a comma, or with the text. */
static uint64_t parse_date(const char *text)
{
    size_t length = strcspn(text, ",");
    size_t point = strcspn(text, ".,");
    uint64_t ticks = 0;

    for (size_t i = 0; i <= point + decimals; i++) {
        char digit = i < length ? text[i] : '0';
        if (length == 0 || (i != point && (digit < '0' || digit > '9'))) {
            refuse(text, "has no date");
        }
        ticks = i == point ? ticks : times_ten(ticks, text) + (uint64_t)(digit - '0');
    }
    return ticks;
}

static void print_date(FILE *out, uint64_t date)
{
    uint64_t unit = 1;
    for (unsigned i = 0; i < decimals; i++) {
        unit *= 10;
    }
    fprintf(out, "%" PRIu64 "%s", date / unit, date % unit == 0 ? "" : ".");
    for (date %= unit; date != 0; date %= unit) {
        unit /= 10;
        fputc('0' + (int)(date / unit), out);
    }
}

/* ---- Inputs -------------------------------------------------------------------------------- */

static bool read_row(void)
{
    while (inputs != NULL && fgets(row, ROW_SIZE, inputs) != NULL) {
        row[strcspn(row, "\r\n")] = '\0';
        if (row[0] != '\0' && strncmp(row, "date,signal", 11) != 0) {
            return true;
        }
    }
    return false;
}

static uint64_t next_input_date(uint64_t now)
{
    uint64_t date = read_row() ? parse_date(row) : TACTUS_MACHINE_IDLE;
    if (date < now) {
        refuse(row, "comes before an earlier row");
    }
    return date;
}

static size_t input_of_row(const tactus_program *program)
{
    const char *signal = row + strcspn(row, ",");
    size_t input = 0;
    while (program->inputs[input] != NULL && (signal[0] == '\0' || strcmp(program->inputs[input], signal + 1) != 0)) {
        input++;
    }
    if (program->inputs[input] == NULL) {
        refuse(row, "is not a date and an input");
    }
    return input;
}

/* ---- The port ------------------------------------------------------------------------------ */

void tactus_machine_on_react(tactus_machine *machine, uint64_t date)
{
    const char *separator = "";
    print_date(stdout, date);
    printf(",react,%s,", machine->program->name);
    for (size_t i = 0; machine->program->inputs[i] != NULL; i++) {
        if (machine->inputs[i]) {
            printf("%s%s", separator, machine->program->inputs[i]);
            separator = " ";
        }
    }
    putchar('\n');
}

void tactus_machine_on_emit(tactus_machine *machine, uint64_t date, size_t output)
{
    print_date(stdout, date);
    printf(",emit,%s,\n", machine->program->outputs[output]);
}

void tactus_machine_on_conflict(tactus_machine *machine, uint64_t date, const tactus_exclusion *exclusion, size_t first,
                                size_t second)
{
    fflush(stdout);
    fprintf(stderr, "%s: error: at date ", exclusion->place);
    print_date(stderr, date);
    fprintf(stderr, ", the inputs %s and %s are latched for one reaction, but are declared exclusive [argos.exclusive]\n",
            machine->program->inputs[first], machine->program->inputs[second]);
    exit(MODEL_ERROR);
}

static void choose_ticks(tactus_machine *machine, const char *until)
{
    uint64_t period = machine->program->period;

    decimals = machine->program->decimals;
    make_room_for(until);
    while (read_row()) {
        make_room_for(row);
    }
    if (inputs != NULL) {
        rewind(inputs);
    }
    for (unsigned i = machine->program->decimals; i < decimals; i++) {
        machine->ticks_per_step = times_ten(machine->ticks_per_step, until);
        period = times_ten(period, until);
    }
}

static void run_until(tactus_machine *machine, uint64_t until)
{
    uint64_t input_date = next_input_date(0);
    while (!ferror(stdout)) {
        uint64_t next = tactus_machine_next(machine);
        uint64_t now = input_date < next ? input_date : next;
        if (now >= until) {
            return;
        }
        for (; input_date == now; input_date = next_input_date(now)) {
            tactus_machine_latch(machine, input_of_row(machine->program));
        }
        tactus_machine_step(machine, now);
    }
}

int tactus_machine_simulate(tactus_machine *machine, int count, char **arguments)
{
    const char *until = NULL;
    bool understood = count % 2 == 1;

    for (int i = 1; understood && i < count; i += 2) {
        if (strcmp(arguments[i], "--inputs") == 0) {
            inputs_path = arguments[i + 1];
        } else {
            understood = strcmp(arguments[i], "--until") == 0;
            until = arguments[i + 1];
        }
    }
    if (!understood || until == NULL) {
        fprintf(stderr, "usage: %s --until DATE [--inputs FILE]\n", arguments[0]);
        return USAGE_ERROR;
    }
    inputs = inputs_path == NULL ? NULL : fopen(inputs_path, "r");
    if (inputs_path != NULL && inputs == NULL) {
        perror(inputs_path);
        return USAGE_ERROR;
    }
    choose_ticks(machine, until);
    puts("date,event,name,value");
    run_until(machine, parse_date(until));
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("cannot write the trace");
        return USAGE_ERROR;
    }
    return 0;
}
