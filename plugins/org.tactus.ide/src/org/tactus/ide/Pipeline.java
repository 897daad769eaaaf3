package org.tactus.ide;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.argos.ide.ArgosView;
import org.tactus.codegen.c.Fmu;
import org.tactus.codegen.c.HostFiles;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.core.model.Compiled;
import org.tactus.core.psyc.Application;
import org.tactus.core.system.SystemModel;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.ide.PsycView;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.system.Imports;
import org.tactus.system.TsysFrontEnd;
import org.tactus.system.ide.TsysView;
import org.tactus.xtext.ide.ProgramView;

/** The one way from text to diagnostics and generated files, for the command line, the editor and the builder. */
public final class Pipeline {
    /** Enough for the recursive passes over the deepest model that the limits allow. Only what is used is mapped. */
    private static final long STACK_BYTES = 256L << 20;

    private static final class DeepThread extends Thread {
        DeepThread(Runnable work) {
            super(null, work, "Tactus pipeline", STACK_BYTES);
            setDaemon(true);
        }
    }

    private static final ExecutorService DEEP_THREADS = Executors.newCachedThreadPool(DeepThread::new);

    private final Settings settings;
    private final Function<Path, SourceFile> reader;
    private final BooleanSupplier cancelled;
    private final Progress progress;

    public Pipeline(Settings settings) {
        this(settings, TextFiles::read, () -> false);
    }

    /**
     * A pipeline that may be cancelled, which it answers with a {@link CancellationException}.
     *
     * @param settings hold on top of those of each program's project
     * @param reader gives a file's text, which in an editor is not the one on disk
     */
    public Pipeline(Settings settings, Function<Path, SourceFile> reader, BooleanSupplier cancelled) {
        this(settings, reader, cancelled, Progress.UNHEARD);
    }

    /** One that also tells how a long analysis goes. */
    public Pipeline(
            Settings settings, Function<Path, SourceFile> reader, BooleanSupplier cancelled, Progress progress) {
        this.progress = progress;
        this.settings = settings;
        this.reader = reader;
        this.cancelled = cancelled;
    }

    /** Throws a diagnostic when the settings of its project are wrong. */
    public Settings settingsOf(Unit unit) {
        return settings.over(projectOf(unit).settings());
    }

    /** Where a program generates, unless told otherwise. Throws a diagnostic when the settings are wrong. */
    public Path outputOf(Unit unit) {
        return projectOf(unit).outputOf(unit);
    }

    /** Projects may share their settings through a link, and the paths in the settings start from each project. */
    private Project projectOf(Unit unit) {
        Path folder = unit.folder();
        return Project.around(
                FileIdentity.same(folder, folder.normalize()) ? folder : FileIdentity.absolute(folder), path -> {
                    SourceFile file = reader.apply(path);
                    return file.path().equals(path) ? file : new SourceFile(path, file.text());
                });
    }

    /** The user's C code for a program, unless it is one that cannot have any. */
    public Optional<HostFiles> hostOf(Unit unit, Compiled program) {
        if (program instanceof SystemModel system && system.deployment() != null && system.tasks() == null) {
            ApplicationFiles deployed = new ApplicationFiles(system.deployment().files());
            HostFiles beside = hostBeside(unit);
            return hostOf(deployed, system.deployment().application()).map(host -> host.withHooksOf(beside));
        }
        if (program instanceof SystemModel system && system.tasks() != null) {
            return Optional.of(hostBeside(unit).of(system.tasks()));
        }
        return unit instanceof ApplicationFiles
                ? Optional.of(hostBeside(unit).of((Application) program))
                : Optional.empty();
    }

    private HostFiles hostBeside(Unit unit) {
        return new ApplicationFiles(unit.files()).host(settingsOf(unit), reader);
    }

    /** The reader learns of a file on which the output depends, so that the builder can watch it. */
    private void noteRead(Path file) {
        try {
            reader.apply(file);
        } catch (DiagnosticException e) {
            // Only the asking matters: the file may be one that is looked for, and need not exist.
        }
    }

    /** How far a program is taken. */
    private enum Stage {
        READ,
        PARSED,
        LOWERED
    }

    public Checked check(Unit unit) {
        return run(unit, Stage.LOWERED);
    }

    /** Finds only the errors of syntax, and makes no intermediate form. */
    public Checked parse(Unit unit) {
        return run(unit, Stage.PARSED);
    }

