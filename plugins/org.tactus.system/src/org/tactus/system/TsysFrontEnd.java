package org.tactus.system;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.analysis.psyc.DeploymentAnalysis;
import org.tactus.analysis.system.TaskAnalysis;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.program.Reactor;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.TaskSet;
import org.tactus.system.lowering.CoSimulationLowering;
import org.tactus.system.lowering.DeploymentLowering;
import org.tactus.system.lowering.Lowering;
import org.tactus.system.lowering.NodeRules;
import org.tactus.system.lowering.TaskLowering;
import org.tactus.system.model.Import;
import org.tactus.system.model.Member;
import org.tactus.system.model.Placement;
import org.tactus.system.model.Requirement;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.system.syntax.TsysSyntaxMessages;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.ide.ProgramView;

/** From a system file and what it imports, to its intermediate form, its findings and their diagnostics. */
public final class TsysFrontEnd {
    private final Imports imports;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final Map<Import, List<Path>> psycFiles = new LinkedHashMap<>();
    private final Map<Import, Imports.Imported> argosFiles = new LinkedHashMap<>();
    private final Map<FileIdentity, Imports.Imported> argosByFile = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private Optional<Imports.Imported> application = Optional.empty();
    private TsysFile root;
    private Places places;

    public TsysFrontEnd(Imports imports, Diagnostics diagnostics, Progress progress) {
        this.imports = imports;
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    /** Makes the model, also of a wrong text, and follows its imports. Throws a diagnostic past a limit. */
    public void parse(SourceFile file) {
        parse(file, file.path());
    }

    /** The imports start from the given path, which may be another one to the same file. */
    public void parse(SourceFile file, Path path) {
        XtextResource resource = (XtextResource) TsysStandaloneSetup.injector()
                .getInstance(IResourceFactory.class)
                .createResource(URI.createURI("tactus:/system.tsys"));
        TsysStandaloneSetup.injector()
                .getInstance(XtextResourceSet.class)
                .getResources()
                .add(resource);
        SourceMap source = SourceMap.of(file);
        root = (TsysFile) Parsing.parseWritten(
                resource, source, TsysTokens.of(file.text()), TsysSyntaxMessages.PROBLEMS, diagnostics);
        places = new Places(Map.of(root, source));
        Linking.link(root, new TsysScopeProvider());
        root.getImports().stream().filter(each -> each.getPath() != null).forEach(each -> follow(each, path));
        if (!psycFiles.isEmpty()) {
            application = Optional.of(imports.application(FileIdentity.distinct(
                    psycFiles.values().stream().flatMap(List::stream).toList())));
        }
    }

    private void follow(Import reference, Path from) {
        String problem;
        try {
            Path path = FileIdentity.imported(from, reference.getPath().replace('\\', '/'));
            if (reference.getPath().toLowerCase(Locale.ROOT).endsWith(".argos")) {
                argosFiles.put(
                        reference, argosByFile.computeIfAbsent(FileIdentity.of(path), unused -> imports.argos(path)));
            } else {
                psycFiles.put(reference, imports.psycFilesOf(path));
            }
            return;
        } catch (InvalidPathException e) {
            problem = "that is not a path";
        } catch (DiagnosticException e) {
            problem = e.getMessage().replaceFirst("^cannot read this path: ", "");
        }
        diagnostics.report(Problem.SYSTEM_IMPORT_UNREADABLE, placeOf(reference), reference.getPath(), problem);
    }

    private Place placeOf(Import reference) {
        return places.of(reference, TsysPackage.Literals.IMPORT__PATH);
    }

    /** There is none when the text has errors. One whose timing fails is still given, to show why. */
    public Optional<SystemModel> lower(String name) {
        if (application.filter(Imports.Imported::hasErrors).isPresent()) {
            Import first = psycFiles.keySet().iterator().next();
            diagnostics.report(Problem.SYSTEM_IMPORT_BROKEN, placeOf(first), first.getPath());
        }
        argosFiles.forEach((reference, file) -> {
            if (file.hasErrors()) {
                diagnostics.report(Problem.SYSTEM_IMPORT_BROKEN, placeOf(reference), reference.getPath());
            }
        });
        if (!diagnostics.hasErrors() && root.getSystem() == null) {
            diagnostics.report(Problem.NO_SYSTEM, places.sourceOf(root).place(0, 0));
        }
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Lowering lowering = new Lowering(root.getSystem(), places, diagnostics);
        lowering.checkNames();
        if (Elements.in(root, Member.class).stream()
                .anyMatch(member -> member instanceof Placement || member instanceof Requirement)) {
            Elements.in(root, Runner.class).stream()
                    .limit(1)
                    .forEach(runner -> diagnostics.report(Problem.SYSTEM_MIXED, places.ofName(runner)));
        }
        if (!diagnostics.hasErrors()) {
            NodeRules.check(lowering);
        }
        return diagnostics.hasErrors() ? Optional.empty() : lowerParts(name, lowering);
    }

    private Optional<SystemModel> lowerParts(String name, Lowering lowering) {
        Map<String, Reactor> programs = programs();
        Deployment deployment = new DeploymentLowering(lowering, application).lower();
        TaskSet tasks = new TaskLowering(lowering, programs).lower();
        CoSimulationModel coSimulation =
                diagnostics.hasErrors() ? null : new CoSimulationLowering(lowering, tasks, deployment).lower(programs);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        return Optional.of(new SystemModel(
                name,
                places.ofName(root.getSystem()),
                deployment == null ? null : new DeploymentAnalysis(diagnostics, progress, findings).run(deployment),
                tasks == null ? null : TaskAnalysis.run(tasks, diagnostics, progress, findings),
                coSimulation,
                findings));
    }

    /** The main program of each Argos file, by its name. */
    private Map<String, Reactor> programs() {
        Map<String, Reactor> programs = new LinkedHashMap<>();
        argosFiles.forEach((reference, file) -> {
            Reactor program = (Reactor) file.program().orElseThrow();
            Reactor earlier = programs.putIfAbsent(program.program(), program);
            if (earlier != null && earlier != program) {
                diagnostics.report(
                        Problem.SYSTEM_DUPLICATE,
                        placeOf(reference),
                        "the program '" + program.program() + "'",
                        earlier.place().seenFrom(placeOf(reference)));
            }
        });
        return programs;
    }

    public Places places() {
        return places;
    }

    /** Of the application, and of each Argos file. */
    public List<ProgramView> importedViews() {
        return Stream.concat(application.stream(), argosByFile.values().stream())
                .flatMap(each -> each.view().stream())
                .toList();
    }

    /** The first file that an import names. */
    public Optional<Path> fileOf(Import reference) {
        return (argosFiles.containsKey(reference)
                        ? argosFiles.get(reference).files()
                        : psycFiles.getOrDefault(reference, List.of()))
                .stream().findFirst();
    }

    /** None before the lowering, or after an error. */
    public List<Finding> findings() {
        return findings;
    }
}
