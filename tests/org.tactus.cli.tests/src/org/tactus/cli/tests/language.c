/* The forms of C that a reader must know. report() gives one number for each. */
#include <assert.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define TEXT(x) #x
#define SHOW(x) TEXT(x)
#define FIRST(x, ...) x __VA_OPT__(+ 100)
#define COLOURS(X) X(RED, 1) X(GREEN, 2) X(BLUE, 4)
#define AS_CONSTANT(name, value) name = value,
#define KIND(x) _Generic((x), int: 1, float: 2, const char *: 3, long double: 4, default: 5)
#define MAX_OF_TWO(a, b) ((a) > (b) ? (a) : (b))

enum colour { COLOURS(AS_CONSTANT) LAST };
enum __attribute__((packed)) small { LOW = -1, HIGH = 100 };
enum wide { HUGE_ONE = 0x100000000 };
typedef int (*operation)(int, int);
typedef struct node { struct node *next; int value; } node;
struct message { uint16_t length; uint8_t data[]; };
struct shape { int kind; union { struct { short w, h; }; int radius; }; };
#pragma pack(push, 2)
struct tight { char c; int i; long long bits : 40; };
#pragma pack(pop)
struct roomy { char c; _Alignas(16) int i; char d __attribute__((aligned(8))); };
_Static_assert(sizeof(uint16_t) == 2, "two bytes");

static int plus(int a, int b) { return a + b; }
static int times(int a, int b) { return a * b; }
static const operation operations[] = { plus, [2] = times };
static int (*pick(int n))(int, int) { return operations[n]; }
static const int ranges[10] = { [1 ... 3] = 7, [8] = 1, 2 };
static const int *const literal = (const int[]){ 4, 5, 6 };
static const char *words[] = { "a" "b", "c\x41\101\n" };
int tentative;
int tentative = 12;
static int started;
__attribute__((constructor)) static void start(void) { started = 3; }
int hidden(void) { return 21; }
int other_name(void) __attribute__((weak, alias("hidden")));

static int sum(int count, ...) {
    va_list list, again;
    int total = 0;
    va_start(list, count);
    va_copy(again, list);
    while (count-- > 0) total += va_arg(list, int);
    total += (int)va_arg(list, double) + va_arg(list, struct shape).radius + va_arg(again, int);
    va_end(again);
    va_end(list);
    return total;
}

static int duff(int count) {
    int rounds = (count + 3) / 4, done = 0;
    switch (count % 4) {
    case 0: do { done++; /* fall through */
    case 3: done++; /* fall through */
    case 2: done++; /* fall through */
    case 1: done++; } while (--rounds > 0);
    }
    return done;
}

static int classify(int c) {
    switch (c) {
        int unused;
    default: unused = 0; return unused;
    case 'a' ... 'z': return 1;
    case -1: __attribute__((fallthrough));
    case RED | BLUE: return 2;
    }
}

static int trace(int n, int m[n][n]) {
    int total = 0;
    for (int i = 0; i < n; i++) total += m[i][i];
    return total + (int)sizeof m[0];
}

static int square(int n) {
    int m[n][n];
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) m[i][j] = i * n + j;
    return trace(n, m) + (int)sizeof m;
}

static int search(int limit) {
    int i = 0;
again:
    if (++i * i > limit) goto done;
    goto again;
done:
    return i;
}

static int next(void) { static int count = 5; return count++; }

static int rarely(int broken) {
    if (broken) __asm__ volatile("nop");
    __asm__ volatile("" ::: "memory");
    return 8;
}

static int listed(void) {
    node *head = NULL;
    int total = 0;
    for (int i = 1; i < 4; i++) {
        node *fresh = malloc(sizeof *fresh);
        *fresh = (node){ .value = i, .next = head };
        head = fresh;
    }
    while (head) {
        node *node = head;
        head = head->next;
        total = total * 10 + node->value;
        free(node);
    }
    return total;
}

int report(int *out) {
    int *start = out;
    struct shape shape = { .h = 2, .w = 1 };
    struct tight tight = { 1, 2, -3 };
    struct message *message = calloc(1, sizeof *message + 4);
    void *bytes = message;
    __auto_type inferred = 2.5f;
    typeof(shape) copy = shape;
    message->data[3] = 9;
    *out++ = FIRST(1) + FIRST(2, x) + (int)strlen(SHOW(FIRST(1))) + __COUNTER__ + __COUNTER__;
    *out++ = LAST + (int)sizeof(enum small) * 10 + (int)sizeof(HUGE_ONE) * 100;
    *out++ = KIND(1) + KIND(inferred) * 10 + KIND(words[0]) * 100 + KIND(&shape) * 1000;
    *out++ = (int)(sizeof tight + offsetof(struct tight, i) * 100) + (int)tight.bits;
    *out++ = (int)(sizeof(struct roomy) + offsetof(struct roomy, d) * 100 + _Alignof(struct roomy) * 10000);
    *out++ = pick(2)(6, 7) + (*operations[0])(1, 2) + !operations[1];
    *out++ = ranges[3] + ranges[4] + ranges[9] + literal[2] + words[0][1] + words[1][2];
    *out++ = tentative + started + other_name() + 'ab' + '\377';
    *out++ = sum(2, 10, 20, 3.9f, copy);
    *out++ = duff(7) * 100 + duff(8);
    *out++ = classify('q') + classify(-1) * 10 + classify(5) * 100 + classify(0);
    *out++ = square(3) + search(50) + rarely(0) + listed();
    *out++ = next() ?: 1;
    *out++ = ({ int n = next(); n * 2; }) + *(uint8_t *)(bytes + 5);
    *out++ = MAX_OF_TWO(1,
#ifdef __cplusplus
        2
#else
        3
#endif
    ); // This comment goes on \
    *out++ = 0;
    assert(sizeof __func__ == 7);
    free(message);
    return (int)(out - start);
}
