package org.tactus.sim.c.library;

/** The random numbers of {@code stdlib.h}, in glibc's sequences. */
final class RandomNumbers implements Family {
    /** {@code rand} is an additive generator: each number is the sum of those 31 and 3 places before it. */
    private static final int LONG_LAG = 31;

    private static final int SHORT_LAG = 3;
    private static final int DISCARDED = 10 * LONG_LAG;

    private final Access access;
    private int[] lagged;
    private int oldest;
    private long state48;

    RandomNumbers(Access access) {
        this.access = access;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "rand", "random" -> a -> next();
            case "srand", "srandom" -> a -> seed((int) a[0]);
            case "rand_r" -> a -> nextFrom(a[0]);
            case "drand48" -> a -> Double.doubleToRawLongBits(next48() * 0x1p-48);
            case "lrand48" -> a -> next48() >> 17;
            case "mrand48" -> a -> (int) (next48() >> 16);
            case "srand48" -> a -> seed48(a[0]);
            default -> null;
        };
    }

    private long seed(int seed) {
        lagged = new int[LONG_LAG];
        lagged[0] = seed == 0 ? 1 : seed;
        for (int i = 1; i < LONG_LAG; i++) {
            lagged[i] = Math.floorMod(16_807L * lagged[i - 1], Integer.MAX_VALUE);
        }
        oldest = SHORT_LAG;
        for (int i = 0; i < DISCARDED; i++) {
            next();
        }
        access.caller.spend(DISCARDED);
        return 0;
    }

    private long next() {
        if (lagged == null) {
            seed(1);
        }
        int sum = lagged[oldest] + lagged[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG];
        lagged[oldest] = sum;
        oldest = (oldest + 1) % LONG_LAG;
        return sum >>> 1;
    }

    /** Three steps of the C standard's sample generator give 11, 10 and 10 bits. */
    private long nextFrom(long seed) {
        int state = (int) access.load(seed, Integer.BYTES);
        int result = 0;
        for (int bits : new int[] {11, 10, 10}) {
            state = state * 1_103_515_245 + 12_345;
            result = result << bits | state >>> 16 & (1 << bits) - 1;
        }
        access.store(seed, Integer.BYTES, state);
        return result;
    }

    private long seed48(long seed) {
        state48 = (seed & 0xffff_ffffL) << 16 | 0x330e;
        return 0;
    }

    private long next48() {
        state48 = state48 * 0x5_deec_e66dL + 11 & (1L << 48) - 1;
        return state48;
    }
}
