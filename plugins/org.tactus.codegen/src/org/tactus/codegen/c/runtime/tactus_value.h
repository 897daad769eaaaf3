/* Values of temporal variables as text, for ports that write traces and read inputs. */
#ifndef TACTUS_VALUE_H
#define TACTUS_VALUE_H

#include <stdio.h>

#include "tactus_runtime.h"

#ifdef __cplusplus
extern "C" {
#endif

void tactus_value_print(FILE *out, const tactus_type *type, const void *value);

/* Whether two values would print alike. Padding does not count. */
bool tactus_value_same(const tactus_type *type, const void *first, const void *second);

/* Sets the number at a path such as ".axis[2]" or "". Returns false if the path or the text is wrong. */
bool tactus_value_set(const tactus_type *type, void *value, const char *path, const char *text);

/* A number by its position among the scalars of a value. A host type whose members are not described reads as NaN, and takes none. */
double tactus_value_get(const tactus_type *type, const void *value, size_t number);
void tactus_value_put(const tactus_type *type, void *value, size_t number, double to);

#ifdef __cplusplus
}
#endif

#endif
