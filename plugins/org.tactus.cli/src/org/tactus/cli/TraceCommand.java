package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tactus.core.io.TextFiles;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.time.Dates;
import org.tactus.core.trace.InputTable;
import org.tactus.ide.ApplicationFiles;
import picocli.CommandLine.Option;

/** A command that prints a trace. Both read their date and their inputs here, so they cannot differ on them. */
abstract class TraceCommand extends ProgramCommand {
    @Option(
            names = "--until",
            required = true,
            paramLabel = "DATE",
            description = "Stops before this date: a count of ticks, or a time such as 150ms.")
    String until;

    @Option(names = "--inputs", paramLabel = "CSV", description = "Values of the inputs, and ticks of further sources.")
    Path inputs;

    TraceCommand(Terminal terminal) {
        super(terminal);
    }

    abstract int trace(ApplicationFiles files, Application application, List<Stimulus> stimuli, long end)
            throws IOException;

    @Override
    public Integer call() throws IOException {
        return withApplication((files, application) -> {
            long end = end(application);
            List<Stimulus> stimuli =
                    inputs == null ? List.of() : Stimuli.of(InputTable.read(TextFiles.read(inputs)), application);
            terminal.report(Stimuli.silentSources(stimuli, application));
            return trace(files, application, stimuli, end);
        });
    }

    private long end(Application application) {
        try {
            return Dates.parse(until, application.firstSource(), true);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--until: " + e.getMessage());
        }
    }
}
