/* See tactus_value.h. Nothing here recurses: a walk finds each scalar from the top of its value. */
#include "tactus_value.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NUMBER_TEXT = 48 };

/* A part of a value. A bit-field has the offset of its struct, and a mask of that struct's size. */
typedef struct {
    const tactus_type *type;
    size_t offset;
    const unsigned char *mask;
    size_t mask_size;
} part;

/* One scalar of a value, and how many braces open before it and close after it. */
typedef struct {
    part part;
    size_t opens, closes;
} scalar;

/* ---- Walking a value ----------------------------------------------------------------------- */

static bool has_parts(const tactus_type *type)
{
    return type->kind == TACTUS_ARRAY || type->kind == TACTUS_STRUCT;
}

static part element_of(part array, size_t index)
{
    part element = { array.type->element, array.offset + index * array.type->element->size, NULL, 0 };
    return element;
}

static part member_of(part owner, const tactus_field *field)
{
    part member = { field->type, owner.offset + field->offset, field->mask, owner.type->size };
    return member;
}

/* Descends to the scalar with a number, where the numbers count the scalars of the whole value. */
static scalar scalar_at(const tactus_type *type, size_t number)
{
    scalar found = { { type, 0, NULL, 0 }, 0, 0 };
    while (has_parts(found.part.type)) {
        const tactus_type *outer = found.part.type;
        found.opens += number == 0 ? 1 : 0;
        found.closes += number + 1 == outer->scalars ? 1 : 0;
        if (outer->kind == TACTUS_ARRAY) {
            found.part = element_of(found.part, number / outer->element->scalars);
            number %= outer->element->scalars;
        } else {
            const tactus_field *field = outer->fields;
            for (; number >= field->type->scalars; field++) {
                number -= field->type->scalars;
            }
            found.part = member_of(found.part, field);
        }
    }
    return found;
}

/* ---- Integers ------------------------------------------------------------------------------ */

static bool bit_of(const unsigned char *bytes, size_t bit)
{
    return (bytes[bit / CHAR_BIT] >> (bit % CHAR_BIT) & 1) != 0;
}

static uint64_t extended(uint64_t bits, size_t width, tactus_kind kind)
{
    uint64_t sign = kind == TACTUS_SIGNED && width > 0 ? UINT64_C(1) << (width - 1) : 0;
    return (bits ^ sign) - sign;
}

static uint64_t read_integer(part where, const unsigned char *value)
{
    const unsigned char *bytes = value + where.offset;
    union { uint8_t u8; uint16_t u16; uint32_t u32; uint64_t u64; } number = { 0 };
    size_t size = where.type->size;

    if (where.mask != NULL) {
        uint64_t bits = 0;
        size_t width = 0;
        for (size_t bit = 0; bit < where.mask_size * CHAR_BIT; bit++) {
            if (bit_of(where.mask, bit)) {
                bits |= (uint64_t)bit_of(bytes, bit) << width++;
            }
        }
        return extended(bits, width, where.type->kind);
    }
    memcpy(&number, bytes, size);
    return extended(size == 1 ? number.u8 : size == 2 ? number.u16 : size == 4 ? number.u32 : number.u64,
                    size * CHAR_BIT, where.type->kind);
}

static void write_integer(part where, unsigned char *value, uint64_t bits)
{
    unsigned char *bytes = value + where.offset;
    uint8_t u8 = (uint8_t)bits;
    uint16_t u16 = (uint16_t)bits;
    uint32_t u32 = (uint32_t)bits;
    size_t size = where.type->size;

    if (where.mask == NULL) {
        memcpy(bytes, size == 1 ? (void *)&u8 : size == 2 ? (void *)&u16 : size == 4 ? (void *)&u32 : &bits, size);
        return;
    }
    for (size_t bit = 0; bit < where.mask_size * CHAR_BIT; bit++) {
        if (bit_of(where.mask, bit)) {
            unsigned flag = 1u << (bit % CHAR_BIT);
            bytes[bit / CHAR_BIT] = (unsigned char)((bytes[bit / CHAR_BIT] & ~flag) | ((bits & 1) != 0 ? flag : 0));
            bits >>= 1;
        }
    }
}

/* ---- Floating numbers ---------------------------------------------------------------------- */

typedef union {
    float as_float;
    double as_double;
    long double as_long_double;
} floating;

static long double widened(const floating *number, size_t size)
{
    return size == sizeof(float) ? number->as_float : size == sizeof(double) ? number->as_double : number->as_long_double;
}

static floating parse_floating(const char *text, char **end, size_t size)
{
    floating number = { 0 };
    if (size == sizeof(float)) {
        number.as_float = strtof(text, end);
    } else if (size == sizeof(double)) {
        number.as_double = strtod(text, end);
    } else {
        number.as_long_double = strtold(text, end);
    }
    return number;
}

/* With the digits that the type always keeps, and more where it takes more to read the value back. */
static void format_floating(char *text, const unsigned char *bytes, size_t size)
{
    floating number = { 0 };
    long double value = widened(memcpy(&number, bytes, size), size);

    strcpy(text, "nan");
    for (int digits = size == sizeof(float) ? FLT_DIG : DBL_DIG; value == value && digits <= DECIMAL_DIG; digits++) {
        snprintf(text, NUMBER_TEXT, "%.*Lg", digits, value);
        number = parse_floating(text, NULL, size);
        if (widened(&number, size) == value) {
            break;
        }
    }
}

/* ---- Values -------------------------------------------------------------------------------- */

