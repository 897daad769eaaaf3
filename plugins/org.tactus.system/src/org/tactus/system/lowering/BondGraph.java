package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.system.model.Element;
import org.tactus.system.model.Expression;

/**
 * The equations of a bond graph whose causality is decided. Each bond has an effort and a flow, and each store has a
 * state.
 */
final class BondGraph {
    private final String plant;
    private final Causality graph;
    private final Equations equations;
    private final Lowering lowering;
    private final Map<Causality.Bond, Dynamics.Signal> efforts = new HashMap<>();
    private final Map<Causality.Bond, Dynamics.Signal> flows = new HashMap<>();

    BondGraph(String plant, Causality graph, Equations equations, Lowering lowering) {
        this.plant = plant;
        this.graph = graph;
        this.equations = equations;
        this.lowering = lowering;
        for (Causality.Bond bond : graph.bonds) {
            String between = " of " + bond.from.getName() + " -> " + bond.to.getName();
            efforts.put(bond, equations.declare("the effort" + between, Dynamics.Kind.OUTPUT, 0, false, bond.place));
            flows.put(bond, equations.declare("the flow" + between, Dynamics.Kind.OUTPUT, 0, false, bond.place));
        }
    }

    private Dynamics.Signal variable(Causality.Bond bond, boolean isEffort) {
        return (isEffort ? efforts : flows).get(bond);
    }

    private RealExpr read(Causality.Bond bond, boolean isEffort) {
        return new RealExpr.Kept(variable(bond, isEffort).index());
    }

    private static RealExpr signed(boolean isPositive, RealExpr value) {
        return isPositive ? value : RealExpr.of(RealArithmetic.NEGATE, value);
    }

    /** Returns whether a bond points the way that the element counts flow: out of a source, into any other element. */
    private static boolean isAligned(Causality.Bond bond, Element element) {
        Causality.Kind kind = Causality.Kind.of(element);
        return element == (kind == Causality.Kind.SE || kind == Causality.Kind.SF ? bond.from : bond.to);
    }

    private Causality.Bond leaderOf(Element element) {
        return graph.ports.get(element).stream()
                .filter(bond -> Causality.leads(bond, element))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the effort or flow of an element with one bond, or the value that a junction shares, or else nothing. */
    Optional<RealExpr> valueOf(Element element, boolean isEffort) {
        Causality.Kind kind = Causality.Kind.of(element);
        Causality.Bond first = graph.ports.get(element).get(0);
        if (kind.hasOnePort()) {
            return Optional.of(signed(isEffort || isAligned(first, element), read(first, isEffort)));
        }
        boolean isShared = kind != Causality.Kind.TF && kind != Causality.Kind.GY && kind.sharesFlow() != isEffort;
        return isShared ? Optional.of(read(leaderOf(element), isEffort)) : Optional.empty();
    }

    void addEquations(Expressions expressions, Constants constants) {
        for (Element element : graph.ports.keySet()) {
            Causality.Kind kind = Causality.Kind.of(element);
            if (kind == Causality.Kind.C || kind == Causality.Kind.I) {
                addStore(element, kind == Causality.Kind.C, constants);
                continue;
            }
            RealExpr argument = element.getArguments().isEmpty()
                    ? null
                    : expressions.of(element.getArguments().get(0));
            if (kind.hasOnePort()) {
                addOnePort(element, kind == Causality.Kind.R, argument);
            } else if (kind == Causality.Kind.TF || kind == Causality.Kind.GY) {
                addTwoPort(element, kind == Causality.Kind.GY, argument);
            } else {
                addJunction(element, !kind.sharesFlow(), argument);
            }
        }
    }

    private void addStore(Element element, boolean keepsEffort, Constants constants) {
        Causality.Bond bond = graph.ports.get(element).get(0);
        List<Expression> arguments = element.getArguments();
        double size = constants.valueOf(arguments.get(0));
        if (size <= 0) {
            lowering.diagnostics.report(
                    Problem.WRONG_AMOUNT,
                    lowering.places.of(arguments.get(0)),
                    "the constant of a store must be above 0");
        }
        Dynamics.Signal state = equations.declare(
                (keepsEffort ? "the effort of " : "the flow of ") + plant + "." + element.getName(),
                Dynamics.Kind.STATE,
                arguments.size() == 1 ? 0 : constants.valueOf(arguments.get(1)),
                false,
                lowering.places.ofName(element));
        equations.define(
                variable(bond, keepsEffort),
                signed(keepsEffort || isAligned(bond, element), new RealExpr.Kept(state.index())));
        equations.derivatives.add(new Dynamics.Definition(
                state,
                RealExpr.of(
                        RealArithmetic.OVER,
                        valueOf(element, !keepsEffort).orElseThrow(),
                        new RealExpr.Literal(size))));
    }

    private void addOnePort(Element element, boolean isResistor, RealExpr argument) {
        Causality.Bond bond = graph.ports.get(element).get(0);
        boolean setsEffort = bond.effortFrom == element;
        RealExpr value = !isResistor
                ? argument
                : RealExpr.of(
                        setsEffort ? RealArithmetic.TIMES : RealArithmetic.OVER,
                        valueOf(element, !setsEffort).orElseThrow(),
                        argument);
        equations.define(variable(bond, setsEffort), signed(setsEffort || isAligned(bond, element), value));
    }

    /**
     * Adds the equations of a transformer or a gyrator. The incoming effort is the ratio times the outgoing effort, or
     * for a gyrator times the outgoing flow. Power is conserved.
     */
    private void addTwoPort(Element element, boolean isGyrator, RealExpr ratio) {
        List<Causality.Bond> own = graph.ports.get(element);
        Causality.Bond in = own.get(own.get(0).to == element ? 0 : 1);
        Causality.Bond out = own.get(own.get(0).to == element ? 1 : 0);
        if (in.effortFrom == element) {
            equations.define(variable(in, true), RealExpr.of(RealArithmetic.TIMES, read(out, !isGyrator), ratio));
            equations.define(variable(out, isGyrator), RealExpr.of(RealArithmetic.TIMES, read(in, false), ratio));
        } else {
            equations.define(variable(out, !isGyrator), RealExpr.of(RealArithmetic.OVER, read(in, true), ratio));
            equations.define(variable(in, false), RealExpr.of(RealArithmetic.OVER, read(out, isGyrator), ratio));
        }
    }

    /**
     * Adds the equations of a junction. A junction that is switched off passes on 0 in both directions. The condition
     * is null for a junction that is always on.
     */
    private void addJunction(Element element, boolean sharesEffort, RealExpr condition) {
        UnaryOperator<RealExpr> switched = value -> condition == null
                ? value
                : RealExpr.of(RealArithmetic.CHOOSE, condition, value, new RealExpr.Literal(0));
        Causality.Bond leader = leaderOf(element);
        RealExpr balance = new RealExpr.Literal(0);
        for (Causality.Bond bond : graph.ports.get(element)) {
            if (bond != leader) {
                equations.define(variable(bond, sharesEffort), switched.apply(read(leader, sharesEffort)));
                balance = RealExpr.of(
                        bond.to == element == (leader.to == element) ? RealArithmetic.MINUS : RealArithmetic.PLUS,
                        balance,
                        read(bond, !sharesEffort));
            }
        }
        equations.define(variable(leader, !sharesEffort), switched.apply(balance));
    }
}
