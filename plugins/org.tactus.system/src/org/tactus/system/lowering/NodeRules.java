package org.tactus.system.lowering;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.program.Application;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Overheads;
import org.tactus.core.time.PhysicalTime;
import org.tactus.system.model.Handler;
import org.tactus.system.model.Member;
import org.tactus.system.model.Node;
import org.tactus.system.model.Placement;
import org.tactus.system.model.Property;
import org.tactus.system.model.Runner;

/** Checks the nodes. A node runs either agents, or tasks, or threads, and each case allows different properties. */
public final class NodeRules {
    /** The scheduling policies of all three kinds of node. */
    public static final List<String> POLICIES = List.of("table", "edf", "priority", "fifo", "round_robin");

    private static final Map<String, Integer> HERTZ = Map.of("Hz", 0, "kHz", 3, "MHz", 6, "GHz", 9);

    private NodeRules() {}

    public static void check(Lowering lowering) {
        for (Node node : lowering.all(Node.class)) {
            lowering.choice(node.getProperties(), "policy", POLICIES);
            List<Member> guests = lowering.system.getMembers().stream()
                    .filter(member -> EcoreUtil.isAncestor(node, processorOf(member)))
                    .toList();
            for (Member guest : guests) {
                String allowed = guest instanceof Placement
                        ? "table|edf|priority|context_switch|instant"
                        : guest instanceof Runner ? "priority" : "priority|fifo|round_robin|context_switch|quantum";
                Place place = lowering.places.of(guest, guest.eClass().getEStructuralFeature("processor"));
                if (!kindOf(guest).equals(kindOf(guests.get(0)))) {
                    lowering.diagnostics.report(
                            Problem.PROPERTY_MISPLACED,
                            place,
                            "node " + node.getName() + " runs " + kindOf(guests.get(0)) + "; give " + kindOf(guest)
                                    + " a node of their own");
                } else if (!(guest instanceof Placement) && !node.getCores().isEmpty()) {
                    lowering.diagnostics.report(
                            Problem.PROPERTY_MISPLACED, place, "cores are for PsyC agents; use a node without any");
                }
                node.getProperties().stream()
                        .filter(each ->
                                guest == guests.get(0) && (each.getWord() == null || POLICIES.contains(each.getWord())))
                        .filter(each -> !Objects.requireNonNullElse(each.getWord(), each.getKey())
                                .matches("speed|" + allowed))
                        .forEach(each -> lowering.diagnostics.report(
                                Problem.PROPERTY_MISPLACED,
                                lowering.places.of(each),
                                "this does not apply to " + kindOf(guest)));
            }
            speedOf(node, lowering);
        }
    }

    private static EObject processorOf(Member member) {
        return member instanceof Placement placement
                ? placement.getProcessor()
                : member instanceof Runner runner
                        ? runner.getProcessor()
                        : member instanceof Handler thread ? thread.getProcessor() : null;
    }

    private static String kindOf(Member guest) {
        return guest instanceof Placement
                ? "PsyC agents"
                : guest instanceof Runner ? "actors and controllers" : "threads";
    }

    /** Returns a node's speed in hertz, or null if the node declares no speed. */
    private static BigDecimal speedOf(Node node, Lowering lowering) {
        return Lowering.property(node.getProperties(), "speed")
                .map(Property::getQuantity)
                .map(speed -> {
                    Integer exponent = HERTZ.get(String.valueOf(speed.getUnit()));
                    double amount = lowering.number(speed.getAmount(), lowering.places.of(speed));
                    if (exponent == null) {
                        lowering.diagnostics.report(
                                Problem.WRONG_UNIT,
                                lowering.places.of(speed),
                                "a frequency; write its number with Hz, kHz, MHz or GHz");
                    } else if (amount <= 0) {
                        lowering.diagnostics.report(
                                Problem.WRONG_AMOUNT, lowering.places.of(speed), "a speed must be above 0");
                    }
                    return lowering.diagnostics.hasErrors()
                            ? BigDecimal.ONE
                            : BigDecimal.valueOf(amount).movePointRight(exponent);
                })
                .orElse(null);
    }

    static Deployment.Policy policyOfAgents(Node node) {
        return switch (Lowering.property(node.getProperties(), "policy")
                .map(Property::getWord)
                .orElse("")) {
            case "edf" -> Deployment.Policy.EDF;
            case "priority" -> Deployment.Policy.PRIORITY;
            default -> Deployment.Policy.TABLE;
        };
    }

    static Overheads overheadsOf(Node node, Application application, Lowering lowering) {
        Overheads overheads =
                Overheads.of(application, costOf(node, "context_switch", lowering), costOf(node, "instant", lowering));
        if (overheads.share() >= 1 && !lowering.diagnostics.hasErrors()) {
            Place place = lowering.places.of(
                    Lowering.property(node.getProperties(), "instant").orElseThrow());
            int unknown = overheads.spacings().indexOf(0L);
            if (unknown >= 0) {
                lowering.diagnostics.report(
                        Problem.TICK_UNKNOWN,
                        place,
                        application.sources().get(unknown).name());
            } else {
                lowering.diagnostics.report(
                        Problem.WRONG_AMOUNT,
                        place,
                        "the instants leave no time for the agents, as one can come every "
                                + PhysicalTime.decimal(Collections.min(overheads.spacings()))
                                + "; lower this cost, or use slower clocks");
            }
        }
        return overheads;
    }

    private static long costOf(Node node, String key, Lowering lowering) {
        return Lowering.property(node.getProperties(), key)
                .map(each -> lowering.time(each.getQuantity(), 0))
                .orElse(0L);
    }

    static ControlThread.Cpu forThreads(Node node, int index, Lowering lowering) {
        List<Property> properties = node.getProperties();
        ControlThread.Policy policy = Lowering.named(
                ControlThread.Policy.values(),
                Lowering.property(properties, "policy").map(Property::getWord).orElse(""));
        Optional<Property> quantum = Lowering.property(properties, "quantum");
        if (policy != ControlThread.Policy.ROUND_ROBIN) {
            quantum.ifPresent(each -> lowering.diagnostics.report(
                    Problem.PROPERTY_MISPLACED, lowering.places.of(each), "a quantum is for 'policy round_robin;'"));
        } else if (quantum.isEmpty()) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    lowering.places.ofName(node),
                    "node " + node.getName(),
                    "a quantum, as in 'quantum 1 ms;'");
        }
        return new ControlThread.Cpu(
                index,
                node.getName(),
                speedOf(node, lowering),
                policy,
                costOf(node, "context_switch", lowering),
                lowering.time(properties, "quantum"),
                lowering.places.ofName(node));
    }
}
