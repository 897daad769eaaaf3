/* Three control laws in plain C, which HostLaws.java times in the simulator and under the C compiler. */
#include <stddef.h>
#include <stdint.h>

#define POINTS 1024

typedef struct {
    double kp, ki, kd, limit, period;
    double integral, previous, slope;
} pid;

typedef struct {
    double re, im;
} phasor;

double pid_step(pid *law, double wanted, double measured);
uint32_t crc32(uint32_t crc, const uint8_t *data, size_t length);
void fft(phasor *data, const phasor *roots, int count);

/* Each runs one law many times, and returns a number that depends on all the results. */
int64_t many_pid(int count);
int64_t many_crc(int count);
int64_t many_fft(int count);
