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
import org.tactus.core.model.Compiled;
import org.tactus.core.psyc.Application;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Generation;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;
import org.tactus.ide.Unit;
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
    int trace(Unit unit, Compiled compiled, Experiment experiment) throws IOException {
        if (!port.equals("sim")) {
            throw new UsageException("there is no port '" + port + "' in this version; the ports are: sim");
        }
        if (actionTimeout < 0) {
            throw new UsageException("--action-timeout takes a count of seconds");
        }
        try (Scratch scratch = new Scratch(terminal)) {
            Path program = scratch.folder().resolve("program");
            if (!compile(unit, compiled, scratch, program)) {
                terminal.complain("the C compiler refused the program; what PsyC does not declare must come from a"
                        + " header and a .c file beside it");
                return Terminal.MODEL_ERROR;
            }
            Path table = Files.writeString(scratch.folder().resolve("inputs.csv"), experiment.plainInputs());
            List<String> command = new ArrayList<>(List.of(program.toString(), "--inputs", table.toString()));
            command.addAll(experiment.portOptions(actionTimeout));
            int status = scratch.execute(command, terminal.out());
            if (status > Terminal.USAGE_ERROR) {
                terminal.complain("the program stopped with "
                        + (status > SIGNALLED ? "signal " + (status - SIGNALLED) : "status " + status));
                return Terminal.MODEL_ERROR;
            }
            return status;
        }
    }

    private boolean compile(Unit unit, Compiled compiled, Scratch scratch, Path program) throws IOException {
        Settings settings = new Pipeline(settings()).settingsOf(unit);
        Function<Path, String> asTyped = path -> Pipeline.asArgument(path.toString());
        List<String> command = new ArrayList<>(terminal.words("CC", "cc"));
        command.addAll(CGenerator.SEMANTIC_FLAGS);
        command.addAll(terminal.words("CFLAGS", "-O1"));
        command.addAll(List.of("-I" + scratch.folder(), "-o", program.toString()));
        for (Map.Entry<String, String> file :
                Generation.c(unit, compiled, settings, asTyped).entrySet()) {
            Path written = Files.writeString(scratch.folder().resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".c")) {
                command.add(written.toString());
            }
        }
        if (unit instanceof ApplicationFiles files && compiled instanceof Application application) {
            HostFiles host = files.host(settings).of(application);
            command.addAll(host.options(asTyped));
            host.sourcesFor(application).forEach(source -> command.add(asTyped.apply(source)));
        }
        command.addAll(terminal.words("LDFLAGS", ""));
        command.addAll(terminal.words("LDLIBS", ""));
        command.add("-lm");
        return scratch.execute(command, terminal.err()) == 0;
    }
}
