package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Project;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;
import org.tactus.ui.Resources;

/** Checks the programs that a change affects, shows their problems, and generates their output. */
public final class TactusBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.tactus.ui.builder";

    /** The last build of each program, by owner. The map starts empty, so the first build after a restart is full. */
    private final Map<IResource, BuildRecord> built = new HashMap<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        if (kind == FULL_BUILD || getDelta(getProject()) == null || built.isEmpty()) {
            built.clear();
            ProblemMarkers.removeAll(getProject());
        }
        ProjectContents contents = new ProjectContents(getProject());
        Changes changes = changes();
        boolean isFirst = built.isEmpty();
        Set<Path> outputsBefore = outputs();
        Set<IResource> marked = new HashSet<>();
        for (IResource owner : List.copyOf(built.keySet())) {
            if (!built.get(owner).unit().equals(contents.programs.get(owner)) || changes.affect(built.get(owner))) {
                marked.addAll(built.remove(owner).problems().keySet());
            }
        }
        List<IResource> due = contents.programs.keySet().stream()
                .filter(owner -> !built.containsKey(owner))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Building with Tactus", due.size());
        try {
            for (IResource owner : due) {
                progress.subTask(owner.getFullPath().toString());
                built.put(owner, build(owner, contents.programs.get(owner), progress.split(1)));
                marked.addAll(built.get(owner).problems().keySet());
            }
        } catch (CancellationException | OperationCanceledException e) {
            // The next build must also build the programs that this build did not reach.
            forgetLastBuiltState();
            throw new OperationCanceledException();
        } finally {
            mark(marked);
        }
        Set<Path> outputs = outputs();
        if ((isFirst || !outputs.containsAll(outputsBefore) || outputsBefore.contains(null))
                && !outputs.contains(null)) {
            Outputs.remove(contents.outputs.stream()
                    .filter(folder -> !outputs.contains(Resources.pathOf(folder)))
                    .toList());
        }
        return otherProjects().toArray(IProject[]::new);
    }

    private Set<Path> outputs() {
        return built.values().stream().map(BuildRecord::output).collect(Collectors.toCollection(HashSet::new));
    }

    private Changes changes() throws CoreException {
        Changes changes = new Changes();
        for (IProject project :
                Stream.concat(Stream.of(getProject()), otherProjects().stream()).toList()) {
            IResourceDelta delta = built.isEmpty() ? null : getDelta(project);
            if (delta != null) {
                changes.add(delta);
            }
        }
        return changes;
    }

    /** Returns the other projects that hold included or imported files. A change there runs this builder too. */
    private List<IProject> otherProjects() {
        return Arrays.stream(getProject().getWorkspace().getRoot().getProjects())
                .filter(project -> !project.equals(getProject()) && project.getLocation() != null)
                .filter(project -> built.values().stream()
                        .flatMap(each -> each.reads().stream())
                        .anyMatch(path -> path.startsWith(Resources.pathOf(project))))
                .toList();
    }

    private BuildRecord build(IResource owner, Unit unit, IProgressMonitor monitor) throws CoreException {
        Set<Path> reads = ConcurrentHashMap.newKeySet();
        Function<Path, SourceFile> reader = path -> {
            // A change may be reported under the path of a link, or under the real path of the file.
            reads.add(FileIdentity.absolute(path));
            reads.add(FileIdentity.real(path));
            Resources.pathsInProjects(path).forEach(reads::add);
            return TextFiles.read(path);
        };
        Path output = null;
        List<Diagnostic> diagnostics;
        try {
            Project project = Project.around(unit.folder(), reader);
            output = project.output() == null ? besideOwner(owner, unit) : project.outputOf(unit);
            diagnostics = new Pipeline(Settings.DEFAULT, reader, monitor::isCanceled, monitor::subTask)
                    .build(unit, output, new Toolchain(System.getenv()));
            Outputs.refresh(output, getProject());
        } catch (DiagnosticException e) {
            diagnostics = List.of(e.diagnostic());
        }
        Map<IResource, List<Diagnostic>> problems = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            Path path = diagnostic.place().file().path();
            // The problems of an imported file are marked when that file is built.
            if (!ArgosUnit.isProgram(path.toString()) || unit.files().contains(path)) {
                Optional<IFile> file = Resources.fileAt(path, getProject())
                        .filter(found -> reads.contains(FileIdentity.absolute(path))
                                && found.getProject().equals(getProject()));
                problems.computeIfAbsent(file.isPresent() ? file.get() : owner, key -> new ArrayList<>())
                        .add(diagnostic);
            }
        }
        return new BuildRecord(unit, reads, output, problems);
    }

    /**
     * Returns the default output folder. For a linked file, the folder is beside the link and not beside its target.
     */
    private static Path besideOwner(IResource owner, Unit unit) {
        Path folder = Resources.pathOf(owner instanceof IFile ? owner.getParent() : owner);
        return folder == null
                ? unit.defaultOutput()
                : folder.resolve(unit.folder().relativize(unit.defaultOutput()));
    }

    /** Updates the markers. A header or a settings file shows the problems of all the programs that read it. */
    private void mark(Set<IResource> resources) throws CoreException {
        for (IResource resource : resources) {
            if (resource.exists()) {
                ProblemMarkers.replace(
                        resource,
                        built.values().stream()
                                .flatMap(each -> each.problems().getOrDefault(resource, List.of()).stream())
                                .toList());
            }
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        built.clear();
        ProblemMarkers.removeAll(getProject());
        Outputs.remove(new ProjectContents(getProject()).outputs);
    }
}
