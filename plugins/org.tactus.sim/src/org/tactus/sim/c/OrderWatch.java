package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;

/**
 * Warns when the operands of an expression give a result that depends on their order, which C leaves to the compiler.
 * The text seldom tells whether a called function changes what another operand uses. So where {@link Operands} cannot
 * rule it out, this class records the bytes that each operand really reads and writes.
 */
final class OrderWatch {
    /** With more words than this in one operand, the watch gives up and warns. */
    private static final int MOST_WORDS = 2_000_000;

    private final Memory memory;
    private final Faults faults;
    private final List<Level> levels = new ArrayList<>();
    /** The innermost expression that is being watched, or null. */
    private Level top;

    /** An expression of the program. It is not watched again after its warning. */
    static final class Site {
        private final Place place;
        private boolean warned;

        Site(Place place) {
            this.place = place;
        }
    }

    private static final class Level {
        Site site;
        int frameMark;
        AccessSet earlier;
        AccessSet current = new AccessSet();
    }

    OrderWatch(Memory memory, Faults faults) {
        this.memory = memory;
        this.faults = faults;
    }

    boolean isIdle() {
        return top == null;
    }

    void reset() {
        levels.clear();
        top = null;
    }

    /** Starts the first operand, and returns the token for the later steps. */
    long begin(Site site) {
        if (site.warned) {
            return -1;
        }
        top = new Level();
        top.site = site;
        top.frameMark = memory.frameMark();
        levels.add(top);
        return levels.size();
    }

    /** Ends an operand, and with the last one the expression. */
    long next(long token, boolean wasLast) {
        if (token != levels.size()) {
            return token;
        }
        Level level = top;
        long word = level.earlier == null ? 0 : level.earlier.conflictWith(level.current);
        if (word != 0) {
            Block block = memory.find(word);
            String object = block == null || block.name == null ? "an object" : "'" + block.name + "'";
            warn(level.site, "one operand changes " + object + " and another uses it");
        }
        if (wasLast) {
            levels.remove(levels.size() - 1);
            top = levels.isEmpty() ? null : levels.get(levels.size() - 1);
        }
        if (top != null) {
            level.earlier = level.earlier == null ? level.current : level.earlier.join(level.current);
            top.current = wasLast ? top.current.join(level.earlier) : new AccessSet();
        }
        return token;
    }

    private void warn(Site site, String what) {
        site.warned = true;
        faults.unspecified(site.place, what + ", in an order that C leaves open");
    }

    /** Records an access, unless it is to a constant or to a local variable of a function that an operand has called. */
    void note(Block block, int offset, int size, boolean writes) {
        if (top == null || block.isConstant() || block.frameIndex >= top.frameMark) {
            return;
        }
        if (top.current.size() + size / Long.BYTES > MOST_WORDS) {
            levels.forEach(level -> warn(level.site, "one operand may change what another uses"));
            reset();
        } else {
            top.current.add(block.address() + offset, size, writes);
        }
    }
}
