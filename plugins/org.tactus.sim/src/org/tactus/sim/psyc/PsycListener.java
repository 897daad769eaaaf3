package org.tactus.sim.psyc;

import java.util.OptionalLong;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.sim.c.HostListener;

/**
 * Receives the events of a trace in order. Dates are ticks of the first source. A compiled program does not report the
 * bytes of a sample or the advance of an action, so these two arguments are null in its events.
 */
public interface PsycListener extends HostListener {
    /** Receives a variable's first sample, or a sample that has changed. The bytes are valid only during the call. */
    void sample(long date, TemporalVariable variable, byte[] bytes, String text);

    /**
     * Receives the start of an action, with the advance that the action will reach. The end date is unsigned. It is
     * empty when the inputs stop before the tick of the agent's source at which the action ends.
     */
    void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance);

    /**
     * Receives a value that is published because an action ends or an input arrives. A trace does not record
     * publications. The bytes are valid only during the call.
     */
    default void publish(long date, TemporalVariable variable, byte[] bytes) {}

    default PsycListener and(PsycListener other) {
        PsycListener first = this;
        return new PsycListener() {
            @Override
            public void print(byte[] bytes, int offset, int length) {
                first.print(bytes, offset, length);
                other.print(bytes, offset, length);
            }

            @Override
            public void working() {
                first.working();
                other.working();
            }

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
