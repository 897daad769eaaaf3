package org.tactus.codegen.uppaal;

import java.util.Map;
import org.tactus.analysis.argos.Flattening;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.text.Plain;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Deployment;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.NetworkBuilder;

/** The target {@code uppaal}: a program as a network of timed automata. */
public final class UppaalBackEnd implements BackEnd {
    @Override
    public String name() {
        return "uppaal";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(".xml");
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        try {
            Network network = networkOf(request.program(), request.options().explicit());
            String name = Plain.identifier(request.program().name()) + ".xml";
            return network.automata().isEmpty()
                    ? Map.of()
                    : OutputFolder.encoded(Map.of(name, UppaalPrinter.print(network)));
        } catch (DiagnosticException e) {
            Problem problem = e.diagnostic().problem();
            boolean isTooLarge = problem == Problem.UPPAAL_REFUSED
                    || problem == Problem.LIMIT && !request.options().explicit();
            if (request.options().isNamed() || !isTooLarge) {
                throw e;
            }
            // A default build may leave out timed automata that nobody has asked for by name.
            request.warn(Problem.UPPAAL_SKIPPED.at(e.diagnostic().place(), e.getMessage()));
            return Map.of();
        }
    }

    /** Returns the timed automata of a program. The explicit form lists the states of an Argos program. */
    public static Network networkOf(CheckedProgram program, boolean explicit) {
        return program.match(
                application -> PsycNetwork.of(Deployment.unplaced(application)),
                reactor -> explicit
                        ? ExplicitArgos.of(reactor, Flattening.minimal(reactor, Limits.MEALY_STATES))
                        : CompactArgos.of(reactor),
                UppaalBackEnd::networkOf);
    }

    private static Network networkOf(SystemModel system) {
        if (system.tasks() != null) {
            return ActorNetwork.of(system.tasks(), system.place());
        }
        return system.deployment() == null ? new NetworkBuilder().build() : PsycNetwork.of(system.deployment());
    }
}
