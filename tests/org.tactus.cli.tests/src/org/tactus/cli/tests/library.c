/* Uses each part of the C library. HostLibraryTest puts the standard headers before this text. */
struct item { int key; char tag; };

static const double limits[] = { INFINITY, -HUGE_VAL, NAN, M_PI };

static int by_key(const void *a, const void *b)
{
    return ((const struct item *)a)->key - ((const struct item *)b)->key;
}

static void report(const char *format, ...)
{
    char line[48];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%s (%d)\n", line, length);
}

static int difference(div_t a, div_t b)
{
    return a.quot - b.rem;
}

static void heap(int n)
{
    struct item *items = calloc(2, sizeof *items), wanted = { 1, 0 };
    items = realloc(items, 9 * sizeof *items);
    for (int i = 0; i < 9; i++) {
        items[i] = (struct item){ rand() % 3, (char)('a' + i) };
    }
    qsort(items, 9, sizeof *items, by_key);
    for (int i = 0; i < 9; i++) {
        putchar(toupper(items[i].tag));
    }
    struct item *found = bsearch(&wanted, items, 9, sizeof *items, by_key);
    printf(" %td %d\n", found ? found - items : -1, difference(div(17, n + 1), div(9, 5)));
    free(items);
}

static void texts(int n)
{
    char *copy = strdup("12,0x1f,,-7e-1"), *end, word[8];
    for (char *part = strtok(copy, ","); part; part = strtok(NULL, ",")) {
        long whole = strtol(part, &end, 0);
        report("%ld '%s' %g %d", whole, end, atof(part), isdigit(*part));
    }
    free(copy);
    errno = 0;
    uint64_t huge = strtoull("99999999999999999999", NULL, 10);
    printf("%" PRIx64 " %d %d\n", huge, errno == ERANGE, strcmp("a", "d"));
    float gain;
    if (sscanf("kp = 2.5", "%7s = %f", word, &gain) == 2) {
        fputs(word, stdout);
        fwrite(": ", 1, 2, stderr);
        report("%-8.3f|%+e|%a|%c|%hhu", gain, gain * n, gain, 'x', 300);
    }
}

static void numbers(int n)
{
    for (int i = 0; i < 4; i++) {
        double x = limits[i];
        printf("%f %d %d %d %d\n", x, !!isnan(x), isinf(x), fpclassify(x), x == x && signbit(x));
    }
    int8_t small;
    unsigned long wide;
    int over = __builtin_add_overflow(n, 125, &small), under = __builtin_mul_overflow(-n, 3u, &wide);
    printf("%d %d %d %lu %d\n", over, small, under, wide, __builtin_clz(n + 1));
    printf("%d %u %f\n", __sync_add_and_fetch(&over, 2), __builtin_bswap32(n), sqrt(n - 1.0));
}

double law(int n)
{
    double x = n + 0.3, sum = 0;
    heap(n);
    texts(n);
    numbers(n);
    for (int i = 1; i < 2000; i++) {
        double t = x + i / 997.0;
        sum += (pow(t, 2) - t * t) * 1e15 + sin(t) * cos(t) + expf((float)-t) + fmod(t, 0.7);
    }
    return sum + cbrt(0.3) + tgamma(0.3) + atan2f(1, (float)x) + lround(x) + frexp(x, &n);
}
