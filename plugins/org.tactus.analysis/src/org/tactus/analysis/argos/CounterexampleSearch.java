package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Limits;

/**
 * Finds a shortest input sequence that leads to a fault. The search goes backwards from the fault over sets of states.
 * It therefore meets only the automata that affect the fault, and never lists their product.
 */
final class CounterexampleSearch {
    private final Encoding encoding;
    private final BDD fault;
    private final BDD allowed;
    private final BDDVarSet inputs;
    private final List<Integer> cone;
    private final BDDPairing reaction;
    private final Runnable checkpoint;

    /** How a search ends. */
    sealed interface Outcome {}

    /** No input sequence leads to the fault. */
    record Unreachable() implements Outcome {}

    /** The search was stopped at its limit. */
    record Undecided() implements Outcome {}

    /**
     * An input sequence that leads to the fault.
     *
     * @param instants the inputs of each instant; the fault occurs in the last instant
     * @param situation the register bits and the inputs of the last instant
     */
    record Reached(List<List<String>> instants, BDD situation) implements Outcome {}

    /** The fault is a condition on the state and the inputs of one instant. */
    CounterexampleSearch(Encoding encoding, BDD fault, Runnable checkpoint) {
        this.encoding = encoding;
        this.allowed = encoding.allowed();
        this.fault = fault.and(allowed);
        this.inputs = encoding.inputs();
        this.cone = encoding.cone(List.of(this.fault));
        this.checkpoint = checkpoint;
        reaction = encoding.diagrams.factory.makePair();
        cone.forEach(bit -> reaction.set(bit, encoding.next(bit)));
    }

    Outcome run() {
        // First let timers run out at any moment. If even then the fault is unreachable, the search need not step
        // through their counts.
        Outcome hasty = backwards(inputs.union(encoding.counters()), new ArrayList<>());
        if (hasty != null) {
            return hasty;
        }
        List<BDD> layers = new ArrayList<>();
        Outcome exact = backwards(inputs, layers);
        return exact != null ? exact : forwards(layers);
    }

    /**
     * Collects the states at each distance from the fault. Returns null as soon as a layer holds the initial state, and
     * otherwise the outcome of the search.
     */
    private Outcome backwards(BDDVarSet hidden, List<BDD> layers) {
        BitSet initial = encoding.initial();
        BDD layer = fault.exist(hidden);
        BDD seen = layer.id();
        while (!layer.isZero()) {
            checkpoint.run();
            layers.add(layer);
            if (Bdds.holds(layer, initial)) {
                return null;
            }
            if (layers.size() == Limits.SEARCH_INSTANTS) {
                return new Undecided();
            }
            BDD leadsThere = layer.veccompose(reaction);
            layer = leadsThere.relprod(allowed, hidden).applyWith(seen.id(), BDDFactory.diff);
            leadsThere.free();
            seen.orWith(layer.id());
        }
        return new Unreachable();
    }

    private Outcome forwards(List<BDD> layers) {
        List<List<String>> instants = new ArrayList<>();
        BitSet state = encoding.initial();
        for (int distance = layers.size() - 1; ; distance--) {
            BDD here = encoding.diagrams.assignment(encoding.bits(), state);
            BDD goal = distance == 0
                    ? fault.id()
                    : layers.get(distance - 1).veccompose(reaction).andWith(allowed.id());
            BitSet instant = Bdds.leastSolution(goal.restrictWith(here.id()));
            instants.add(IntStream.range(0, encoding.circuit.inputs().size())
                    .filter(input -> instant.get(encoding.variableOfInput(input)))
                    .mapToObj(encoding.circuit.inputs()::get)
                    .toList());
            if (distance == 0) {
                return new Reached(
                        instants, here.andWith(encoding.diagrams.assignment(encoding.inputVariables(), instant)));
            }
            here.free();
            instant.or(state);
            cone.forEach(bit -> state.set(bit, Bdds.holds(encoding.next(bit), instant)));
        }
    }
}
