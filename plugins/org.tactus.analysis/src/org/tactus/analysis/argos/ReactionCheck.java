package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Equation;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Decides whether a circuit has exactly one reaction to every input, in every state that it can reach. */
public final class ReactionCheck {
    private static final int INSTANTS_SHOWN = 40;

    private final Encoding encoding;
    private final Dependencies dependencies;
    private final List<Overlap> overlaps;
    private final Cycle cycle;

    private ReactionCheck(
            Encoding encoding, List<Equation> written, Dependencies dependencies, List<Overlap> overlaps) {
        this.encoding = encoding;
        this.dependencies = dependencies;
        this.overlaps = overlaps;
        this.cycle = new Cycle(encoding.diagrams, written, dependencies.cyclicSignals(), encoding::unsolved);
    }

    /**
     * Returns the fault with the shortest input sequence, if there is a fault. A circuit without a cycle needs no
     * search. A choice between overlapping transitions counts as a cycle.
     *
     * @param scope words for the message that say whose inputs the sequence gives; may be empty
     * @param place where to report a circuit that is too large
     */
    public static Optional<Diagnostic> firstFault(
            Circuit written, Circuit ordered, List<Overlap> overlaps, String scope, Place place, Runnable checkpoint) {
        Dependencies dependencies = new Dependencies(written.equations());
        Set<Integer> cyclic = dependencies.cyclicWires();
        if (cyclic.isEmpty()) {
            return Optional.empty();
        }
        return Bdds.with(place, diagrams -> new ReactionCheck(
                        new Encoding(diagrams, ordered, written.equations(), cyclic),
                        written.equations(),
                        dependencies,
                        overlaps)
                .search(scope, checkpoint));
    }

    private Optional<Diagnostic> search(String scope, Runnable checkpoint) {
        BDD fault = cycle.hasNoSolution().orWith(cycle.hasSeveralSolutions());
        CounterexampleSearch.Outcome outcome = new CounterexampleSearch(encoding, fault, checkpoint).run();
        if (outcome instanceof CounterexampleSearch.Reached reached) {
            return Optional.of(explain(reached.situation(), when(reached.instants()) + scope));
        }
        if (outcome instanceof CounterexampleSearch.Unreachable) {
            return Optional.empty();
        }
        List<Integer> all = Stream.concat(encoding.bits().stream(), encoding.inputVariables().stream())
                .sorted()
                .toList();
        Diagnostic suspect = explain(
                encoding.diagrams.assignment(all, Bdds.leastSolution(fault.and(encoding.allowed()))), "in some state");
        return Optional.of(Problem.UNDECIDED.at(
                suspect.place(),
                Limits.SEARCH_INSTANTS + " instants",
                suspect.message().replaceFirst("; .*", "")));
    }

    private Diagnostic explain(BDD situation, String when) {
        BDD solutions = cycle.consistent().restrict(situation);
        if (solutions.isZero()) {
            List<Equation> involved = withoutSolution(situation);
            return Problem.NO_REACTION.at(involved.get(0).signal(), when, names(involved));
        }
        List<Equation> open = declared(cycle.signals()).stream()
                .filter(signal -> isOpen(cycle.present(signal), solutions))
                .toList();
        for (Overlap overlap : overlaps) {
            BDD contested = cycle.value(overlap.both()).restrict(situation).and(solutions);
            if (open.isEmpty() ? !contested.isZero() : isOpen(cycle.value(overlap.picks()), contested)) {
                return Problem.OVERLAPPING_GUARDS.at(
                        overlap.second(),
                        overlap.automaton(),
                        overlap.state(),
                        overlap.first().seenFrom(overlap.second()),
                        when,
                        overlap.signals().isEmpty() ? "no signal" : String.join(", ", overlap.signals()));
            }
        }
        BDD first = cycle.present(open.get(0));
        return Problem.SEVERAL_REACTIONS.at(
                open.get(0).signal(),
                when,
                names(open),
                solution(solutions.and(first.not()), open),
                solution(solutions.and(first), open));
    }

    private static boolean isOpen(BDD signal, BDD solutions) {
        return !solutions.and(signal).isZero() && !solutions.and(signal.not()).isZero();
    }

    /** Returns the signals that the user wrote, without the hidden signals that stand for choices. */
    private List<Equation> declared(List<Equation> signals) {
        Set<Integer> hidden =
                overlaps.stream().map(overlap -> overlap.picks().index()).collect(Collectors.toSet());
        return signals.stream()
                .filter(signal -> !hidden.contains(signal.wire()))
                .toList();
    }

    /** Returns the signals of the first cycle that leaves no solution. */
    private List<Equation> withoutSolution(BDD situation) {
        BDD solutions = encoding.diagrams.constant(true);
        for (List<Equation> component : dependencies.components()) {
            List<Equation> signals =
                    component.stream().filter(cycle.signals()::contains).toList();
            signals.forEach(signal -> solutions.andWith(
                    cycle.value(signal.value()).biimpWith(cycle.present(signal)).restrict(situation)));
            if (solutions.isZero()) {
                return declared(signals);
            }
        }
        throw new IllegalStateException("every cycle has a solution");
    }

    private String solution(BDD solutions, List<Equation> shown) {
        BitSet present = Bdds.leastSolution(solutions);
        List<Equation> signals = shown.stream()
                .filter(signal -> present.get(cycle.present(signal).var()))
                .toList();
        return (signals.isEmpty() ? "none" : names(signals)) + " present";
    }

    private static String names(List<Equation> signals) {
        return signals.stream().map(signal -> signal.signal().text()).distinct().collect(Collectors.joining(", "));
    }

    /**
     * Describes an input sequence, with each instant in braces. A long run of equal instants is written once, with its
     * length.
     */
    private static String when(List<List<String>> instants) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        while (start < instants.size()) {
            int end = start;
            while (end < instants.size() && instants.get(end).equals(instants.get(start))) {
                end++;
            }
            String instant = "{" + String.join(", ", instants.get(start)) + "}";
            runs.addAll(
                    end - start > 4
                            ? List.of(instant + " x" + (end - start))
                            : Collections.nCopies(end - start, instant));
            start = end;
        }
        if (instants.size() == 1) {
            return "in the initial state with the input " + runs.get(0);
        }
        if (runs.size() > INSTANTS_SHOWN) {
            runs.subList(INSTANTS_SHOWN / 2, runs.size() - INSTANTS_SHOWN / 2).clear();
            runs.add(INSTANTS_SHOWN / 2, "...");
        }
        return "in instant " + instants.size() + " of the input sequence " + String.join(" ", runs);
    }
}
