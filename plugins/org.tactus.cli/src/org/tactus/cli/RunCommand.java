package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.HostFiles;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimulus;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus run}. */
@Command(
        name = "run",
        description = "Generates C, compiles it with $CC and the .c files beside the program, and runs it.")
final class RunCommand extends TraceCommand {
    /** A process that a signal ended has this plus the signal's number as its status. */
    private static final int SIGNALLED = 128;

    @Option(names = "--port", paramLabel = "PORT", description = "Where it runs: sim, in virtual time.")
    String port = "sim";

    @Option(
            names = "--action-timeout",
            paramLabel = "SECONDS",
            description = "Stops an action that runs longer (default: 10; 0 never does).")
    int actionTimeout = 10;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int trace(ApplicationFiles files, Application application, List<Stimulus> stimuli, long end) throws IOException {
        if (!port.equals("sim")) {
            throw new UsageException("there is no port '" + port + "' in this version; the ports are: sim");
        }
        if (actionTimeout < 0) {
            throw new UsageException("--action-timeout takes a count of seconds");
        }
        try (Scratch scratch = new Scratch(terminal)) {
            Path program = scratch.folder().resolve("program");
            if (!compile(application, files.host(settings()), scratch, program)) {
                terminal.complain("the C compiler refused the program; what PsyC does not declare must come from a"
                        + " header and a .c file beside it");
                return Terminal.MODEL_ERROR;
            }
            Path table = Files.writeString(scratch.folder().resolve("inputs.csv"), plainTable(stimuli));
            int status = scratch.execute(
                    List.of(
                            program.toString(),
                            "--until",
                            Long.toString(end),
                            "--inputs",
                            table.toString(),
                            "--action-timeout",
                            Integer.toString(actionTimeout)),
                    terminal.out());
            if (status > Terminal.USAGE_ERROR) {
                terminal.complain("the program stopped with "
                        + (status > SIGNALLED ? "signal " + (status - SIGNALLED) : "status " + status));
                return Terminal.MODEL_ERROR;
            }
            return status;
        }
    }

    private boolean compile(Application application, HostFiles host, Scratch scratch, Path program) throws IOException {
        Function<Path, String> asTyped = path -> Pipeline.asArgument(path.toString());
        List<String> command = new ArrayList<>(terminal.words("CC", "cc"));
        command.addAll(CGenerator.SEMANTIC_FLAGS);
        command.addAll(terminal.words("CFLAGS", "-O1"));
        command.addAll(List.of("-I" + scratch.folder(), "-o", program.toString()));
        command.addAll(host.options(asTyped));
        for (Map.Entry<String, String> file :
                Pipeline.generate(application, host, asTyped).entrySet()) {
            Path written = Files.writeString(scratch.folder().resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".c")) {
                command.add(written.toString());
            }
        }
        host.sourcesFor(application).forEach(source -> command.add(asTyped.apply(source)));
        command.addAll(terminal.words("LDFLAGS", ""));
        command.addAll(terminal.words("LDLIBS", ""));
        command.add("-lm");
        return scratch.execute(command, terminal.err()) == 0;
    }

    /** The inputs in the one form that the port reads. */
    private static String plainTable(List<Stimulus> stimuli) {
        StringBuilder table = new StringBuilder("date,signal,value\n");
        for (Stimulus stimulus : stimuli) {
            table.append(stimulus.date()).append(',');
            if (stimulus instanceof Stimulus.Publish input) {
                table.append(input.part().path())
                        .append(',')
                        .append(input.text())
                        .append('\n');
            } else if (stimulus instanceof Stimulus.Tick tick) {
                table.append(tick.source().name()).append(",\n");
            }
        }
        return table.toString();
    }
}
