/*
 * What newlib's malloc needs to work inside an action. The linker drops all this from a program that
 * does not allocate. Each function is weak, so a board may bring its own.
 */
#include <errno.h>
#include <stddef.h>
#include <stdint.h>

/* From the linker script. Without tactus_heap_end, the heap grows towards the main stack. */
extern char end[] __attribute__((weak)), tactus_heap_end[] __attribute__((weak));

#define TACTUS_MAIN_STACK_MARGIN 2048

struct _reent;
void *_sbrk(ptrdiff_t increment);
void __malloc_lock(struct _reent *unused);
void __malloc_unlock(struct _reent *unused);

/* newlib's own version compares with the caller's stack, which for an agent lies below the heap. */
__attribute__((weak)) void *_sbrk(ptrdiff_t increment)
{
    static uintptr_t used;
    uintptr_t top = (uintptr_t)end + used, limit = (uintptr_t)tactus_heap_end;

    if (limit == 0) {
        __asm__ volatile("mrs %0, msp" : "=r"(limit));
        limit -= TACTUS_MAIN_STACK_MARGIN;
    }
    if (top == 0 || (increment > 0 && (top > limit || (uintptr_t)increment > limit - top))) {
        errno = ENOMEM;
        return (void *)-1;
    }
    used += (uintptr_t)increment;
    return (void *)top;
}

static uint32_t lock_depth, priority_before;

/* It holds back the lowest priority alone, which is that of SysTick and PendSV. */
__attribute__((weak)) void __malloc_lock(struct _reent *unused)
{
    uint32_t before;
    (void)unused;
    __asm__ volatile("mrs %0, basepri\n msr basepri_max, %1\n isb" : "=&r"(before) : "r"(0xFFu) : "memory");
    if (lock_depth++ == 0) {
        priority_before = before;
    }
}

__attribute__((weak)) void __malloc_unlock(struct _reent *unused)
{
    (void)unused;
    if (--lock_depth == 0) {
        __asm__ volatile("msr basepri, %0\n isb" : : "r"(priority_before) : "memory");
    }
}
