/* The built-in functions of gcc, apart from those that the reader lowers itself. */
int __builtin_clz(unsigned x), __builtin_clzl(unsigned long x), __builtin_clzll(unsigned long long x);
int __builtin_ctz(unsigned x), __builtin_ctzl(unsigned long x), __builtin_ctzll(unsigned long long x);
int __builtin_popcount(unsigned x), __builtin_popcountl(unsigned long x), __builtin_popcountll(unsigned long long x);
int __builtin_parity(unsigned x), __builtin_parityl(unsigned long x), __builtin_parityll(unsigned long long x);
int __builtin_ffs(int x), __builtin_ffsl(long x), __builtin_ffsll(long long x);
int __builtin_clrsb(int x), __builtin_clrsbl(long x), __builtin_clrsbll(long long x);
unsigned short __builtin_bswap16(unsigned short x);
unsigned __builtin_bswap32(unsigned x);
unsigned long __builtin_bswap64(unsigned long x);
void __builtin_unreachable(void), __builtin_trap(void), __builtin_abort(void);
void *__builtin_alloca(unsigned long size);
void *__builtin_memcpy(void *to, const void *from, unsigned long size);
void *__builtin_memmove(void *to, const void *from, unsigned long size);
void *__builtin_memset(void *to, int byte, unsigned long size);
int __builtin_memcmp(const void *a, const void *b, unsigned long size);
int __builtin_strcmp(const char *a, const char *b);
unsigned long __builtin_strlen(const char *s);
int __builtin_abs(int x);
long __builtin_labs(long x);
long long __builtin_llabs(long long x);
double __builtin_fabs(double x);
double __builtin_sqrt(double x);
double __builtin_floor(double x);
double __builtin_ceil(double x);
double __builtin_round(double x);
double __builtin_trunc(double x);
double __builtin_sin(double x);
double __builtin_cos(double x);
double __builtin_exp(double x);
double __builtin_log(double x);
double __builtin_copysign(double x, double y);
double __builtin_fmin(double x, double y);
double __builtin_fmax(double x, double y);
double __builtin_pow(double x, double y);
double __builtin_fma(double x, double y, double z);
float __builtin_fabsf(float x);
float __builtin_sqrtf(float x);
float __builtin_floorf(float x);
float __builtin_ceilf(float x);
float __builtin_roundf(float x);
float __builtin_truncf(float x);
float __builtin_sinf(float x);
float __builtin_cosf(float x);
float __builtin_expf(float x);
float __builtin_logf(float x);
float __builtin_copysignf(float x, float y);
float __builtin_fminf(float x, float y);
float __builtin_fmaxf(float x, float y);
float __builtin_powf(float x, float y);
float __builtin_fmaf(float x, float y, float z);
#define __builtin_inf() (1.0 / 0.0)
#define __builtin_inff() (1.0f / 0.0f)
#define __builtin_huge_val() (1.0 / 0.0)
#define __builtin_huge_valf() (1.0f / 0.0f)
#define __builtin_nan(tag) (-(0.0 / 0.0))
#define __builtin_nanf(tag) (-(0.0f / 0.0f))
#define __builtin_prefetch(address, ...) ((void)(address))
#define __builtin_assume_aligned(address, ...) ((void *)(address))

/* A float keeps its sign, and stays finite, infinite or NaN, when it becomes a double. */
int __isnan(double x), __isinf(double x), __finite(double x), __signbit(double x);
int __fpclassify(double x), __fpclassifyf(float x);
#define __tactus_class(x) (sizeof(x) == sizeof(float) ? __fpclassifyf(x) : __fpclassify(x))
#define __builtin_isnan(x) __isnan(x)
#define __builtin_isinf(x) (__isinf(x) != 0)
#define __builtin_isinf_sign(x) __isinf(x)
#define __builtin_isfinite(x) __finite(x)
#define __builtin_signbit(x) __signbit(x)
#define __builtin_isnormal(x) (__tactus_class(x) == 4)
#define __builtin_fpclassify(nan, infinite, normal, subnormal, zero, x) \
    (((int[]){nan, infinite, zero, subnormal, normal})[__tactus_class(x)])

