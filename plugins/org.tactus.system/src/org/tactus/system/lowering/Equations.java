package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.RealExpr;

/** Collects the variables and the equations of all plants, and sorts the equations into an order of evaluation. */
final class Equations {
    final List<Dynamics.Signal> variables = new ArrayList<>();
    final List<Dynamics.Definition> derivatives = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<Integer, RealExpr> definitions = new TreeMap<>();

    Equations(Diagnostics diagnostics, Place place) {
        this.diagnostics = diagnostics;
        declare("time", Dynamics.Kind.TIME, 0, false, place);
    }

    Dynamics.Signal declare(String name, Dynamics.Kind kind, double initial, boolean isDeclared, Place place) {
        variables.add(new Dynamics.Signal(variables.size(), name, kind, initial, isDeclared, place));
        return variables.get(variables.size() - 1);
    }

    void define(Dynamics.Signal output, RealExpr value) {
        definitions.put(output.index(), value);
    }

    /** Returns the definitions in an order of evaluation. Reports the first algebraic loop, if there is one. */
    List<Dynamics.Definition> ordered() {
        Set<Integer> done = new LinkedHashSet<>();
        for (int index : definitions.keySet()) {
            if (!visit(index, new ArrayList<>(), done)) {
                break;
            }
        }
        return done.stream()
                .map(index -> new Dynamics.Definition(variables.get(index), definitions.get(index)))
                .toList();
    }

    private boolean visit(int index, List<Integer> path, Set<Integer> done) {
        if (done.contains(index) || !definitions.containsKey(index)) {
            return true;
        }
        if (path.contains(index)) {
            List<String> loop = Stream.concat(path.stream().skip(path.indexOf(index)), Stream.of(index))
                    .map(each -> variables.get(each).name())
                    .toList();
            diagnostics.report(
                    Problem.ALGEBRAIC_LOOP,
                    variables.get(index).place(),
                    String.join(" needs ", loop),
                    "make one of them a state");
            return false;
        }
        path.add(index);
        for (RealExpr leaf : definitions.get(index).leaves().toList()) {
            if (leaf instanceof RealExpr.Kept read && !visit(read.slot(), path, done)) {
                return false;
            }
        }
        path.remove(path.size() - 1);
        return done.add(index);
    }
}
