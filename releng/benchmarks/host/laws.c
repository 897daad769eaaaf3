#include "laws.h"

static double clamp(double value, double limit)
{
    return value > limit ? limit : value < -limit ? -limit : value;
}

double pid_step(pid *law, double wanted, double measured)
{
    double error = wanted - measured;
    law->integral = clamp(law->integral + law->ki * error * law->period, law->limit);
    law->slope = 0.9 * law->slope + 0.1 * (error - law->previous) / law->period;
    law->previous = error;
    return clamp(law->kp * error + law->integral + law->kd * law->slope, law->limit);
}

uint32_t crc32(uint32_t crc, const uint8_t *data, size_t length)
{
    static uint32_t table[256];
    if (table[1] == 0) {
        for (uint32_t byte = 0; byte < 256; byte++) {
            uint32_t rest = byte;
            for (int bit = 0; bit < 8; bit++) {
                rest = rest & 1 ? rest >> 1 ^ 0xedb88320 : rest >> 1;
            }
            table[byte] = rest;
        }
    }
    crc = ~crc;
    while (length--) {
        crc = table[(crc ^ *data++) & 0xff] ^ crc >> 8;
    }
    return ~crc;
}

void fft(phasor *data, const phasor *roots, int count)
{
    for (int i = 1, j = 0; i < count; i++) {
        int bit = count >> 1;
        for (; j & bit; bit >>= 1) {
            j ^= bit;
        }
        j ^= bit;
        if (i < j) {
            phasor held = data[i];
            data[i] = data[j];
            data[j] = held;
        }
    }
    for (int half = 1; half < count; half *= 2) {
        int stride = count / (2 * half);
        for (int start = 0; start < count; start += 2 * half) {
            for (int k = 0; k < half; k++) {
                phasor *low = &data[start + k], *high = low + half;
                phasor root = roots[k * stride];
                double re = high->re * root.re - high->im * root.im;
                double im = high->re * root.im + high->im * root.re;
                high->re = low->re - re;
                high->im = low->im - im;
                low->re += re;
                low->im += im;
            }
        }
    }
}
