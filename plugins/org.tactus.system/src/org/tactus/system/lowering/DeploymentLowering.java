package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Overheads;
import org.tactus.core.system.Requirement;
import org.tactus.system.Imports;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.Budget;
import org.tactus.system.model.Exclusion;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.Member;
import org.tactus.system.model.Named;
import org.tactus.system.model.Node;
import org.tactus.system.model.Placement;
import org.tactus.system.model.Processor;
import org.tactus.system.model.Property;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Places;

/** Checks the placement of the agents, their budgets, and the requirements on them. */
public final class DeploymentLowering {
    private final Lowering lowering;
    private final Places places;
    private final Diagnostics diagnostics;
    private final Optional<Imports.Imported> imported;
    private final List<Agent> agents;
    private final AgentLookup lookup;
    private final MeasuredBudgets measured;

    /** Creates a lowering whose reader takes a path as the system writes it, and throws a diagnostic if it fails. */
    public DeploymentLowering(
            Lowering lowering, Optional<Imports.Imported> imported, Function<String, SourceFile> reader) {
        measured = new MeasuredBudgets(lowering, reader);
        this.lowering = lowering;
        this.imported = imported;
        places = lowering.places;
        diagnostics = lowering.diagnostics;
        agents = imported.map(each -> applicationOf(each).agents()).orElse(List.of());
        lookup = new AgentLookup(lowering, agents);
    }

    private static Application applicationOf(Imports.Imported imported) {
        return (Application) imported.program().orElseThrow();
    }

    /** Returns the deployment, or null if the system imports no PsyC. */
    public Deployment lower() {
        List<Deployment.Core> cores = cores();
        List<Requirement> requirements = new ArrayList<>();
        ChainLowering chains = new ChainLowering(
                lowering,
                lookup,
                imported.map(DeploymentLowering::applicationOf).orElse(null));
        for (Member member : lowering.system.getMembers()) {
            if (member instanceof LatencyBound bound && !ChainBoundLowering.claims(bound, lowering)) {
                chains.lower(bound).ifPresent(requirements::add);
            } else if (member instanceof Exclusion exclusion) {
                exclusion(exclusion).ifPresent(requirements::add);
            }
        }
        imported.map(each -> applicationOf(each).firstSource())
                .filter(source -> source.tickNanoseconds() == 0 && !diagnostics.hasErrors())
                .ifPresent(source ->
                        diagnostics.report(Problem.TICK_UNKNOWN, places.ofName(lowering.system), source.name()));
        return imported.map(each -> new Deployment(applicationOf(each), each.files(), cores, requirements))
                .orElse(null);
    }

    private List<Deployment.Core> cores() {
        List<Placement> placements = lowering.all(Placement.class);
        if (placements.isEmpty()) {
            return List.of();
        }
        Node node = nodeOf(placements.get(0).getProcessor());
        Map<Processor, List<Deployment.Load>> loads = new LinkedHashMap<>();
        (node.getCores().isEmpty() ? List.of(node) : node.getCores())
                .forEach(processor -> loads.put(processor, new ArrayList<>()));
        DuplicateCheck once = new DuplicateCheck(diagnostics);
        for (Placement placement : placements) {
            checkProcessor(placement, placements.get(0));
            placement.getAgents().stream()
                    .filter(name -> once.claim(name.getAgent(), "the core of " + name.getAgent(), places.of(name)))
                    .flatMap(name -> lookup.agent(name).map(agent -> load(agent, placement, places.of(name))).stream())
                    .forEach(loads.getOrDefault(placement.getProcessor(), new ArrayList<>())::add);
        }
        Set<String> placed = placements.stream()
                .flatMap(each -> each.getAgents().stream())
                .map(AgentName::getAgent)
                .collect(Collectors.toSet());
        List<String> missing = agents.stream()
                .map(Agent::name)
                .filter(name -> !placed.contains(name))
                .toList();
        if (!missing.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.report(Problem.AGENTS_UNPLACED, places.ofName(lowering.system), Lowering.listed(missing));
        }
        Deployment.Policy policy = NodeRules.policyOfAgents(node);
        Overheads overheads = imported.map(each -> NodeRules.overheadsOf(node, applicationOf(each), lowering))
                .orElse(Overheads.NONE);
        loads.values().forEach(this::checkPriorities);
        return loads.entrySet().stream()
                .map(each -> new Deployment.Core(
                        each.getKey().getName(),
                        node.getName(),
                        each.getValue(),
                        policy,
                        overheads,
                        null,
                        places.ofName(each.getKey())))
                .toList();
    }

