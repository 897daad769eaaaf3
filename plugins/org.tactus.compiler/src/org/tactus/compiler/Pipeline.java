package org.tactus.compiler;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.FrontEnd.Stage;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.Reactor;
import org.tactus.core.program.SystemModel;
import org.tactus.xtext.ide.ProgramView;

/**
 * Turns source text into diagnostics and generated files. The command line, the editor and the builder all use this
 * class.
 */
public final class Pipeline {
    /** Holds the front end for each kind of unit. A new language needs a kind of unit, and one entry here. */
    private static final Map<Class<? extends Unit>, FrontEnd> FRONT_ENDS = Map.of(
            ApplicationFiles.class, new PsycCompiler(),
            ArgosUnit.class, new ArgosCompiler(),
            SystemUnit.class, new SystemCompiler());

    private final Settings settings;
    private final Function<Path, SourceFile> reader;
    private final BooleanSupplier cancelled;
    private final Progress progress;

    public Pipeline(Settings settings) {
        this(settings, TextFiles::read, () -> false);
    }

    /**
     * Creates a pipeline that can be cancelled. A cancelled pipeline throws a {@link CancellationException}.
     *
     * @param settings are applied on top of the settings of each program's project
     * @param reader gives a file's text, which in an editor may differ from the text on disk
     */
    public Pipeline(Settings settings, Function<Path, SourceFile> reader, BooleanSupplier cancelled) {
        this(settings, reader, cancelled, Progress.UNHEARD);
    }

    /** Creates a pipeline that can be cancelled, and that also reports the progress of long analyses. */
    public Pipeline(
            Settings settings, Function<Path, SourceFile> reader, BooleanSupplier cancelled, Progress progress) {
        this.progress = progress;
        this.settings = settings;
        this.reader = reader;
        this.cancelled = cancelled;
    }

    /**
     * Returns the pipeline's settings applied on top of those of the unit's project. Throws a diagnostic when the
     * project's settings are wrong.
     */
    public Settings settingsOf(Unit unit) {
        return settings.over(projectOf(unit).settings());
    }

    /** Returns a program's default output folder. Throws a diagnostic when the project's settings are wrong. */
    public Path outputOf(Unit unit) {
        return projectOf(unit).outputOf(unit);
    }

    private Project projectOf(Unit unit) {
        return Project.around(unit.folder(), reader);
    }

    /** Returns the user's C code for a program. */
    private HostFiles hostOf(Unit unit, CheckedProgram program) {
        return program.match(
                application -> hostBeside(unit).of(application),
                reactor -> HostFiles.NONE,
                system -> hostOfSystem(unit, system));
    }

    private HostFiles hostOfSystem(Unit unit, SystemModel system) {
        if (system.tasks() != null) {
            return hostBeside(unit).of(system.tasks());
        }
        return system.deployed()
                .map(deployment -> hostOf(new ApplicationFiles(deployment.files()), deployment.application())
                        .withHooksOf(hostBeside(unit)))
                .orElse(HostFiles.NONE);
    }

    private List<Diagnostic> standInWarnings(Unit unit, CheckedProgram program) {
        if (settingsOf(unit).host().standIns().isEmpty()) {
            return List.of();
        }
        Set<String> used = new HashSet<>();
        program.psycApplication()
                .ifPresent(application -> used.addAll(application.host().names()));
        program.actors().ifPresent(actors -> actors.calls().forEach(call -> used.add(call.name())));
        return hostOf(unit, program).standInWarnings(used);
    }

    private HostFiles hostBeside(Unit unit) {
        return new ApplicationFiles(unit.files()).host(settingsOf(unit), reader);
    }

    /** Asks the reader for a file on which the output depends, so that the builder can watch the file. */
    private void noteRead(Path file) {
        try {
            reader.apply(file);
        } catch (DiagnosticException e) {
            // Only the request matters. The build may merely have looked for the file, so the file need not exist.
        }
    }

    public CheckResult check(Unit unit) {
        return run(unit, Stage.LOWERED);
    }

