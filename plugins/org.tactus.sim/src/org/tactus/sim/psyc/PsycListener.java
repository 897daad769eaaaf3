package org.tactus.sim.psyc;

import java.util.OptionalLong;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;

/** Sees what a trace records, in its order. Dates are those of the first source.
 * A compiled program cannot tell the bytes of a sample or the advance of an action, so those are null in its events. */
public interface PsycListener {
    /** A first sample, or one that differs from the one before. The bytes are valid during the call only. */
    void sample(long date, TemporalVariable variable, byte[] bytes, String text);

    /** An action starts, and will reach an advance. Its end is unsigned; it has none when the inputs stop before that tick of its source. */
    void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance);

    /** An action ends, or an input arrives. A trace does not record this. The bytes are valid during the call only. */
    default void publish(long date, TemporalVariable variable, byte[] bytes) {}

    default PsycListener and(PsycListener other) {
        PsycListener first = this;
        return new PsycListener() {
            @Override
            public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
                first.sample(date, variable, bytes, text);
                other.sample(date, variable, bytes, text);
            }

            @Override
            public void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
                first.action(date, agent, end, advance);
                other.action(date, agent, end, advance);
            }

            @Override
            public void publish(long date, TemporalVariable variable, byte[] bytes) {
                first.publish(date, variable, bytes);
                other.publish(date, variable, bytes);
            }
        };
    }
}
