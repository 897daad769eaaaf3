package org.tactus.argos.targos;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;

/** Checks the rules that a TARGOS program must meet before it can be written as Argos. */
final class TargosRules {
    private final Diagnostics diagnostics;
    private final Map<String, Targos.Machine> machines;
    private final Set<String> used = new HashSet<>();
    private long size;

    private TargosRules(Targos program, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.machines = byName(program.machines(), Targos.Machine::name);
    }

    /** Checks the program, and returns its automata by name. */
    static Map<String, Targos.Machine> check(Targos program, Diagnostics diagnostics) {
        TargosRules rules = new TargosRules(program, diagnostics);
        rules.check(program.process());
        for (Targos.Machine machine : program.machines()) {
            if (rules.used.contains(machine.name().text())) {
                rules.check(machine);
            } else {
                diagnostics.report(
                        Problem.TARGOS_UNUSED, machine.name(), machine.name().text());
            }
        }
        if (rules.size > Limits.EXPANDED_ELEMENTS) {
            diagnostics.report(
                    Problem.LIMIT,
                    program.name(),
                    "this process, with its automata written out,",
                    Limits.EXPANDED_ELEMENTS + " elements");
        }
        return rules.machines;
    }

    private <T> Map<String, T> byName(Collection<T> named, Function<T, Place> nameOf) {
        Map<String, T> found = new LinkedHashMap<>();
        for (T each : named) {
            Place name = nameOf.apply(each);
            T earlier = found.putIfAbsent(name.text(), each);
            if (earlier != null) {
                wrong(
                        name,
                        "'" + name.text() + "' already stands at "
                                + nameOf.apply(earlier).seenFrom(name) + "; rename or remove one of the two");
            }
        }
        return found;
    }

    private void check(Targos.Term term) {
        if (term instanceof Targos.Together together) {
            together.parts().forEach(this::check);
        } else if (term instanceof Targos.Internal internal) {
            check(internal.body());
        } else if (term instanceof Targos.Refined refined) {
            refined.children().values().forEach(this::check);
            if (isKnown(refined.machine(), "automaton", machines.keySet())) {
                Targos.Machine machine = machines.get(refined.machine().text());
                used.add(machine.name().text());
                size += machine.states().size() + machine.transitions().size();
                Set<String> states = byName(machine.states(), Targos.Mode::name).keySet();
                byName(refined.children().keySet(), name -> name)
                        .values()
                        .forEach(name -> isKnown(name, "state", states));
            }
        }
    }

    private void check(Targos.Machine machine) {
        Set<String> states = byName(machine.states(), Targos.Mode::name).keySet();
        if (machine.states().stream().filter(Targos.Mode::initial).count() != 1) {
            wrong(
                    machine.name(),
                    "automaton " + machine.name().text() + " needs 'init' after exactly one of its states");
        }
        Set<String> timed = new HashSet<>();
        for (Targos.Step step : machine.transitions()) {
            isKnown(step.from(), "state", states);
            isKnown(step.to(), "state", states);
            if (step.count() != null && !timed.add(step.from().text())) {
                wrong(
                        step.count(),
                        "state '" + step.from().text() + "' already has an 'after', and a state has one timer");
            }
        }
    }

    private boolean isKnown(Place name, String kind, Set<String> known) {
        if (!known.contains(name.text())) {
            wrong(
                    name,
                    "there is no " + kind + " named '" + name.text() + "'; "
                            + Spelling.hint(name.text(), known, "declare it, or correct the name"));
        }
        return known.contains(name.text());
    }

    private void wrong(Place place, String why) {
        diagnostics.report(Problem.TARGOS_MODEL, place, why);
    }
}