    /** Only asks the reader for each file that the program needs. */
    public void read(Unit unit) {
        run(unit, Stage.READ);
    }

    private Checked run(Unit unit, Stage stage) {
        Diagnostics diagnostics = new Diagnostics();
        AtomicReference<ProgramView> view = new AtomicReference<>();
        Optional<Compiled> program = Optional.empty();
        try {
            program = onDeepStack(() -> compile(unit, stage, diagnostics, view::set))
                    .map(Compiled.class::cast);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.add(Problem.LIMIT.at(
                    Place.of(unit.files().get(0)), "the nesting in this program", Limits.MODEL_DEPTH + " levels"));
        }
        return new Checked(program, diagnostics.sorted(), Optional.ofNullable(view.get()));
    }

    private Optional<? extends Compiled> compile(
            Unit unit, Stage stage, Diagnostics diagnostics, Consumer<ProgramView> parsed) {
        List<Path> paths = FileIdentity.distinct(unit.files());
        List<SourceFile> texts = paths.stream().map(reader).toList();
        Settings own = settingsOf(unit);
        if (unit instanceof SystemUnit) {
            Imports imports = new SystemImports(reader, imported -> run(imported, stage), diagnostics);
            TsysFrontEnd system = new TsysFrontEnd(imports, diagnostics, what -> {
                checkpoint();
                progress.report(what);
            });
            system.parse(texts.get(0), paths.get(0));
            parsed.accept(new TsysView(system));
            return stage == Stage.LOWERED ? system.lower(unit.name()) : Optional.empty();
        }
        if (unit instanceof ArgosUnit) {
            ArgosFrontEnd argos = new ArgosFrontEnd(reader, diagnostics, this::checkpoint);
            argos.parse(texts.get(0), paths.get(0));
            parsed.accept(new ArgosView(argos.places()));
            return stage == Stage.LOWERED ? argos.lower(unit.name()) : Optional.empty();
        }
        Preprocessor preprocessor =
                new Preprocessor(new Headers(texts, paths, own.includeFolders(), reader), own.defines(), diagnostics);
        if (stage == Stage.READ) {
            texts.forEach(preprocessor::run);
            return Optional.empty();
        }
        PsycFrontEnd psyc = new PsycFrontEnd(diagnostics, this::checkpoint);
        psyc.parse(texts, preprocessor);
        parsed.accept(new PsycView(psyc));
        return stage == Stage.LOWERED ? psyc.lower(unit.name(), own.strict()) : Optional.empty();
    }

    /** Checks, and generates into a folder unless there are errors. What other targets wrote there stays. */
    public List<Diagnostic> build(Unit unit, Path output, Toolchain tools) {
        Checked checked = check(unit);
        List<Diagnostic> diagnostics = new ArrayList<>(checked.diagnostics());
        try {
            checked.program().ifPresent(program -> {
                Settings own = settingsOf(unit);
                Optional<HostFiles> host = hostOf(unit, program);
                Map<String, byte[]> generated = new HashMap<>(OutputFolder.encoded(
                        Generation.all(unit, program, host, own, path -> relative(output, path), diagnostics)));
                if (own.builds(Target.FMU)) {
                    Fmu fmu = Generation.fmu(unit, program, host, diagnostics);
                    generated.put(
                            fmu.identifier() + FmuArchive.SUFFIX,
                            FmuArchive.of(fmu, tools, this::checkpoint, this::noteRead));
                }
                checkpoint();
                new OutputFolder(output).update(generated, name -> !own.builds(Target.of(name)));
            });
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return diagnostics;
    }

    /** So that the output is the same bytes wherever the project lies. */
    private static String relative(Path from, Path to) {
        Path start = FileIdentity.real(from);
        Path target = Files.isDirectory(to)
                ? FileIdentity.real(to)
                : FileIdentity.real(to.toAbsolutePath().getParent()).resolve(to.getFileName());
        String path = Objects.equals(start.getRoot(), target.getRoot())
                ? start.relativize(target).toString()
                : target.toString();
        return asArgument(path.replace(File.separatorChar, '/'));
    }

    /** A path that a compiler cannot take for an option. */
    public static String asArgument(String path) {
        return path.isEmpty() ? "." : path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
    }

    private void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Runs work that recurses over a program, whatever stack the caller has. */
    public static <T> T onDeepStack(Supplier<T> work) {
        if (Thread.currentThread() instanceof DeepThread) {
            return work.get();
        }
        Future<T> task = DEEP_THREADS.submit(work::get);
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
