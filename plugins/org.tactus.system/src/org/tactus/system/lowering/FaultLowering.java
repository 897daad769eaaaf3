package org.tactus.system.lowering;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.system.TaskSet;
import org.tactus.system.model.Fault;
import org.tactus.system.model.Property;
import org.tactus.system.model.Quantity;

/** Checks a fault. */
final class FaultLowering {
    private static final Set<ConnectionPoint.Kind> TARGETS = EnumSet.of(
            ConnectionPoint.Kind.MEASURE,
            ConnectionPoint.Kind.ACTUATOR,
            ConnectionPoint.Kind.SIGNAL,
            ConnectionPoint.Kind.SENSOR,
            ConnectionPoint.Kind.THREAD,
            ConnectionPoint.Kind.LINK);

    private FaultLowering() {}

    /** Lowers a fault. {@code seed} is used if the fault declares no seed. */
    static Optional<CoSimulationModel.Disturbance> lower(
            Fault fault, ConnectionLookup points, long seed, Lowering lowering) {
        List<Property> properties = fault.getProperties();
        Place place = lowering.places.ofName(fault);
        Optional<ConnectionPoint> target =
                points.find(fault.getTarget(), TARGETS::contains, "variable of a plant, signal, thread or connection");
        List<Property> effects = properties.stream()
                .filter(each -> each.getKey().matches("stuck|offset|dropped|delayed|inserted"))
                .toList();
        if (effects.isEmpty()) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    place,
                    "fault " + fault.getName(),
                    "one of 'stuck at V;', 'offset V;', 'dropped;', 'delayed TIME;' and 'inserted V every TIME;'");
            return Optional.empty();
        }
        effects.stream()
                .skip(1)
                .forEach(second -> refuse(second, "a fault does one thing; declare another for this", lowering));
        Property what = effects.get(0);
        CoSimulationModel.FaultKind kind =
                CoSimulationModel.FaultKind.valueOf(what.getKey().toUpperCase(Locale.ROOT));
        if (kind == CoSimulationModel.FaultKind.INSERTED
                && target.filter(point -> point.kind() == ConnectionPoint.Kind.MEASURE)
                        .isPresent()) {
            refuse(
                    what,
                    "a continuous variable has no messages of its own; insert them on a connection or a thread",
                    lowering);
        }
        long from = Lowering.property(properties, "from")
                .map(each -> lowering.time(each.getQuantity(), 0))
                .orElse(0L);
        long until = Lowering.property(properties, "until")
                .map(each -> lowering.time(each.getQuantity()))
                .orElse(TaskSet.NEVER);
        if (until <= from && !lowering.diagnostics.hasErrors()) {
            refuse(Lowering.property(properties, "until").orElseThrow(), "a fault ends after it begins", lowering);
        }
        boolean hasValue = kind != CoSimulationModel.FaultKind.DROPPED && kind != CoSimulationModel.FaultKind.DELAYED;
        Quantity time = kind == CoSimulationModel.FaultKind.DELAYED ? what.getQuantity() : what.getUpper();
        return target.map(point -> new CoSimulationModel.Disturbance(
                fault.getName(),
                point,
                kind,
                hasValue ? lowering.plain(what.getQuantity(), -Double.MAX_VALUE, Double.MAX_VALUE) : 0,
                time == null ? 0 : lowering.time(time),
                from,
                until,
                Lowering.property(properties, "probability")
                        .map(each -> lowering.plain(each.getQuantity(), 0, 1))
                        .orElse(1.0),
                Lowering.property(properties, "seed")
                        .map(each -> (long) lowering.count(each.getQuantity()))
                        .orElse(seed),
                place));
    }

    private static void refuse(Property property, String why, Lowering lowering) {
        lowering.diagnostics.report(Problem.PROPERTY_MISPLACED, lowering.places.of(property), why);
    }
}
