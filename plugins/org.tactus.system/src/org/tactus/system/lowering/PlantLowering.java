package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Derivative;
import org.tactus.system.model.Element;
import org.tactus.system.model.Plant;
import org.tactus.system.model.PlantVariable;
import org.tactus.system.model.Property;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Solver;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;

/** Checks the plants of a system, and combines them into one set of differential equations. */
final class PlantLowering extends Expressions {
    private static final long DEFAULT_STEP = 10_000_000;
    private static final double DEFAULT_TOLERANCE = 1e-10;
    private static final double LEAST_TOLERANCE = 1e-14;

    final Constants constants;

    private final Equations equations;
    private final Map<Value, Dynamics.Signal> variables = new HashMap<>();
    private final Map<Plant, BondGraph> graphs = new LinkedHashMap<>();

    PlantLowering(Lowering lowering) {
        super(lowering, RealArithmetic.functions(false));
        constants = new Constants(lowering);
        equations = new Equations(lowering.diagnostics, lowering.places.ofName(lowering.system));
    }

    /** Returns the lowered variable, or nothing for a parameter or a value that is not a variable of a plant. */
    Optional<Dynamics.Signal> variableOf(Value value) {
        return Optional.ofNullable(variables.get(value));
    }

    Dynamics lower() {
        lowering.all(PlantVariable.class).forEach(this::declare);
        List<Dynamics.Sketch> sketches =
                lowering.all(Plant.class).stream().map(this::declareBonds).toList();
        for (PlantVariable variable : lowering.all(PlantVariable.class)) {
            if (Constants.kindOf(variable).equals("output") && variable.getValue() != null) {
                equations.define(variables.get(variable), of(variable.getValue()));
            }
        }
        graphs.values().forEach(graph -> graph.addEquations(this, constants));
        addDerivatives();
        DuplicateCheck once = new DuplicateCheck(lowering.diagnostics);
        lowering.all(Solver.class)
                .forEach(solver -> once.claim(Solver.class, "the solver", lowering.places.of(solver)));
        List<Property> solver = lowering.all(Solver.class).stream()
                .flatMap(each -> each.getProperties().stream())
                .toList();
        String method = lowering.choice(solver, "method", Lowering.wordsOf(Dynamics.Method.values()));
        long step = lowering.time(solver, "step");
        return new Dynamics(
                equations.variables,
                equations.ordered(),
                equations.derivatives,
                Lowering.named(Dynamics.Method.values(), method),
                step == 0 ? DEFAULT_STEP : step,
                Lowering.property(solver, "tolerance")
                        .map(each -> lowering.plain(each.getQuantity(), LEAST_TOLERANCE, 1))
                        .orElse(DEFAULT_TOLERANCE),
                sketches);
    }

    private void declare(PlantVariable variable) {
        String kind = Constants.kindOf(variable);
        Place place = lowering.places.ofName(variable);
        if (variable.getValue() == null && kind.matches("parameter|output")) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    place,
                    kind + " " + variable.getName(),
                    "its value, as in '" + variable.getName() + " = 2'");
        }
        double initial = kind.equals("output") ? 0 : constants.valueOf(variable.getValue());
        if (!kind.equals("parameter")) {
            String name = EcoreUtil2.getContainerOfType(variable, Plant.class).getName() + "." + variable.getName();
            variables.put(
                    variable,
                    equations.declare(
                            name, Dynamics.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), initial, true, place));
        }
    }

    private Dynamics.Sketch declareBonds(Plant plant) {
        Causality causality = new Causality(plant, lowering);
        if (causality.assign()) {
            graphs.put(plant, new BondGraph(plant.getName(), causality, equations, lowering));
        }
        List<Element> elements = List.copyOf(causality.ports.keySet());
        return new Dynamics.Sketch(
                plant.getName(),
                lowering.places.ofName(plant),
                elements.stream()
                        .map(element -> new Dynamics.Part(
                                element.getName(), element.getKind(), lowering.places.ofName(element)))
                        .toList(),
                causality.bonds.stream()
                        .map(bond -> new Dynamics.Bond(
                                elements.indexOf(bond.from), elements.indexOf(bond.to), bond.effortFrom == bond.from))
                        .toList());
    }

    private void addDerivatives() {
        DuplicateCheck once = new DuplicateCheck(lowering.diagnostics);
        Set<Value> derived = new HashSet<>();
        for (Derivative derivative : lowering.all(Derivative.class)) {
            Value variable = derivative.getVariable();
            Place place = lowering.places.of(derivative, TsysPackage.Literals.DERIVATIVE__VARIABLE);
            if (!Constants.kindOf(variable).equals("state")) {
                lowering.diagnostics.report(
                        Problem.WRONG_ARGUMENTS, place, "only a state has a derivative; declare this with 'state'");
            } else if (once.claim(variable, "der(" + variable.getName() + ")", place)) {
                derived.add(variable);
                equations.derivatives.add(new Dynamics.Definition(variables.get(variable), of(derivative.getValue())));
            }
        }
        lowering.all(PlantVariable.class).stream()
                .filter(variable -> Constants.kindOf(variable).equals("state") && !derived.contains(variable))
                .forEach(state -> lowering.diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        lowering.places.ofName(state),
                        "state " + state.getName(),
                        "an equation, as in 'der(" + state.getName() + ") = ...;'"));
    }

    @Override
    RealExpr read(Reading reading) {
        if (reading.getValue() instanceof Element element) {
            return refuse(
                    reading,
                    "an element has two values; write effort(" + element.getName() + ") or flow(" + element.getName()
                            + ")");
        }
        return variableOf(reading.getValue())
                .<RealExpr>map(variable -> new RealExpr.Kept(variable.index()))
                .orElseGet(() -> constants.read(reading));
    }

    @Override
    Optional<RealExpr> special(Applied call) {
        if (call.getFunction().equals("time")) {
            return Optional.of(
                    call.getArguments().isEmpty() ? new RealExpr.Kept(0) : refuse(call, "time takes no argument"));
        }
        if (!call.getFunction().matches("effort|flow")) {
            return Optional.empty();
        }
        if (call.getArguments().size() != 1
                || !(call.getArguments().get(0) instanceof Reading reading
                        && reading.getValue() instanceof Element element)) {
            return Optional.of(refuse(call, call.getFunction() + " takes one element of a bond graph"));
        }
        BondGraph graph = graphs.get(EcoreUtil2.getContainerOfType(element, Plant.class));
        return Optional.of(
                graph == null
                        ? new RealExpr.Literal(0)
                        : graph.valueOf(element, call.getFunction().equals("effort"))
                                .orElseGet(() -> refuse(
                                        call,
                                        "its bonds do not share one " + call.getFunction()
                                                + "; name an element with one bond")));
    }
}