/* The operands keep their own types, so each one comes with its signedness. */
_Bool __tactus_overflow(int operation, unsigned long a, int a_signed, unsigned long b, int b_signed,
                        void *result, unsigned long size, int result_signed);
#define __tactus_signed(x) ((__typeof__((x) + 0))-1 < 0)
#define __tactus_checked(operation, a, b, r) __tactus_overflow(operation, a, __tactus_signed(a), b, \
    __tactus_signed(b), (void *)(r), sizeof *(r), (__typeof__(*(r)))-1 < 0)
#define __builtin_add_overflow(a, b, r) __tactus_checked('+', a, b, r)
#define __builtin_sadd_overflow(a, b, r) __builtin_add_overflow((int)(a), (int)(b), r)
#define __builtin_saddl_overflow(a, b, r) __builtin_add_overflow((long)(a), (long)(b), r)
#define __builtin_saddll_overflow(a, b, r) __builtin_add_overflow((long long)(a), (long long)(b), r)
#define __builtin_uadd_overflow(a, b, r) __builtin_add_overflow((unsigned int)(a), (unsigned int)(b), r)
#define __builtin_uaddl_overflow(a, b, r) __builtin_add_overflow((unsigned long)(a), (unsigned long)(b), r)
#define __builtin_uaddll_overflow(a, b, r) __builtin_add_overflow((unsigned long long)(a), (unsigned long long)(b), r)
#define __builtin_sub_overflow(a, b, r) __tactus_checked('-', a, b, r)
#define __builtin_ssub_overflow(a, b, r) __builtin_sub_overflow((int)(a), (int)(b), r)
#define __builtin_ssubl_overflow(a, b, r) __builtin_sub_overflow((long)(a), (long)(b), r)
#define __builtin_ssubll_overflow(a, b, r) __builtin_sub_overflow((long long)(a), (long long)(b), r)
#define __builtin_usub_overflow(a, b, r) __builtin_sub_overflow((unsigned int)(a), (unsigned int)(b), r)
#define __builtin_usubl_overflow(a, b, r) __builtin_sub_overflow((unsigned long)(a), (unsigned long)(b), r)
#define __builtin_usubll_overflow(a, b, r) __builtin_sub_overflow((unsigned long long)(a), (unsigned long long)(b), r)
#define __builtin_mul_overflow(a, b, r) __tactus_checked('*', a, b, r)
#define __builtin_smul_overflow(a, b, r) __builtin_mul_overflow((int)(a), (int)(b), r)
#define __builtin_smull_overflow(a, b, r) __builtin_mul_overflow((long)(a), (long)(b), r)
#define __builtin_smulll_overflow(a, b, r) __builtin_mul_overflow((long long)(a), (long long)(b), r)
#define __builtin_umul_overflow(a, b, r) __builtin_mul_overflow((unsigned int)(a), (unsigned int)(b), r)
#define __builtin_umull_overflow(a, b, r) __builtin_mul_overflow((unsigned long)(a), (unsigned long)(b), r)
#define __builtin_umulll_overflow(a, b, r) __builtin_mul_overflow((unsigned long long)(a), (unsigned long long)(b), r)

/* The simulator runs one action at a time, so an atomic operation is the plain one. */
#define __tactus_fetch(p, operation, v) \
    ({ __typeof__(p) __p = (p); __typeof__(*__p) __v = (__typeof__(*__p))(v), __old = *__p; \
       *__p = operation; __old; })
#define __tactus_update(p, operation, v) \
    ({ __typeof__(p) __p = (p); __typeof__(*__p) __v = (__typeof__(*__p))(v), __old = *__p; \
       *__p = operation; })
