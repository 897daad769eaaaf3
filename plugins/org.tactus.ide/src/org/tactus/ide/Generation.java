package org.tactus.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.analysis.argos.Flattening;
import org.tactus.analysis.psyc.LongWidth;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.Fmu;
import org.tactus.codegen.c.FmuGenerator;
import org.tactus.codegen.c.HostFiles;
import org.tactus.codegen.c.Platform;
import org.tactus.codegen.c.Port;
import org.tactus.codegen.c.SimulinkGenerator;
import org.tactus.codegen.c.SystemGenerator;
import org.tactus.codegen.esterel.EsterelGenerator;
import org.tactus.codegen.text.Plain;
import org.tactus.codegen.uppaal.ActorNetwork;
import org.tactus.codegen.uppaal.CompactArgos;
import org.tactus.codegen.uppaal.ExplicitArgos;
import org.tactus.codegen.uppaal.PsycNetwork;
import org.tactus.codegen.uppaal.UppaalPrinter;
import org.tactus.core.argos.Reactor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.model.Compiled;
import org.tactus.core.psyc.Application;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.SystemModel;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.NetworkBuilder;

/** Runs the generators. Each gives its files by name, or throws a diagnostic for what its target cannot express. */
public final class Generation {
    private Generation() {}

    /** The spelling says how the C refers to the user's files. An Argos program has none of the ports. */
    public static Map<String, String> c(
            Compiled program, Optional<HostFiles> host, List<Port> ports, Function<Path, String> spelling) {
        return Pipeline.onDeepStack(() -> {
            if (program instanceof Reactor reactor) {
                return CGenerator.generate(reactor, spelling);
            }
            if (program instanceof SystemModel system && system.tasks() != null) {
                return SystemGenerator.generate(system, host.orElseThrow(), ports, spelling);
            }
            if (program instanceof SystemModel system) {
                return system.deployment() == null
                        ? Map.of()
                        : CGenerator.generate(system.deployment(), host.orElseThrow(), ports, spelling);
            }
            return CGenerator.generate(Deployment.unplaced((Application) program), host.orElseThrow(), ports, spelling);
        });
    }

    /** What the settings ask for. Timed automata that nobody asked for by name may be left out, with a warning. */
    static Map<String, String> all(
            Unit unit,
            Compiled program,
            Optional<HostFiles> host,
            Settings settings,
            Function<Path, String> spelling,
            List<Diagnostic> warnings) {
        Map<String, String> files = new LinkedHashMap<>();
        String stem = Plain.identifier(program.name());
        if (settings.builds(Target.ESTEREL)) {
            Application application = Deployment.applicationOf(program).orElseThrow(() -> Problem.ESTEREL_REFUSED
                    .at(
                            placeOf(unit, program),
                            (program instanceof Reactor ? "an Argos program" : "this system")
                                    + " here; this target translates PsyC")
                    .toException());
            files.put(stem + ".strl", Pipeline.onDeepStack(() -> EsterelGenerator.generate(application)));
        }
        if (settings.builds(Target.UPPAAL)) {
            try {
                Pipeline.onDeepStack(() -> Optional.of(network(program, settings))
                                .filter(network -> !network.automata().isEmpty())
                                .map(UppaalPrinter::print))
                        .ifPresent(text -> files.put(stem + ".xml", text));
            } catch (DiagnosticException e) {
                Problem problem = e.diagnostic().problem();
                boolean isTooLarge =
                        problem == Problem.UPPAAL_REFUSED || problem == Problem.LIMIT && !settings.explicit();
                if (!settings.targets().isEmpty() || !isTooLarge) {
                    throw e;
                }
                warnings.add(Problem.UPPAAL_SKIPPED.at(e.diagnostic().place(), e.getMessage()));
            }
        }
        if (settings.builds(Target.SIMULINK)) {
            if (!(program instanceof Reactor reactor)) {
                throw Problem.SIMULINK_REFUSED
                        .at(
                                placeOf(unit, program),
                                "an S-function is for an Argos program; Simulink can import PsyC as an FMU")
                        .toException();
            }
            files.putAll(Pipeline.onDeepStack(() -> SimulinkGenerator.generate(reactor)));
        }
        List<Port> ports = Arrays.stream(Port.values())
                .filter(port -> settings.builds(Target.valueOf(port.name())))
                .toList();
        if (settings.builds(Target.C)) {
            files.putAll(c(program, host, ports, spelling));
            ports.stream()
                    .flatMap(port -> portWarnings(program, host, port).stream())
                    .distinct()
                    .forEach(warnings::add);
        }
        return files;
    }

    /** Returns the warnings about what a port would do otherwise than the user expects. */
    public static List<Diagnostic> portWarnings(Compiled program, Optional<HostFiles> host, Port port) {
        List<Diagnostic> warnings = new ArrayList<>();
        host.ifPresent(files -> warnings.addAll(files.warnings(Platform.of(program, port))));
        if (port == Port.CORTEX_M) {
            Deployment.applicationOf(program)
                    .ifPresent(
                            application -> warnings.addAll(Pipeline.onDeepStack(() -> LongWidth.check(application))));
        }
        return warnings;
    }

    static Fmu fmu(Unit unit, Compiled program, Optional<HostFiles> host, List<Diagnostic> warnings) {
        if (program instanceof Reactor reactor) {
            return Pipeline.onDeepStack(() -> FmuGenerator.generate(reactor));
        }
        Application application = Deployment.applicationOf(program).orElseThrow(() -> Problem.FMU_REFUSED
                .at(
                        placeOf(unit, program),
                        "an FMU holds a PsyC application or an Argos program, and this system deploys no application")
                .toException());
        return Pipeline.onDeepStack(
                () -> FmuGenerator.generate(application, host.orElseThrow(), warnings, placeOf(unit, program)));
    }

    private static Place placeOf(Unit unit, Compiled program) {
        if (program instanceof Application) {
            return Place.of(unit.files().get(0));
        }
        return program instanceof Reactor reactor ? reactor.place() : ((SystemModel) program).place();
    }

    /** The timed automata of a program. */
    public static Network network(Compiled program, Settings settings) {
        if (program instanceof SystemModel system && system.tasks() != null) {
            return ActorNetwork.of(system.tasks(), system.place());
        }
        if (program instanceof SystemModel system) {
            return system.deployment() == null ? new NetworkBuilder().build() : PsycNetwork.of(system.deployment());
        }
        if (!(program instanceof Reactor reactor)) {
            return PsycNetwork.of(Deployment.unplaced((Application) program));
        }
        return settings.explicit()
                ? ExplicitArgos.of(reactor, Flattening.minimal(reactor, Limits.MEALY_STATES))
                : CompactArgos.of(reactor);
    }
}
