package org.tactus.core.system;

import java.util.List;
import java.util.stream.Stream;

/**
 * A processing unit that consists of statements over doubles. The slots keep their values from run to run. The first
 * slots are the outputs, and an output is sent if the run has assigned its slot.
 */
public record Script(List<BusSignal> inputs, List<BusSignal> outputs, List<Slot> slots, List<Step> body)
        implements ProcessingUnit {
    /** A variable that the script keeps from run to run. */
    public record Slot(String name, double initial) {}

    /** A statement. */
    public sealed interface Step {}

    /** An assignment. */
    public record Store(int slot, RealExpr value) implements Step {}

    /** An if statement. */
    public record Branch(RealExpr condition, List<Step> then, List<Step> otherwise) implements Step {}

    @Override
    public boolean alwaysSends(BusSignal output) {
        return assigns(body, outputs.indexOf(output));
    }

    /** Returns every expression that is assigned to an output. */
    public Stream<RealExpr> valuesOf(BusSignal output) {
        int slot = outputs.indexOf(output);
        return storesIn(body).filter(store -> store.slot == slot).map(Store::value);
    }

    /** Returns the assignments among some statements, on all branches. */
    public static Stream<Store> storesIn(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step instanceof Branch branch
                        ? Stream.concat(storesIn(branch.then), storesIn(branch.otherwise))
                        : Stream.of((Store) step));
    }

    private static boolean assigns(List<Step> steps, int slot) {
        return steps.stream()
                .anyMatch(step -> step instanceof Branch branch
                        ? assigns(branch.then, slot) && assigns(branch.otherwise, slot)
                        : ((Store) step).slot == slot);
    }
}