#define __tactus_swap(p, expected, v) ({ __typeof__(p) __p = (p); __typeof__(expected) __e = (expected); \
    __typeof__(*__p) __v = (v); _Bool __same = *__p == *__e; if (__same) *__p = __v; else *__e = *__p; __same; })
#define __atomic_load_n(p, order) (*(p))
#define __atomic_load(p, result, order) ((void)(*(result) = *(p)))
#define __atomic_store_n(p, v, order) ((void)(*(p) = (v)))
#define __atomic_store(p, v, order) ((void)(*(p) = *(v)))
#define __atomic_exchange_n(p, v, order) __tactus_fetch(p, __v, v)
#define __atomic_compare_exchange_n(p, expected, v, weak, success, failure) __tactus_swap(p, expected, v)
#define __atomic_compare_exchange(p, expected, v, weak, success, failure) __tactus_swap(p, expected, *(v))
#define __atomic_test_and_set(p, order) ((_Bool)__tactus_fetch((unsigned char *)(p), __v, 1))
#define __atomic_clear(p, order) ((void)(*(unsigned char *)(p) = 0))
#define __atomic_thread_fence(order) ((void)0)
#define __atomic_signal_fence(order) ((void)0)
#define __sync_synchronize() ((void)0)
#define __sync_lock_test_and_set(p, v) __tactus_fetch(p, __v, v)
#define __sync_lock_release(p) ((void)(*(p) = 0))
#define __sync_val_compare_and_swap(p, old, v) \
    ({ __typeof__(*(p)) __seen = (old); __tactus_swap(p, &__seen, v); __seen; })
#define __sync_bool_compare_and_swap(p, old, v) ({ __typeof__(*(p)) __seen = (old); __tactus_swap(p, &__seen, v); })
#define __atomic_fetch_add(p, v, order) \
    __tactus_fetch(p, (__typeof__(__v))((unsigned long)__old + (unsigned long)__v), v)
#define __atomic_add_fetch(p, v, order) \
    __tactus_update(p, (__typeof__(__v))((unsigned long)__old + (unsigned long)__v), v)
#define __sync_fetch_and_add(p, v) __atomic_fetch_add(p, v, 0)
#define __sync_add_and_fetch(p, v) __atomic_add_fetch(p, v, 0)
#define __atomic_fetch_sub(p, v, order) \
    __tactus_fetch(p, (__typeof__(__v))((unsigned long)__old - (unsigned long)__v), v)
#define __atomic_sub_fetch(p, v, order) \
    __tactus_update(p, (__typeof__(__v))((unsigned long)__old - (unsigned long)__v), v)
#define __sync_fetch_and_sub(p, v) __atomic_fetch_sub(p, v, 0)
#define __sync_sub_and_fetch(p, v) __atomic_sub_fetch(p, v, 0)
#define __atomic_fetch_and(p, v, order) __tactus_fetch(p, __old & __v, v)
#define __atomic_and_fetch(p, v, order) __tactus_update(p, __old & __v, v)
#define __sync_fetch_and_and(p, v) __atomic_fetch_and(p, v, 0)
#define __sync_and_and_fetch(p, v) __atomic_and_fetch(p, v, 0)
#define __atomic_fetch_or(p, v, order) __tactus_fetch(p, __old | __v, v)
#define __atomic_or_fetch(p, v, order) __tactus_update(p, __old | __v, v)
#define __sync_fetch_and_or(p, v) __atomic_fetch_or(p, v, 0)
#define __sync_or_and_fetch(p, v) __atomic_or_fetch(p, v, 0)
#define __atomic_fetch_xor(p, v, order) __tactus_fetch(p, __old ^ __v, v)
#define __atomic_xor_fetch(p, v, order) __tactus_update(p, __old ^ __v, v)
#define __sync_fetch_and_xor(p, v) __atomic_fetch_xor(p, v, 0)
#define __sync_xor_and_fetch(p, v) __atomic_xor_fetch(p, v, 0)
