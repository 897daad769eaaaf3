package org.tactus.system.lowering;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.analysis.psyc.DeploymentAnalysis;
import org.tactus.analysis.system.TaskAnalysis;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.program.Reactor;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.TaskSet;
import org.tactus.system.Imports;
import org.tactus.system.model.Import;
import org.tactus.system.model.Member;
import org.tactus.system.model.Placement;
import org.tactus.system.model.Requirement;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** Applies all the rules and the timing analyses to a system, for parsed models and live models alike. */
public final class SystemLowering {
    private final TsysFile root;
    private final Places places;
    private final Function<String, SourceFile> reader;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final Map<Import, Imports.Imported> argosFiles = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private Optional<Imports.Imported> application = Optional.empty();
    private Import applicationImport;

    /** Creates a lowering whose reader takes a path as the system writes it, and throws a diagnostic if it fails. */
    public SystemLowering(
            TsysFile root,
            Places places,
            Function<String, SourceFile> reader,
            Diagnostics diagnostics,
            Progress progress) {
        this.reader = reader;
        this.root = root;
        this.places = places;
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    /** Follows one import. The step throws a diagnostic or an {@link InvalidPathException} when there is no such file. */
    public void follow(Import reference, Runnable step) {
        String problem;
        try {
            step.run();
            return;
        } catch (InvalidPathException e) {
            problem = "that is not a path";
        } catch (DiagnosticException e) {
            problem = e.getMessage().replaceFirst("^cannot read this path: ", "");
        }
        diagnostics.report(Problem.SYSTEM_IMPORT_UNREADABLE, placeOf(reference), reference.getPath(), problem);
    }

    public void importArgos(Import reference, Imports.Imported file) {
        argosFiles.put(reference, file);
    }

    /** All the imported PsyC files are one application, whose errors are reported on the first of their imports. */
    public void importApplication(Import first, Imports.Imported files) {
        applicationImport = first;
        application = Optional.of(files);
    }

    private Place placeOf(Import reference) {
        return places.of(reference, TsysPackage.Literals.IMPORT__PATH);
    }

    /** Returns no system when the model has errors. A system whose timing fails is still returned, to show why. */
    public Optional<SystemModel> lower(String name) {
        if (application.filter(Imports.Imported::hasErrors).isPresent()) {
            diagnostics.report(Problem.SYSTEM_IMPORT_BROKEN, placeOf(applicationImport), applicationImport.getPath());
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
                .anyMatch(member -> member instanceof Placement
                        || member instanceof Requirement && !ChainBoundLowering.claims(member, lowering))) {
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
        Deployment deployment = new DeploymentLowering(lowering, application, reader).lower();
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
                tasks == null ? null : TaskAnalysis.run(tasks, coSimulation, diagnostics, progress, findings),
                coSimulation,
                findings));
    }

    /** Returns the main program of each Argos file, by the program's name. */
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

    /** Returns the results of the timing analyses. There are none before the lowering, or after an error. */
    public List<Finding> findings() {
        return findings;
    }
}
