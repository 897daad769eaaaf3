package org.tactus.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus check}. */
@Command(name = "check", description = "Validates programs.")
final class CheckCommand extends ProgramCommand {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default, on standard error) or json (on standard output).")
    String format = "text";

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        if (!format.equals("text") && !format.equals("json")) {
            throw new UsageException("--format takes text or json, not '" + format + "'");
        }
        Pipeline pipeline = new Pipeline(settings());
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            Units.find(paths)
                    .forEach(files -> diagnostics.addAll(pipeline.check(files).diagnostics()));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        if (format.equals("text")) {
            return terminal.report(diagnostics);
        }
        terminal.out().write(DiagnosticFormat.json(diagnostics));
        return Terminal.statusOf(diagnostics);
    }
}
