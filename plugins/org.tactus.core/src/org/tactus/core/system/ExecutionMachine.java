package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Reactor;

/**
 * Argos programs that react in the same instants (André, Boulanger and Girault, section 3.3). All else refers to wires by
 * their index: first the inputs, then the outputs, then the locals.
 *
 * @param name that of its task
 * @param setups the configurations; the first is the initial one, and without any there is one with no name
 */
public record ExecutionMachine(
        String name,
        List<BusSignal> inputs,
        List<BusSignal> outputs,
        List<String> wires,
        List<Filter> filters,
        List<Part> parts,
        List<Setup> setups)
        implements ProcessingUnit {
    /** What a filter makes of a wire's values in this instant and the one before. */
    public enum Effect {
        RISING,
        FALLING,
        DELAY
    }

    /** It sets its wire at the beginning of an instant. */
    public record Filter(Effect effect, int from, int to, boolean initial) {}

    /** A machine, with the wire of each input and output of its program. */
    public record Part(
            int index,
            String name,
            Reactor program,
            List<Integer> reads,
            List<Integer> emits,
            boolean isStrict,
            Place place) {}

    /** Machines that react together: one alone, or those of a loop, which is iterated to its fixed point. */
    public record Group(List<Part> parts, boolean isLoop) {}

    /** The configuration, by its index, that follows an instant in which a wire is present. */
    public record Exit(int wire, int target) {}

    /**
     * A configuration. Each group reads only what it or an earlier one emits.
     *
     * @param own the machines that start afresh when it is entered
     */
    public record Setup(String name, List<Group> order, List<Part> own, List<Exit> exits, Place place) {}

    @Override
    public boolean alwaysSends(BusSignal output) {
        return false;
    }
}
