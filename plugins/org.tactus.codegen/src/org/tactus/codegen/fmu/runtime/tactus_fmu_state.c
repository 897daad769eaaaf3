/*
 * Moves a state to another address, or into bytes that hold no address. The bytes are a header, the words of the state,
 * a tag for each word, and a checksum.
 */
#include "tactus_fmu.h"

#include <string.h>

#define WORD sizeof(uintptr_t)

/* What a serialised word holds. */
enum { AS_IT_IS, OFFSET_IN_STATE, INDEX_OF_CONSTANT, OFFSET_IN_BINARY };

typedef struct {
    uint64_t model;  /* The sources of the FMU, and how this kind of machine lays out a state. */
    uint64_t binary; /* It is 0 unless the state points into the binary. */
} header;

/* The linker says where the binary lies, with the program's strings and constants in it. */
#if defined(__ELF__) && defined(__GNUC__)
extern const char __ehdr_start[] __attribute__((weak, visibility("hidden")));
extern const char _end[] __attribute__((weak, visibility("hidden")));
#define BINARY_START ((uintptr_t)__ehdr_start)
#define BINARY_SIZE (BINARY_START == 0 || (uintptr_t)_end == 0 ? 0 : (uintptr_t)_end - BINARY_START)
#define COMPILER __VERSION__
#else
#define BINARY_START ((uintptr_t)0)
#define BINARY_SIZE ((uintptr_t)0)
#define COMPILER ""
#endif

/* FNV-1a. */
#define NO_BYTES UINT64_C(14695981039346656037)
static uint64_t hashed(uint64_t hash, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(1099511628211);
    }
    return hash;
}

static uint64_t this_model(const tactus_fmu_layout *layout)
{
    const uint64_t sizes[] = { layout->size, WORD, sizeof(long), sizeof(long double) };
    return hashed(hashed(NO_BYTES, tactus_fmu_digest, strlen(tactus_fmu_digest)), sizes, sizeof sizes);
}

static uint64_t this_binary(void)
{
    const uint64_t marks[] = { BINARY_SIZE, (uintptr_t)tactus_fmu_digest - BINARY_START,
                               (uintptr_t)tactus_fmu_variables - BINARY_START, (uintptr_t)tactus_fmu_advance - BINARY_START,
                               (uintptr_t)tactus_fmu_program_size - BINARY_START, (uintptr_t)tactus_fmu_mark - BINARY_START };
    return hashed(hashed(NO_BYTES, COMPILER, sizeof COMPILER), marks, sizeof marks) | 1;
}

static uintptr_t word_at(const unsigned char *bytes, size_t index)
{
    uintptr_t word;
    memcpy(&word, bytes + index * WORD, WORD);
    return word;
}

void tactus_fmu_mark(tactus_fmu_layout *layout, const volatile void *object, size_t size, tactus_fmu_content content)
{
    size_t offset = (uintptr_t)object - (uintptr_t)layout->state;
    for (size_t i = (offset + WORD - 1) / WORD; (i + 1) * WORD <= offset + size; i++) {
        layout->contents[i] = (unsigned char)content;
    }
}

void tactus_fmu_restore(const tactus_fmu_layout *layout, const unsigned char *copy, uintptr_t origin)
{
    unsigned char *state = (unsigned char *)layout->state;
    memcpy(state, copy, layout->size);
    for (size_t i = 0; origin != (uintptr_t)state && i < layout->size / WORD; i++) {
        uintptr_t offset = word_at(copy, i) - origin, moved = (uintptr_t)state + offset;
        if (layout->contents[i] != TACTUS_FMU_NUMBER && offset < layout->size) {
            memcpy(state + i * WORD, &moved, WORD);
        }
    }
}

size_t tactus_fmu_serial_size(const tactus_fmu_layout *layout)
{
    return sizeof(header) + layout->size + layout->size / WORD + sizeof(uint64_t);
}

/* Takes the address out of a word, and returns its tag. */
static unsigned char encode(const tactus_fmu_layout *layout, uintptr_t origin, uintptr_t *word)
{
    if (*word - origin < layout->size) {
        *word -= origin;
        return OFFSET_IN_STATE;
    }
    for (size_t i = 0; i < layout->constant_count; i++) {
        if (*word == (uintptr_t)layout->constants[i]) {
            *word = i;
            return INDEX_OF_CONSTANT;
        }
    }
    if (*word - BINARY_START + 1 <= BINARY_SIZE && *word >= BINARY_START) {
        *word -= BINARY_START;
        return OFFSET_IN_BINARY;
    }
    return AS_IT_IS;
}

const char *tactus_fmu_serialise(const tactus_fmu_layout *layout, const unsigned char *copy, uintptr_t origin, unsigned char *bytes)
{
    header head = { this_model(layout), 0 };
    unsigned char *words = bytes + sizeof head, *tags = words + layout->size;
    size_t count = layout->size / WORD;

    for (size_t i = 0; i < count; i++) {
        uintptr_t word = word_at(copy, i);
        tags[i] = layout->contents[i] == TACTUS_FMU_NUMBER || word == 0 ? AS_IT_IS : encode(layout, origin, &word);
        if (tags[i] == AS_IT_IS && word != 0 && layout->contents[i] == TACTUS_FMU_POINTER) {
            return "this state cannot be serialised, as the program keeps a pointer to memory outside the FMU";
        }
        if (tags[i] == OFFSET_IN_BINARY) {
            head.binary = this_binary();
        }
        memcpy(words + i * WORD, &word, WORD);
    }
    memcpy(bytes, &head, sizeof head);
    uint64_t sum = hashed(NO_BYTES, bytes, (size_t)(tags + count - bytes));
    memcpy(tags + count, &sum, sizeof sum);
    return NULL;
}

const char *tactus_fmu_deserialise(const tactus_fmu_layout *layout, const unsigned char *bytes, size_t size, unsigned char *copy)
{
    const char *const damaged = "these bytes are damaged, or are not a state of this FMU";
    header head;
    uint64_t sum;

    if (size < tactus_fmu_serial_size(layout)) {
        return damaged;
    }
    const unsigned char *words = bytes + sizeof head, *tags = words + layout->size;
    size_t count = layout->size / WORD;
    memcpy(&head, bytes, sizeof head);
    memcpy(&sum, tags + count, sizeof sum);
    if (head.model != this_model(layout) || sum != hashed(NO_BYTES, bytes, (size_t)(tags + count - bytes))) {
        return damaged;
    }
    if (head.binary != 0 && head.binary != this_binary()) {
        return "this state points to constants of another binary of this FMU";
    }
    for (size_t i = 0; i < count; i++) {
        uintptr_t word = word_at(words, i);
        if (tags[i] == OFFSET_IN_STATE && word < layout->size) {
            word += (uintptr_t)layout->state;
        } else if (tags[i] == INDEX_OF_CONSTANT && word < layout->constant_count) {
            word = (uintptr_t)layout->constants[word];
        } else if (tags[i] == OFFSET_IN_BINARY && word + 1 <= BINARY_SIZE) {
            word += BINARY_START;
        } else if (tags[i] != AS_IT_IS) {
            return damaged;
        }
        memcpy(copy + i * WORD, &word, WORD);
    }
    return NULL;
}