    /** Parses a program and reports only syntax errors. No intermediate form is built. */
    public CheckResult parse(Unit unit) {
        return run(unit, Stage.PARSED);
    }

    /** Asks the reader for each file that the program needs, without checking the program. */
    public void read(Unit unit) {
        run(unit, Stage.READ);
    }

    private CheckResult run(Unit unit, Stage stage) {
        Diagnostics diagnostics = new Diagnostics();
        AtomicReference<ProgramView> view = new AtomicReference<>();
        Optional<CheckedProgram> program = Optional.empty();
        try {
            program = DeepStack.call(() -> compile(unit, stage, diagnostics, view::set))
                    .map(CheckedProgram.class::cast);
            if (stage == Stage.LOWERED && !(unit instanceof ArgosUnit)) {
                List<Diagnostic> missing = new HostSearch(settingsOf(unit), reader).problems();
                missing.forEach(diagnostics::add);
                program = program.filter(checked -> missing.isEmpty());
                program.ifPresent(checked -> standInWarnings(unit, checked).forEach(diagnostics::add));
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.add(Problem.LIMIT.at(
                    Place.of(unit.files().get(0)), "the nesting in this program", Limits.MODEL_DEPTH + " levels"));
        }
        return new CheckResult(program, diagnostics.sorted(), Optional.ofNullable(view.get()));
    }

    private Optional<? extends CheckedProgram> compile(
            Unit unit, Stage stage, Diagnostics diagnostics, Consumer<ProgramView> parsed) {
        List<Path> paths = FileIdentity.distinct(unit.files());
        List<SourceFile> texts = paths.stream().map(reader).toList();
        return FRONT_ENDS
                .get(unit.getClass())
                .compile(new FrontEnd.Job(
                        unit.name(),
                        stage,
                        paths,
                        texts,
                        settingsOf(unit),
                        reader,
                        diagnostics,
                        this::checkpoint,
                        progress,
                        imported -> run(imported, stage),
                        parsed));
    }

    /**
     * Checks a program, and generates into a folder unless there are errors. The files of targets that are not being
     * built are kept.
     */
    public List<Diagnostic> build(Unit unit, Path output, Toolchain tools) {
        CheckResult checked = check(unit);
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(checked.diagnostics());
        try {
            if (checked.program().isPresent()) {
                BuildRequest request = request(unit, checked, path -> relative(output, path), tools, diagnostics::add);
                Generation.run(Targets.chosen(settingsOf(unit).targets()), unit, request, output);
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return List.copyOf(diagnostics);
    }

    /** Returns what the back ends need for a program that has passed its check. */
    public BuildRequest request(
            Unit unit,
            CheckResult checked,
            Function<Path, String> spelling,
            Toolchain tools,
            Consumer<Diagnostic> warnings) {
        CheckedProgram program = checked.program().orElseThrow();
        Settings own = settingsOf(unit);
        BuildRequest.Monitor monitor = new BuildRequest.Monitor(warnings, this::checkpoint, this::noteRead);
        return new BuildRequest(
                program,
                program.match(application -> Place.of(unit.files().get(0)), Reactor::place, SystemModel::place),
                ParsedModels.of(checked.view().orElseThrow()),
                DeepStack.call(() -> MissingDeclarations.addTo(hostOf(unit, program), program, reader, monitor)),
                spelling,
                new BuildRequest.Options(!own.targets().isEmpty(), own.explicit(), tools),
                monitor);
    }

    /**
     * Returns the files that the targets generate, keyed by file name. Throws a diagnostic when a target cannot express
     * the program.
     */
    public static Map<String, byte[]> generate(List<? extends BackEnd> targets, BuildRequest request) {
        return DeepStack.call(() -> {
            Map<String, byte[]> files = new LinkedHashMap<>();
            targets.forEach(target -> files.putAll(target.generate(request)));
            return files;
        });
    }

    /**
     * Returns a path relative to a folder where possible, so that the generated bytes do not depend on where the
     * project is stored.
     */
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

    /** Returns a spelling of the path that a C compiler cannot mistake for an option. */
    public static String asArgument(String path) {
        return path.isEmpty() ? "." : path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
    }

    private void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
