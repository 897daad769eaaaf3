package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tactus.compiler.AmaltheaConversion;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.TargosConversion;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tactus import}. */
@Command(name = "import", description = "Translates an Amalthea model to PsyC and a system, or TARGOS to Argos.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The Amalthea model, which ends in .amxmi, or the TARGOS file.")
    Path source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "For Amalthea, the folder of the new files. For TARGOS, the new .argos file (default: standard output).")
    Path output;

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (AmaltheaConversion.isModel(source.toString())) {
            return importAmalthea();
        }
        if (output != null && !ArgosUnit.isProgram(output.toString())) {
            throw new UsageException("-o takes a file that ends in .argos, not '" + output + "'");
        }
        TargosConversion result = TargosConversion.of(source, output == null ? Path.of("output.argos") : output);
        if (result.text().isPresent() && output == null) {
            terminal.out().write(result.text().get());
        } else if (result.text().isPresent()) {
            create(result.text().get());
        }
        return terminal.report(result.diagnostics());
    }

    private int importAmalthea() throws IOException {
        if (output == null) {
            throw new UsageException("an Amalthea model becomes two files; name their folder with -o");
        }
        AmaltheaConversion result = AmaltheaConversion.of(source);
        result.writeTo(output);
        return terminal.report(result.diagnostics());
    }

    /** Writes the output file. A file with other text is refused, since the user may have edited an earlier result. */
    private void create(String text) {
        try {
            if (!Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(output.toAbsolutePath().getParent());
                PendingFile.write(output, text);
            } else if (!Files.isRegularFile(output)
                    || Files.size(output) > 0 && !TextFiles.read(output).text().equals(text)) {
                throw Problem.OUTPUT_CONFLICT
                        .at(Place.of(output), "this file exists")
                        .toException();
            } else {
                TextFiles.rewrite(TextFiles.read(output), text);
            }
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED
                    .at(Place.of(output), TextFiles.reason(e))
                    .toException();
        }
    }
}
