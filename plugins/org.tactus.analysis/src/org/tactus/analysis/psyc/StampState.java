package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** All that decides the future of a chain at a date: the shape of the situation relative to that date, and its stamps. */
final class StampState {
    final long date;

    /** The oldest stamp that has reached the end of the chain since this date. */
    long oldestSince = Stamp.NEVER;

    private final List<Long> shape = new ArrayList<>();
    private final List<Long> stamps = new ArrayList<>();

    StampState(long date) {
        this.date = date;
    }

    int size() {
        return shape.size();
    }

    void add(long number) {
        shape.add(number);
    }

    void add(Stamp... all) {
        for (Stamp stamp : all) {
            shape.add(stamp.isSure() ? -1L : stamp.oldest() == Stamp.NEVER ? -2L : -3L);
            if (stamp.oldest() != Stamp.NEVER) {
                stamps.add(stamp.oldest());
            }
        }
    }

    /**
     * Tests whether the chain repeats from an earlier state on. Each stamp must either have moved on with the date, or be
     * stuck at a date before all that move. Stamps are only compared and copied, so the same then happens for ever.
     *
     * @param reach how far the first agent looks back
     * @return the newest stamp that is stuck, or -1 if none is, or nothing if the chain does not repeat
     */
    OptionalLong repeats(StampState earlier, long reach) {
        if (!shape.equals(earlier.shape)) {
            return OptionalLong.empty();
        }
        long stuck = -1;
        long moving = earlier.date - reach;
        for (int i = 0; i < stamps.size(); i++) {
            long before = earlier.stamps.get(i);
            if (stamps.get(i) == before) {
                stuck = Math.max(stuck, before);
            } else if (stamps.get(i) - before == date - earlier.date) {
                moving = Math.min(moving, before);
            } else {
                return OptionalLong.empty();
            }
        }
        return stuck < moving ? OptionalLong.of(stuck) : OptionalLong.empty();
    }
}
