package org.tactus.system.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.plant.ConnectionPoint;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.system.BusSignal;
import org.tactus.system.model.Endpoint;

/** Finds what the ends of connections and the targets of faults name, or reports why not. */
final class ConnectionLookup {
    private final Lowering lowering;

    /** The connection points by name. A name in the system hides the same name in the PsyC application. */
    private final Map<String, ConnectionPoint> points = new LinkedHashMap<>();

    ConnectionLookup(
            Lowering lowering,
            Dynamics dynamics,
            List<BusSignal> signals,
            Application application,
            List<CoSimulationModel.Embedded> programs) {
        this.lowering = lowering;
        dynamics.declared().forEach(variable -> add(variable.point()));
        if (application != null) {
            Set<String> inputs =
                    application.inputs().stream().map(TemporalVariable::name).collect(Collectors.toSet());
            application.temporals().stream()
                    .filter(variable -> variable.type().isArithmetic())
                    .forEach(variable -> add(new ConnectionPoint(
                            inputs.contains(variable.name())
                                    ? ConnectionPoint.Kind.TEMPORAL_INPUT
                                    : ConnectionPoint.Kind.DISPLAY,
                            variable.index(),
                            variable.name())));
        }
        signals.forEach(signal -> add(new ConnectionPoint(
                signal.isSensor() ? ConnectionPoint.Kind.SENSOR : ConnectionPoint.Kind.SIGNAL,
                signal.index(),
                signal.name())));
        for (CoSimulationModel.Embedded program : programs) {
            addPorts(
                    program,
                    ConnectionPoint.Kind.ARGOS_INPUT,
                    program.program().circuit().inputs());
            addPorts(
                    program,
                    ConnectionPoint.Kind.ARGOS_OUTPUT,
                    program.program().circuit().outputs());
        }
    }

    void add(ConnectionPoint point) {
        points.put(point.name(), point);
    }

    private void addPorts(CoSimulationModel.Embedded program, ConnectionPoint.Kind kind, List<String> names) {
        IntStream.range(0, names.size())
                .forEach(port ->
                        add(new ConnectionPoint(kind, program.index(), port, program.name() + "." + names.get(port))));
    }

    /** Returns the point that an endpoint names. {@code role} describes the accepted kinds for the error message. */
    Optional<ConnectionPoint> find(Endpoint endpoint, Predicate<ConnectionPoint.Kind> fits, String role) {
        String name = (endpoint.getOwner() == null ? "" : endpoint.getOwner() + ".") + endpoint.getMember();
        Optional<ConnectionPoint> found =
                Optional.ofNullable(points.get(name)).filter(point -> fits.test(point.kind()));
        if (found.isEmpty()) {
            lowering.unknown(
                    role,
                    name,
                    points.values().stream()
                            .filter(point -> fits.test(point.kind()))
                            .map(ConnectionPoint::name)
                            .toList(),
                    lowering.places.of(endpoint),
                    "declare or import it first");
        }
        return found;
    }
}
