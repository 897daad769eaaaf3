/* The work of one action, for both the PsyC and the hand-written C. Every output changes at every action. */

/* Next to nothing, so that only the scheduling and the latching are timed. */
#define COUNT(out, in, sum, slow) out = (in + ++sum) & 0xffff

/* A small control law: a low-pass filter, and a PI controller with a clamp that follows a sawtooth. */
#define CONTROL(out, in, sum, slow) \
    slow += 0.125 * (in - slow); \
    sum += 0.01 * (100.0 - slow) + 0.5; \
    if (sum > 50.0) { sum -= 100.0; } \
    out = 0.4 * (100.0 - slow) + sum; \
    if (out > 500.0) { out = 500.0; } else if (out < -500.0) { out = -500.0; }
