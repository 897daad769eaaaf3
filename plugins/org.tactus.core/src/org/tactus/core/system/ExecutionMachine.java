package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Reactor;

/**
 * Argos programs that react in the same instants (André, Boulanger and Girault, section 3.3). The nested records refer
 * to wires by index: first the inputs, then the outputs, then the local signals.
 *
 * @param name the name of the controller's task
 * @param setups the configurations, with the initial configuration first; a controller that declares none has one
 *     configuration without a name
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
    /** The function that a filter computes from a wire's values in this instant and in the previous instant. */
    public enum Effect {
        RISING,
        FALLING,
        DELAY
    }

    /** A filter, which sets the wire {@code to} at the beginning of an instant. */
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

    /**
     * Machines that react together: a single machine, or the machines of a loop, which is iterated to its fixed point.
     */
    public record Group(List<Part> parts, boolean isLoop) {}

    /** A switch to the configuration with the index {@code target}, after an instant in which the wire is present. */
    public record Exit(int wire, int target) {}

    /**
     * A configuration. Of the wires that machines emit, a group reads only its own and those of earlier groups.
     *
     * @param own the machines that start afresh when the configuration is entered
     */
    public record Setup(String name, List<Group> order, List<Part> own, List<Exit> exits, Place place) {}

    @Override
    public boolean alwaysSends(BusSignal output) {
        return false;
    }
}
