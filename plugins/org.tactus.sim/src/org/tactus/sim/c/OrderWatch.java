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

    /** The instructions that take as long as watching a short expression. */
    private static final int COST = 100;

    private final Memory memory;
    private final Faults faults;
    private final List<Level> levels = new ArrayList<>();
    /** The innermost expression that is being watched, or null. */
    private Level top;
    /** Counts the outermost expressions. */
    private long number;

    /** An expression of the program. It is not watched again after its warning. */
    static final class Site {
        private final Place place;
        private final int operands;
        private final Block[] ifAddressed;
        private boolean warned;

        /** Creates a site that matters only if a pointer may lead to one of some objects, or always if those are null. */
        Site(Place place, int operands, Block[] ifAddressed) {
            this.place = place;
            this.operands = operands;
            this.ifAddressed = ifAddressed;
        }

        private boolean matters() {
            for (int i = 0; ifAddressed != null && i < ifAddressed.length; i++) {
                if (ifAddressed[i].isAddressed) {
                    return !warned;
                }
            }
            return ifAddressed == null && !warned;
        }
    }

    private static final class Level {
        Site site;
        int frameMark;
        int remaining;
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
    long begin(Site site, Meter meter) {
        if (!site.matters()) {
            return -1;
        }
        meter.spend(COST, site.place, false);
        number += top == null ? 1 : 0;
        top = new Level();
        top.site = site;
        top.remaining = site.operands;
        top.frameMark = memory.frameMark();
        levels.add(top);
        return levels.size();
    }

    /** Ends an operand, and with the last one the expression. */
    long next(long token) {
        if (token != levels.size()) {
            return token;
        }
        Level level = top;
        boolean wasLast = --level.remaining == 0;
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
        if (top.remaining == 1 && levels.size() == 1 && block.watchedIn != number) {
            // No earlier operand has used the object, and no later one will.
            return;
        }
        block.watchedIn = number;
        if (top.current.size() + size / Long.BYTES > MOST_WORDS) {
            levels.forEach(level -> warn(level.site, "one operand may change what another uses"));
            reset();
        } else {
            top.current.add(block.address() + offset, size, writes);
        }
    }
}
