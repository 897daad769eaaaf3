/* The command line of the POSIX port. Only that includes this file. */
#ifndef TACTUS_POSIX_OPTIONS_H
#define TACTUS_POSIX_OPTIONS_H

#include <limits.h>

#include "tactus_inputs.h"
#include "tactus_posix.h"

static tactus_date until = TACTUS_NEVER, from, tick_ns;
static bool traces = true, has_priorities = true;
static const char *measurements_path; /* NULL unless they are wanted */
static int *pins; /* for each agent, a processor or TACTUS_ANY_CPU */

static inline void refuse(const char *why)
{
    fprintf(stderr, "%s\n", why);
    exit(TACTUS_USAGE_ERROR);
}

static inline bool parse_pin(const char *text)
{
    size_t length = strcspn(text, "=");
    tactus_date cpu;
    for (size_t i = 0; text[length] == '=' && i < tactus_app.agent_count; i++) {
        if (strncmp(tactus_app.agents[i].name, text, length) == 0 && tactus_app.agents[i].name[length] == '\0'
            && parse_count(text + length + 1, &cpu) && cpu <= INT_MAX) {
            pins[i] = (int)cpu;
            return true;
        }
    }
    return false;
}

static inline bool parse_switch(const char *text, bool *on)
{
    *on = strcmp(text, "on") == 0;
    return *on || strcmp(text, "off") == 0;
}

static inline bool parse_option(const char *name, const char *value)
{
    if (strcmp(name, "--inputs") == 0) {
        inputs_path = value;
        return true;
    }
    if (strcmp(name, "--measurements") == 0) {
        measurements_path = value;
        return true;
    }
    return strcmp(name, "--until") == 0     ? parse_count(value, &until)
        : strcmp(name, "--from") == 0       ? parse_count(value, &from)
        : strcmp(name, "--tick-ns") == 0    ? parse_count(value, &tick_ns)
        : strcmp(name, "--trace") == 0      ? parse_switch(value, &traces)
        : strcmp(name, "--priorities") == 0 ? parse_switch(value, &has_priorities)
                                            : strcmp(name, "--pin") == 0 && parse_pin(value);
}

static inline void parse_options(int count, char **arguments)
{
    pins = (int *)calloc(tactus_app.agent_count + 1, sizeof *pins);
    if (pins == NULL) {
        refuse("error: there is no memory");
    }
    for (size_t i = 0; i < tactus_app.agent_count; i++) {
        pins[i] = TACTUS_ANY_CPU;
    }
    tick_ns = tactus_app.source_count > 0 ? tactus_app.sources[0].tick_ns : 1;
    for (int i = 1; i < count; i += 2) {
        if (i + 1 == count || !parse_option(arguments[i], arguments[i + 1])) {
            refuse("options: [--until TICKS] [--from TICKS] [--tick-ns NANOSECONDS] [--inputs FILE] [--trace on|off]\n"
                   "         [--priorities on|off] [--pin AGENT=PROCESSOR]... [--measurements FILE]");
        }
    }
    if (tick_ns == 0) {
        refuse("error: the first source has no tick length; give it one, as in 'source ms tick 1 ms;'");
    }
}

#endif
