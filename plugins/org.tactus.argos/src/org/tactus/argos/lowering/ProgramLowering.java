package org.tactus.argos.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.analysis.argos.Ordering;
import org.tactus.analysis.argos.ReactionCheck;
import org.tactus.analysis.argos.Satisfiability;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** Checks the reactions of each program, after the programs that it runs, and lowers the main program. */
public final class ProgramLowering {
    private static final String ALONE = " to this local's process, taken alone";

    private final Places places;
    private final Diagnostics diagnostics;
    private final Runnable checkpoint;
    /** The entry of a program with an error is empty, so that the programs that run it raise no further errors. */
    private final Map<Program, Optional<Circuit>> circuits = new HashMap<>();

    private final Map<Program, Long> sizes = new HashMap<>();
    private final List<Program> running = new ArrayList<>();
    private long allSizes;

    public ProgramLowering(Places places, Diagnostics diagnostics, Runnable checkpoint) {
        this.places = places;
        this.diagnostics = diagnostics;
        this.checkpoint = checkpoint;
    }

    /**
     * Returns the lowered main program, or nothing if there are errors. An imported program gets its warnings only when
     * its own file is checked.
     */
    public Optional<Reactor> lower(String name, ArgosFile file) {
        for (Program program : file.getPrograms()) {
            circuitOf(program);
            GuardRules.check(program, exclusions(program, Parts.inputs(program)), places, diagnostics);
        }
        Program main = file.getPrograms().get(file.getPrograms().size() - 1);
        Place place = places.ofName(main);
        TimingModel timingModel = StructureRules.timingModel(
                main.getTiming(), main.getTiming() == null ? place : places.of(main.getTiming()));
        Set<String> levels = Parts.inputs(main).stream()
                .filter(Parts::isLevel)
                .map(Signal::getName)
                .collect(Collectors.toUnmodifiableSet());
        return circuitOf(main)
                .filter(circuit -> !diagnostics.hasErrors())
                .map(circuit -> new Reactor(name, main.getName(), circuit.pruned(), levels, timingModel, place));
    }

    private Optional<Circuit> circuitOf(Program program) {
        if (!circuits.containsKey(program)) {
            checkpoint.run();
            running.add(program);
            boolean expandable = checkRuns(program);
            running.remove(running.size() - 1);
            circuits.put(program, expandable ? check(program) : Optional.empty());
        }
        return circuits.get(program);
    }

    private boolean checkRuns(Program program) {
        long size = Elements.in(program, EObject.class).size();
        for (Run run : Elements.in(program, Run.class)) {
            Program callee = run.getProgram();
            if (running.contains(callee)) {
                String circle = running.subList(running.indexOf(callee), running.size()).stream()
                        .map(Program::getName)
                        .collect(Collectors.joining(" -> ", "", " -> " + callee.getName()));
                diagnostics.report(Problem.RUN_RECURSION, places.of(run), circle);
                return false;
            }
            if (circuitOf(callee).isEmpty()) {
                return false;
            }
            size += sizes.get(callee);
        }
        sizes.put(program, size);
        allSizes += Math.min(size, Limits.EXPANDED_ELEMENTS);
        if (allSizes > Limits.ALL_EXPANDED_ELEMENTS) {
            throw Problem.LIMIT
                    .at(
                            places.ofName(program),
                            "the sum of the programs up to here, with every run expanded,",
                            Limits.ALL_EXPANDED_ELEMENTS + " elements")
                    .toException();
        }
        if (size > Limits.EXPANDED_ELEMENTS) {
            diagnostics.report(
                    Problem.LIMIT,
                    places.ofName(program),
                    "this program, with every run expanded,",
                    Limits.EXPANDED_ELEMENTS + " elements");
        }
        return size <= Limits.EXPANDED_ELEMENTS;
    }

    private Optional<Circuit> check(Program program) {
        List<Signal> inputs = Parts.inputs(program);
        Place place = places.ofName(program);
        List<Circuit.Exclusion> exclusions = exclusions(program, inputs);
        CircuitLowering.Result written = Satisfiability.with(
                exclusions,
                place,
                logic -> CircuitLowering.lower(
                        program.getProcess(),
                        inputs,
                        Parts.outputs(program),
                        exclusions,
                        places,
                        logic::canHoldForAllowedInputs));
        Circuit ordered = Ordering.of(written.circuit(), place);
        Optional<Diagnostic> fault =
                ReactionCheck.firstFault(written.circuit(), ordered, written.overlaps(), "", place, checkpoint);
        Set<Place> cyclic = Ordering.cyclicSignals(written.circuit());
        for (Local local : Elements.in(program, Local.class)) {
            boolean onCycle = local.getSignals().stream().map(places::ofName).anyMatch(cyclic::contains);
            if (fault.isEmpty() && onCycle && local != program.getProcess()) {
                fault = checkAlone(local, program);
            }
        }
        fault.ifPresent(diagnostics::add);
        return fault.isEmpty() ? Optional.of(ordered) : Optional.empty();
    }

    /**
     * Checks a local apart from its program. The local's process must have exactly one reaction to every input, even to
     * inputs that the program never gives it.
     */
    private Optional<Diagnostic> checkAlone(Local local, Program program) {
        List<Signal> free = Elements.in(local, EObject.class).stream()
                .flatMap(element -> element.eCrossReferences().stream())
                .filter(target -> target instanceof Signal && !EcoreUtil2.isAncestor(local, target))
                .map(Signal.class::cast)
                .distinct()
                .toList();
        Place place = places.ofName(local.getSignals().get(0));
        Circuit written = CircuitLowering.lower(
                        local, free, List.of(), exclusions(program, free), places, guards -> false)
                .circuit();
        return ReactionCheck.firstFault(written, Ordering.of(written, place), List.of(), ALONE, place, checkpoint);
    }

    /** Returns the program's exclusions, restricted to the given inputs. */
    private List<Circuit.Exclusion> exclusions(Program program, List<Signal> inputs) {
        return program.getRelations().stream()
                .map(relation -> new Circuit.Exclusion(
                        relation.getSignals().stream()
                                .distinct()
                                .map(inputs::indexOf)
                                .filter(index -> index >= 0)
                                .sorted()
                                .toList(),
                        places.of(relation)))
                .filter(exclusion -> exclusion.inputs().size() > 1)
                .toList();
    }
}
