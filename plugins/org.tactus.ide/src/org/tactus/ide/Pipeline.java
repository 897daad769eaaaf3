package org.tactus.ide;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.psyc.PsycFrontEnd;

/** The one way from text to diagnostics and generated files, for the command line, the editor and the builder. */
public final class Pipeline {
    /** Enough for the recursive passes over the deepest model that the limits allow. Only what is used is mapped. */
    private static final long STACK_BYTES = 256L << 20;

    private final Settings settings;
    private final Function<Path, SourceFile> reader;
    private final BooleanSupplier cancelled;

    public Pipeline(Settings settings) {
        this(settings, TextFiles::read, () -> false);
    }

    /**
     * A pipeline that may be cancelled, which it answers with a {@link CancellationException}.
     *
     * @param reader gives a file's text, which in an editor is not the one on disk
     */
    public Pipeline(Settings settings, Function<Path, SourceFile> reader, BooleanSupplier cancelled) {
        this.settings = settings;
        this.reader = reader;
        this.cancelled = cancelled;
    }

    public Checked check(Unit unit) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Compiled> program = Optional.empty();
        try {
            List<SourceFile> texts = unit.files().stream().map(reader).toList();
            program = onDeepStack(() -> compile(unit, texts, diagnostics)).map(Compiled.class::cast);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.report(
                    Problem.LIMIT,
                    Place.of(unit.files().get(0)),
                    "the nesting in this program",
                    Limits.MODEL_DEPTH + " levels");
        }
        return new Checked(program, diagnostics.sorted());
    }

    private Optional<? extends Compiled> compile(Unit unit, List<SourceFile> texts, Diagnostics diagnostics) {
        return unit instanceof ArgosUnit
                ? ArgosFrontEnd.compile(unit.name(), texts.get(0), reader, diagnostics, this::checkpoint)
                : PsycFrontEnd.compile(unit.name(), texts, settings.strict(), diagnostics, this::checkpoint);
    }

    /** Checks, and generates into a folder unless there are errors. What other targets wrote there stays. */
    public List<Diagnostic> build(Unit unit, Path output) {
        Checked checked = check(unit);
        List<Diagnostic> diagnostics = new ArrayList<>(checked.diagnostics());
        try {
            checked.program().ifPresent(program -> {
                Map<String, String> generated =
                        Generation.all(unit, program, settings, path -> relative(output, path), diagnostics);
                checkpoint();
                new OutputFolder(output).update(generated, name -> !settings.builds(Target.of(name)));
            });
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return diagnostics;
    }

    /** So that the output is the same bytes wherever the project lies. */
    private static String relative(Path from, Path to) {
        Path start = real(from);
        Path target = Files.isDirectory(to)
                ? real(to)
                : real(to.toAbsolutePath().getParent()).resolve(to.getFileName());
        String path = Objects.equals(start.getRoot(), target.getRoot())
                ? start.relativize(target).toString()
                : target.toString();
        return asArgument(path.replace(File.separatorChar, '/'));
    }

    /** A path that a compiler cannot take for an option. */
    public static String asArgument(String path) {
        return path.isEmpty() ? "." : path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
    }

    /** With links followed, as ".." follows them, even if the folder is still to be made. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
        }
    }

    private void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Runs work that recurses over a program, whatever stack the caller has. */
    public static <T> T onDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "Tactus pipeline", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
