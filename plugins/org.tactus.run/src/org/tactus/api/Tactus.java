package org.tactus.api;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Targets;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.DeepStack;
import org.tactus.core.trace.TraceRows;
import org.tactus.run.Experiment;
import org.tactus.run.HostConsole;
import org.tactus.run.Programs;
import org.tactus.run.UsageException;
import org.tactus.sim.c.HostListener;

/**
 * Checks, generates and simulates as the command line does. Each program follows the {@code tactus.settings} of its
 * project. A path names a program's file, or a folder. Problems in the files are returned as issues, not thrown as
 * exceptions. An empty list of paths, and null for anything but an inputs file, throw an
 * {@link IllegalArgumentException}.
 */
public final class Tactus {
    private Tactus() {}

    /** Returns the errors and the warnings of all programs at some paths. */
    public static List<Issue> check(List<Path> paths) {
        requirePaths(paths);
        Pipeline pipeline = new Pipeline(Settings.DEFAULT);
        return issuesOf(found -> Units.find(paths)
                .forEach(unit -> pipeline.check(unit).diagnostics().forEach(found)));
    }

    /**
     * Generates all programs at some paths, each into the folder that its settings name.
     *
     * @param targets names such as {@code c} and {@code uppaal}; with none, the settings choose
     * @throws IllegalArgumentException for a name that is no target
     */
    public static List<Issue> generate(List<Path> paths, Set<String> targets) {
        requirePaths(paths);
        Pipeline pipeline = pipelineFor(targets);
        return issuesOf(
                found -> Units.find(paths).forEach(unit -> pipeline.build(unit, pipeline.outputOf(unit), tools())
                        .forEach(found)));
    }

    /**
     * Generates one program into a folder.
     *
     * @throws IllegalArgumentException for a name that is no target, and when the paths name several programs
     */
    public static List<Issue> generate(List<Path> paths, Set<String> targets, Path output) {
        requirePaths(paths);
        require(output != null, "output is null");
        Pipeline pipeline = pipelineFor(targets);
        return issuesOf(found ->
                pipeline.build(Programs.theOneAt(paths, true), output, tools()).forEach(found));
    }

    /**
     * Simulates one program. The events come in order, on another thread, before this method returns. What
     * the program's C prints goes to {@link System#err}.
     *
     * @param until the date before which the run stops: a number, or a time such as {@code 150ms}
     * @param inputs an inputs file, or null
     * @throws IllegalArgumentException when the end is no date, and when the paths name several programs
     */
    public static List<Issue> simulate(List<Path> paths, String until, Path inputs, Consumer<TraceEvent> events) {
        requirePaths(paths);
        require(until != null, "until is null");
        require(events != null, "events is null");
        TraceRows rows =
                (date, kind, name, value) -> events.accept(new TraceEvent(new BigDecimal(date), kind, name, value));
        return issuesOf(found -> {
            Thread caller = Thread.currentThread();
            HostListener console = new HostConsole(new PrintWriter(System.err), caller::isInterrupted);
            CheckResult checked = new Pipeline(Settings.DEFAULT).check(Programs.theOneAt(paths, true));
            checked.diagnostics().forEach(found);
            checked.program()
                    .ifPresent(program -> DeepStack.call(() -> {
                        Experiment.of(program, inputs, until, found)
                                .load(found, console)
                                .run(rows, null);
                        return program;
                    }));
        });
    }

    private static void requirePaths(List<Path> paths) {
        require(paths != null, "paths is null");
        require(!paths.isEmpty(), "paths is empty");
        paths.forEach(path -> require(path != null, "paths holds null"));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private static Toolchain tools() {
        return new Toolchain(System.getenv());
    }

    private static Pipeline pipelineFor(Set<String> targets) {
        require(targets != null, "targets is null");
        for (String target : targets) {
            require(target != null, "targets holds null");
            if (!Targets.exists(target)) {
                throw new IllegalArgumentException(
                        "there is no target '" + target + "'; the targets are " + Targets.names());
            }
        }
        return new Pipeline(Settings.DEFAULT.building(Set.copyOf(targets), false));
    }

    private static List<Issue> issuesOf(Consumer<Consumer<Diagnostic>> work) {
        List<Diagnostic> found = new ArrayList<>();
        try {
            work.accept(found::add);
        } catch (DiagnosticException e) {
            found.add(e.diagnostic());
        } catch (UsageException e) {
            // The command line's option has the name of this class's parameter.
            throw new IllegalArgumentException(e.getMessage().replaceFirst("^--until:", "until:"), e);
        }
        return found.stream().map(Tactus::issueOf).distinct().toList();
    }

    private static Issue issueOf(Diagnostic diagnostic) {
        Place place = diagnostic.place();
        return new Issue(
                diagnostic.isError(),
                diagnostic.code(),
                diagnostic.message(),
                place.file().path(),
                place.line(),
                place.column());
    }
}
