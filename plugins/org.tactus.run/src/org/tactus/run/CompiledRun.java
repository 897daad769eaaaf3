package org.tactus.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.TaskSet;
import org.tactus.sim.psyc.PsycListener;
import org.tactus.sim.psyc.PsycTrace;

/** Generates the C of a program, compiles it with the user's C files, and runs it. This executes the user's code. */
public final class CompiledRun {
    /** The seconds after which the virtual-time port stops an action, unless the user says otherwise. */
    public static final int ACTION_TIMEOUT = 10;

    /** A process that a signal has ended has this number plus the signal's number as its exit status. */
    private static final int SIGNALLED = 128;

    /** How a run has ended, in the order of the exit codes of a port. */
    public enum Outcome {
        SUCCESS,
        PROGRAM_FAILED,
        WRONG_USE
    }

    /**
     * The port that runs the program.
     *
     * @param options the port's command line, except for the inputs
     */
    public record Port(boolean isRealTime, List<String> options) {
        public static Port virtualTime(Experiment experiment, int actionTimeout) {
            return new Port(false, experiment.portOptions(actionTimeout));
        }
    }

    private final Pipeline pipeline;
    private final Unit unit;
    private final CheckResult checked;
    private final Toolchain tools;

    /**
     * Prepares to run a program that has passed its check. Throws a {@link UsageException} for a system that has no C.
     */
    public CompiledRun(Pipeline pipeline, Unit unit, CheckResult checked, Toolchain tools) {
        if (checked.program().orElseThrow() instanceof SystemModel system && system.coSimulation() != null) {
            throw new UsageException("plants, threads, connections, faults and mixed controllers have no generated C;"
                    + " use 'tactus simulate', which also runs the C that their agents and actors call");
        }
        this.pipeline = pipeline;
        this.unit = unit;
        this.checked = checked;
        this.tools = tools;
    }

    /** Runs the program on a port, and prints the trace to an output. */
    public Outcome trace(Experiment experiment, Port port, RunOutput output) throws IOException {
        Writer trace = experiment instanceof PsycExperiment psyc && psyc.countsSeconds()
                ? new PortOutput(
                        () -> PortOutput.eventsOf(psyc.application(), new PsycTrace(output.rows(), psyc::spell)))
                : output.out();
        return run(experiment, port, trace, output);
    }

    /**
     * Runs a PsyC application in virtual time, and gives each event to a listener. A failure throws an
     * {@link UncheckedIOException} with the messages of the compiler and the program.
     */
    public void events(PsycExperiment experiment, PsycListener listener) {
        CollectedMessages messages = new CollectedMessages();
        Writer decoder = new PortOutput(() -> PortOutput.eventsOf(experiment.application(), listener));
        try {
            if (run(experiment, Port.virtualTime(experiment, ACTION_TIMEOUT), decoder, messages) != Outcome.SUCCESS) {
                throw new UncheckedIOException(
                        new IOException(messages.toString().strip()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome run(Experiment experiment, Port port, Writer trace, RunOutput output) throws IOException {
        TaskSet nodes =
                port.isRealTime ? checked.program().orElseThrow().actors().orElse(null) : null;
        try (Scratch scratch = new Scratch(output)) {
            BuildRequest request = pipeline.request(unit, checked, Compilation::asTyped, tools, output::report);
            Compilation compilation = new Compilation(request, port.isRealTime, scratch, output.err());
            Path table = Files.writeString(scratch.folder().resolve("inputs.csv"), experiment.plainInputs());
            List<List<String>> commands = new ArrayList<>();
            for (int node = 0; node < (nodes == null ? 1 : nodes.nodes().size()); node++) {
                String program = scratch.folder().resolve("program" + node).toString();
                if (!compilation.link(program, nodes == null ? List.of() : List.of("-DTACTUS_NODE=" + node))) {
                    output.notice(
                            "the C compiler refused the program, for the reason above; the settings can name further"
                                    + " include folders, sources and libraries, and stand-ins for hardware");
                    return Outcome.PROGRAM_FAILED;
                }
                commands.add(Stream.concat(Stream.of(program, "--inputs", table.toString()), port.options.stream())
                        .toList());
            }
            int status = nodes == null
                    ? scratch.execute(commands.get(0), trace)
                    : NodeRun.run(nodes, commands, scratch, output);
            return outcomeOf(status, output);
        }
    }

    private static Outcome outcomeOf(int status, RunOutput output) {
        if (status >= 0 && status < Outcome.values().length) {
            return Outcome.values()[status];
        }
        output.notice("the program stopped with "
                + (status > SIGNALLED
                        ? "signal " + (status - SIGNALLED) + "; 'tactus simulate' finds the place of most faults in C"
                        : "status " + status));
        return Outcome.PROGRAM_FAILED;
    }

    /** Collects all text that would otherwise go to a console. */
    private static final class CollectedMessages implements RunOutput {
        private final StringWriter text = new StringWriter();
        private final PrintWriter writer = new PrintWriter(text);

        @Override
        public Writer out() {
            return writer;
        }

        @Override
        public PrintWriter err() {
            return writer;
        }

        @Override
        public void report(Diagnostic diagnostic) {
            writer.print(DiagnosticFormat.text(diagnostic));
        }

        @Override
        public void notice(String message) {
            writer.println(message);
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
