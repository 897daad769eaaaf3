package org.tactus.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code tactus} command. */
@Command(
        name = "tactus",
        version = "Tactus 0.1.0",
        description = "Checks, simulates and compiles PsyC and Argos programs, and the systems that they run in.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:success, perhaps with warnings",
            "1:an error in the program, or a requirement that fails",
            "2:wrong usage, or a file that cannot be read"
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Shows the stack trace of an internal error.")
    boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        // Guice and picocli start sooner without these features, which a single command does not need.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");

        // System.out would hide a closed pipe, and the trace would go on without a reader.
        System.exit(run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err, System.getenv()));
    }

    /** Runs one command that needs no input, and returns its exit code. */
    public static int run(String[] arguments, OutputStream out, OutputStream err, Map<String, String> environment) {
        return run(arguments, InputStream.nullInputStream(), out, err, environment);
    }

    /** Runs one command, and returns its exit code. */
    public static int run(
            String[] arguments, InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
        Terminal terminal = new Terminal(out, err, environment);
        Main main = new Main();
        CommandLine line = new CommandLine(main)
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new BuildCommand(terminal))
                .addSubcommand(new CleanCommand(terminal))
                .addSubcommand(new SimulateCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new UnfoldCommand(terminal))
                .addSubcommand(new MealyCommand(terminal))
                .addSubcommand(new DiagramCommand(terminal))
                .addSubcommand(new AnalyzeCommand(terminal))
                .addSubcommand(new FormatCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new LspCommand(in, out))
                .addSubcommand(new IdeCommand(terminal))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err())
                .setParameterExceptionHandler((failure, unused) -> wrongUsage(failure, terminal))
                .setExecutionExceptionHandler((failure, unused, parsed) -> main.failed(failure, terminal));
        try {
            int status = line.execute(arguments);
            terminal.out().flush();
            return status;
        } catch (IOException | Error e) {
            return main.failed(e, terminal);
        }
    }

    private static int wrongUsage(ParameterException failure, Terminal terminal) {
        CommandLine command = failure.getCommandLine();
        terminal.notice(failure.getMessage());
        if (command.getParent() == null) {
            command.usage(terminal.err());
        } else {
            terminal.err().println("Try 'tactus " + command.getCommandName() + " --help'.");
        }
        return Terminal.USAGE_ERROR;
    }

    private int failed(Throwable failure, Terminal terminal) {
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof DiagnosticException known) {
            return terminal.report(List.of(known.diagnostic()));
        }
        if (cause instanceof UsageException) {
            terminal.notice(cause.getMessage());
        } else if (cause instanceof CancellationException) {
            terminal.notice("cancelled");
        } else if (cause instanceof IOException io) {
            terminal.outputFailed(io);
        } else if (cause instanceof OutOfMemoryError) {
            terminal.notice("out of memory; allow more with TACTUS_JAVA_OPTIONS=-Xmx4g [input.limit]");
        } else {
            terminal.notice("internal error (" + cause.getMessage() + "); please report it with the output of --debug");
        }
        return Terminal.USAGE_ERROR;
    }
}