    /** A stated priority cannot be compared with one that follows from a deadline. */
    private void checkPriorities(List<Deployment.Load> core) {
        core.stream().filter(load -> load.priority().isPresent()).findFirst().ifPresent(stated -> core.stream()
                .filter(load -> load.priority().isEmpty() && !diagnostics.hasErrors())
                .forEach(load -> diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        load.place(),
                        "agent " + load.agent().name(),
                        "a priority, as in 'priority 1;', because "
                                + stated.agent().name() + " on the same core has one")));
    }

    private OptionalInt priorityOf(Placement placement) {
        Optional<Property> priority = Lowering.property(placement.getProperties(), "priority");
        if (priority.isEmpty()) {
            return OptionalInt.empty();
        }
        if (NodeRules.policyOfAgents(nodeOf(placement.getProcessor())) != Deployment.Policy.PRIORITY) {
            diagnostics.report(
                    Problem.PROPERTY_MISPLACED,
                    places.of(priority.get()),
                    "an agent's priority needs 'policy priority;' in its node");
        }
        return OptionalInt.of(lowering.count(priority.get().getQuantity()));
    }

    private static Node nodeOf(Processor processor) {
        return EcoreUtil2.getContainerOfType(processor, Node.class);
    }

    private void checkProcessor(Placement placement, Placement first) {
        Place place = places.of(placement, TsysPackage.Literals.PLACEMENT__PROCESSOR);
        if (placement.getProcessor() instanceof Node node && !node.getCores().isEmpty()) {
            diagnostics.report(
                    Problem.NODE_HAS_CORES,
                    place,
                    node.getName(),
                    Lowering.listed(node.getCores().stream().map(Named::getName).toList()));
        } else if (nodeOf(placement.getProcessor()) != nodeOf(first.getProcessor())) {
            diagnostics.report(
                    Problem.NODES_APART,
                    place,
                    first.getAgents().get(0).getAgent(),
                    nodeOf(first.getProcessor()).getName());
        }
    }

    private Deployment.Load load(Agent agent, Placement placement, Place place) {
        int errors = diagnostics.errorsReported();
        Map<Integer, Budget> labelled = new HashMap<>();
        Map<Budget, Long> times = new HashMap<>();
        Budget others = null;
        DuplicateCheck once = new DuplicateCheck(diagnostics);
        for (Budget budget : placement.getBudgets()) {
            String label = budget.getLabel();
            if (budget.getMeasurements() == null) {
                times.put(budget, lowering.time(budget.getTime()));
            }
            once.claim(label, label == null ? "the budget" : "the budget of " + label, places.of(budget));
            if (label == null) {
                others = budget;
            } else {
                lookup.labelled(agent, label, places.of(budget, TsysPackage.Literals.BUDGET__LABEL))
                        .ifPresent(action -> labelled.put(action.advance().number(), budget));
            }
        }
        Map<Integer, Long> budgets = new HashMap<>();
        Set<String> measurements = new LinkedHashSet<>();
        for (Stmt.Advance advance : agent.behaviour().advances()) {
            Budget budget = labelled.getOrDefault(advance.number(), others);
            boolean isNeeded = !agent.schedule().after(advance).isEmpty() && diagnostics.errorsReported() == errors;
            if (times.containsKey(budget)) {
                budgets.put(advance.number(), times.get(budget));
            } else if (isNeeded && budget != null) {
                budgets.put(advance.number(), measured.of(budget, agent, advance));
                measurements.add(MeasuredBudgets.describe(budget));
            } else if (isNeeded) {
                diagnostics.report(
                        Problem.BUDGET_MISSING,
                        place,
                        "the action of " + agent.name() + " that ends at "
                                + advance.place().seenFrom(place));
            }
        }
        return new Deployment.Load(agent, budgets, priorityOf(placement), List.copyOf(measurements), place);
    }

    private Optional<Requirement> exclusion(Exclusion exclusion) {
        Optional<Requirement.Action> first = lookup.action(exclusion.getFirst());
        Optional<Requirement.Action> second = lookup.action(exclusion.getSecond());
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        }
        if (first.get().agent() == second.get().agent()) {
            return refuse(exclusion, "an agent has one action at a time anyway; name actions of two agents");
        }
        return first.get().agent().source().equals(second.get().agent().source())
                ? Optional.of(new Requirement.Exclusion(first.get(), second.get(), places.of(exclusion)))
                : refuse(
                        exclusion,
                        "these agents are on two sources, which tick independently, so nothing keeps them apart");
    }

    private Optional<Requirement> refuse(Member requirement, String why) {
        diagnostics.report(Problem.REQUIREMENT_INVALID, places.of(requirement), why);
        return Optional.empty();
    }
}
