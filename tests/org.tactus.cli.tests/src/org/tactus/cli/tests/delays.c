/* Linked with --wrap=tactus_execute, this delays each action at random, before its code and after it. */
#define _POSIX_C_SOURCE 200809L
#include <time.h>

#include "tactus_runtime.h"

void __real_tactus_execute(tactus_action *action);
void __wrap_tactus_execute(tactus_action *action);

static void delay(const tactus_action *action, uint64_t salt)
{
    uint64_t mixed = (action->start * 977 + action->agent * 131 + salt) * UINT64_C(0x9E3779B97F4A7C15);
    struct timespec time = { 0, (long)((mixed >> 33) % LONGEST_DELAY_NS) };
    nanosleep(&time, NULL);
}

void __wrap_tactus_execute(tactus_action *action)
{
    delay(action, 1);
    __real_tactus_execute(action);
    delay(action, 2);
}
