package org.tactus.system.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.Spot;
import org.tactus.core.plant.World;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.system.Broadcast;
import org.tactus.system.model.Endpoint;

/** Finds what the ends of connections and the targets of faults name, or reports why not. */
final class SpotLookup {
    private final Lowering lowering;

    /** A name of the system hides one of the PsyC. */
    private final Map<String, Spot> spots = new LinkedHashMap<>();

    SpotLookup(
            Lowering lowering,
            Dynamics dynamics,
            List<Broadcast> signals,
            Application application,
            List<World.Embedded> programs) {
        this.lowering = lowering;
        dynamics.declared().forEach(variable -> add(variable.spot()));
        if (application != null) {
            Set<String> inputs =
                    application.inputs().stream().map(TemporalVariable::name).collect(Collectors.toSet());
            application.temporals().stream()
                    .filter(variable -> variable.type().isArithmetic())
                    .forEach(variable -> add(new Spot(
                            inputs.contains(variable.name()) ? Spot.Kind.TEMPORAL_INPUT : Spot.Kind.DISPLAY,
                            variable.index(),
                            variable.name())));
        }
        signals.forEach(signal ->
                add(new Spot(signal.isSensor() ? Spot.Kind.SENSOR : Spot.Kind.SIGNAL, signal.index(), signal.name())));
        for (World.Embedded program : programs) {
            addPorts(program, Spot.Kind.ARGOS_INPUT, program.program().circuit().inputs());
            addPorts(
                    program, Spot.Kind.ARGOS_OUTPUT, program.program().circuit().outputs());
        }
    }

    void add(Spot spot) {
        spots.put(spot.name(), spot);
    }

    private void addPorts(World.Embedded program, Spot.Kind kind, List<String> names) {
        IntStream.range(0, names.size())
                .forEach(port -> add(new Spot(kind, program.index(), port, program.name() + "." + names.get(port))));
    }

    /** The role is what it must be, in words. */
    Optional<Spot> find(Endpoint endpoint, Predicate<Spot.Kind> fits, String role) {
        String name = (endpoint.getOwner() == null ? "" : endpoint.getOwner() + ".") + endpoint.getMember();
        Optional<Spot> found = Optional.ofNullable(spots.get(name)).filter(spot -> fits.test(spot.kind()));
        if (found.isEmpty()) {
            lowering.unknown(
                    role,
                    name,
                    spots.values().stream()
                            .filter(spot -> fits.test(spot.kind()))
                            .map(Spot::name)
                            .toList(),
                    lowering.places.of(endpoint),
                    "declare or import it first");
        }
        return found;
    }
}
