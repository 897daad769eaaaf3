/* The loops are in a file of their own, so that the C compiler really calls each law. */
#include "laws.h"

int64_t many_pid(int count)
{
    pid law = { .kp = 2, .ki = 5, .kd = 0.01, .limit = 10, .period = 0.001 };
    double sum = 0;
    for (int i = 0; i < count; i++) {
        sum += pid_step(&law, i & 1024 ? 1 : -0.5, (i & 63) * 0.01);
    }
    return (int64_t)(sum * 1000);
}

int64_t many_crc(int count)
{
    static uint8_t frame[POINTS];
    uint32_t crc = 0;
    for (int i = 0; i < count; i++) {
        frame[i % POINTS] = (uint8_t)i;
        crc = crc32(crc, frame, sizeof frame);
    }
    return crc;
}

int64_t many_fft(int count)
{
    static phasor data[POINTS], roots[POINTS / 2] = { { 1, 0 } };
    const phasor turn = { 0.9999811752826011, -0.006135884649154475 };
    double sum = 0;
    for (int k = 1; k < POINTS / 2; k++) {
        roots[k].re = roots[k - 1].re * turn.re - roots[k - 1].im * turn.im;
        roots[k].im = roots[k - 1].re * turn.im + roots[k - 1].im * turn.re;
    }
    for (int i = 0; i < count; i++) {
        for (int k = 0; k < POINTS; k++) {
            data[k].re = (k + i) & 15;
            data[k].im = 0;
        }
        fft(data, roots, POINTS);
        sum += data[64].re + data[0].re;
    }
    return (int64_t)(sum * 1000);
}