static void format_scalar(char *text, part where, const unsigned char *value)
{
    if (where.type->kind == TACTUS_FLOATING) {
        format_floating(text, value + where.offset, where.type->size);
        return;
    }
    uint64_t bits = read_integer(where, value);
    if (where.type->kind == TACTUS_POINTER) {
        strcpy(text, bits == 0 ? "null" : "pointer");
    } else if (where.type->kind == TACTUS_SIGNED && bits > INT64_MAX) {
        snprintf(text, NUMBER_TEXT, "-%" PRIu64, 0 - bits);
    } else {
        snprintf(text, NUMBER_TEXT, "%" PRIu64, bits);
    }
}

static void print_scalar(FILE *out, part where, const unsigned char *value)
{
    char text[NUMBER_TEXT];
    if (where.type->kind != TACTUS_BYTES) {
        format_scalar(text, where, value);
        fputs(text, out);
        return;
    }
    fputs("bytes:", out);
    for (size_t i = 0; i < where.type->size; i++) {
        fprintf(out, "%02x", (unsigned)value[where.offset + i]);
    }
}

void tactus_value_print(FILE *out, const tactus_type *type, const void *value)
{
    for (size_t number = 0; number < type->scalars; number++) {
        scalar found = scalar_at(type, number);
        fputs(number == 0 ? "" : " ", out);
        for (; found.opens > 0; found.opens--) {
            fputc('{', out);
        }
        print_scalar(out, found.part, value);
        for (; found.closes > 0; found.closes--) {
            fputc('}', out);
        }
    }
}

bool tactus_value_same(const tactus_type *type, const void *first, const void *second)
{
    for (size_t number = 0; number < type->scalars; number++) {
        part where = scalar_at(type, number).part;
        const unsigned char *a = first, *b = second;
        char text_a[NUMBER_TEXT], text_b[NUMBER_TEXT];
        if (where.mask == NULL && memcmp(a + where.offset, b + where.offset, where.type->size) == 0) {
            continue;
        }
        if (where.type->kind == TACTUS_BYTES) {
            return false;
        }
        format_scalar(text_a, where, a);
        format_scalar(text_b, where, b);
        if (strcmp(text_a, text_b) != 0) {
            return false;
        }
    }
    return true;
}

/* Follows the first selector of a path, and returns the rest; NULL if there is no such part. */
static const char *select_part(part *where, const char *path)
{
    if (path[0] == '[' && where->type->kind == TACTUS_ARRAY) {
        char *end;
        unsigned long index = strtoul(path + 1, &end, 10);
        if (*end != ']' || index >= where->type->size / where->type->element->size) {
            return NULL;
        }
        *where = element_of(*where, index);
        return end + 1;
    }
    if (path[0] == '.' && where->type->kind == TACTUS_STRUCT) {
        size_t length = strcspn(path + 1, ".[");
        for (const tactus_field *field = where->type->fields; field->name != NULL; field++) {
            part anonymous = member_of(*where, field);
            if (field->name[0] == '\0' && select_part(&anonymous, path) != NULL) {
                *where = anonymous;
                return path + 1 + length;
            }
            if (length > 0 && strlen(field->name) == length && strncmp(field->name, path + 1, length) == 0) {
                *where = member_of(*where, field);
                return path + 1 + length;
            }
        }
    }
    return NULL;
}

bool tactus_value_set(const tactus_type *type, void *value, const char *path, const char *text)
{
    part where = { type, 0, NULL, 0 };
    char *end;

    while (path != NULL && path[0] != '\0') {
        path = select_part(&where, path);
    }
    if (path == NULL || text[0] == '\0') {
        return false;
    }
    if (where.type->kind == TACTUS_FLOATING) {
        floating number = parse_floating(text, &end, where.type->size);
        memcpy((unsigned char *)value + where.offset, &number, where.type->size);
        return *end == '\0';
    }
    if (where.type->kind != TACTUS_SIGNED && where.type->kind != TACTUS_UNSIGNED) {
        return false;
    }
    errno = 0;
    uint64_t bits = where.type->kind == TACTUS_SIGNED ? (uint64_t)strtoll(text, &end, 10) : strtoull(text, &end, 10);
    write_integer(where, value, bits);
    return *end == '\0' && errno == 0 && read_integer(where, value) == bits
        && (where.type->kind == TACTUS_SIGNED || text[0] != '-');
}

double tactus_value_get(const tactus_type *type, const void *value, size_t number)
{
    part where = scalar_at(type, number).part;
    if (where.type->kind == TACTUS_FLOATING) {
        floating held = { 0 };
        return (double)widened(memcpy(&held, (const unsigned char *)value + where.offset, where.type->size), where.type->size);
    }
    if (where.type->kind == TACTUS_BYTES) {
        return NAN;
    }
    uint64_t bits = read_integer(where, value);
    return where.type->kind == TACTUS_SIGNED && bits > INT64_MAX ? -(double)(0 - bits) : (double)bits;
}

void tactus_value_put(const tactus_type *type, void *value, size_t number, double to)
{
    part where = scalar_at(type, number).part;
    size_t size = where.type->size;
    float narrow = (float)to;
    long double wide = to;
    if (where.type->kind == TACTUS_FLOATING) {
        memcpy((unsigned char *)value + where.offset, size == sizeof narrow ? (void *)&narrow : size == sizeof to ? (void *)&to : &wide, size);
    } else if (where.type->kind != TACTUS_BYTES && to > -0x1p64 && to < 0x1p64) {
        write_integer(where, value, to < 0 ? 0 - (uint64_t)-to : (uint64_t)to);
    }
}
