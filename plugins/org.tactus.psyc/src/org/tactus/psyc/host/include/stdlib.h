/* General utilities. */
#ifndef _STDLIB_H
#define _STDLIB_H 1
#include <sys/types.h>
#include <alloca.h>
typedef int wchar_t;
typedef struct { int quot; int rem; } div_t;
typedef struct { long quot; long rem; } ldiv_t;
typedef struct { long long quot; long long rem; } lldiv_t;
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX ((size_t)1)
void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *object, size_t size);
void free(void *object);
void *reallocarray(void *object, size_t count, size_t size);
int posix_memalign(void **result, size_t alignment, size_t size);
int abs(int x);
long labs(long x);
long long llabs(long long x);
div_t div(int dividend, int divisor);
ldiv_t ldiv(long dividend, long divisor);
lldiv_t lldiv(long long dividend, long long divisor);
double atof(const char *text);
int atoi(const char *text);
long atol(const char *text);
long long atoll(const char *text);
double strtod(const char *text, char **end);
float strtof(const char *text, char **end);
long double strtold(const char *text, char **end);
long strtol(const char *text, char **end, int base);
long long strtoll(const char *text, char **end, int base);
unsigned long strtoul(const char *text, char **end, int base);
unsigned long long strtoull(const char *text, char **end, int base);
int rand(void);
void srand(unsigned seed);
int rand_r(unsigned *seed);
long random(void);
void srandom(unsigned seed);
double drand48(void);
long lrand48(void);
long mrand48(void);
void srand48(long seed);
void qsort(void *array, size_t count, size_t size, int (*compare)(const void *, const void *));
void *bsearch(const void *key, const void *array, size_t count, size_t size, int (*compare)(const void *, const void *));
void abort(void);
void exit(int status);
void _Exit(int status);
int atexit(void (*function)(void));
char *getenv(const char *name);
int setenv(const char *name, const char *value, int replace);
int system(const char *command);
int mblen(const char *s, size_t size);
int mbtowc(wchar_t *to, const char *from, size_t size);
int wctomb(char *to, wchar_t c);
size_t mbstowcs(wchar_t *to, const char *from, size_t count);
size_t wcstombs(char *to, const wchar_t *from, size_t size);
#if defined _GNU_SOURCE || defined _ISOC11_SOURCE
void *aligned_alloc(size_t alignment, size_t size);
void quick_exit(int status);
int at_quick_exit(void (*function)(void));
#endif
#endif
