package org.tactus.codegen.uppaal;

import org.tactus.core.time.Source;
import org.tactus.core.timed.Network.Name;
import org.tactus.core.timed.NetworkBuilder;
import org.tactus.core.timed.Term;

/**
 * The time that an agent or a temporal variable waits for. On the first source, {@code elapsed} is a clock. On a
 * further source, it is a variable that counts that source's ticks.
 */
record Timer(Source source, Name elapsed, Name duration) {
    static Timer declare(NetworkBuilder network, String owner, Source source, long first, long longest) {
        long largest = Math.max(1, Math.max(first, longest));
        Name elapsed = source.index() == 0
                ? network.clock("t_" + owner, "")
                : network.variable(
                        "t_" + owner, -1, largest, -1, "ticks of " + source.name() + "; its first one is tick 0");
        return new Timer(
                source,
                elapsed,
                network.variable("due_" + owner, 0, largest, first, "when t_" + owner + " reaches this"));
    }

    boolean isClock() {
        return source.index() == 0;
    }

    Term[] invariant() {
        return isClock() ? new Term[] {elapsed.op("<=", duration)} : new Term[0];
    }

    Term isDue() {
        return elapsed.op("==", duration);
    }

    Term isNotDue() {
        return elapsed.op("<", duration);
    }
}
