package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.ArgosUnit;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;

/** Checks the programs that a change affects, shows their problems, and generates into their src-gen folders. */
public final class TactusBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.tactus.ui.builder";

    private final ArgosImports imports = new ArgosImports();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Changes changes = delta == null ? Changes.all(getProject()) : withDependants(Changes.of(delta));
        SubMonitor progress =
                SubMonitor.convert(monitor, "Building with Tactus", changes.folders.size() + changes.argosFiles.size());
        try {
            for (IContainer folder : changes.folders) {
                progress.subTask(folder.getFullPath().toString());
                buildFolder(folder, progress.split(1));
            }
            for (IFile file : changes.argosFiles) {
                progress.subTask(file.getFullPath().toString());
                buildArgos(file, progress.split(1));
            }
        } catch (CancellationException | OperationCanceledException e) {
            // The next build must also do what this one did not reach.
            forgetLastBuiltState();
            throw new OperationCanceledException();
        }
        return imports.projectsOtherThan(getProject()).toArray(IProject[]::new);
    }

    private Changes withDependants(Changes changes) throws CoreException {
        Set<Path> changed = new HashSet<>(changes.argosPaths);
        for (IProject other : imports.projectsOtherThan(getProject())) {
            IResourceDelta delta = getDelta(other);
            if (delta != null) {
                changed.addAll(Changes.of(delta).argosPaths);
            }
        }
        changes.argosFiles.addAll(
                imports.dependants(List.copyOf(Changes.all(getProject()).argosFiles), changed::contains));
        return changes;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Set<IContainer> folders = Changes.all(getProject()).folders;
        SubMonitor progress = SubMonitor.convert(monitor, "Cleaning the output of Tactus", folders.size());
        ProblemMarkers.removeAll(getProject());
        for (IContainer folder : folders) {
            progress.split(1).checkCanceled();
            removeArgosOutput(folder, name -> true);
            update(Folders.outputOf(folder), folder, Map.of(), TactusBuilder::remove);
        }
    }

    private static void buildFolder(IContainer folder, IProgressMonitor monitor) throws CoreException {
        removeArgosOutput(folder, name -> folder.findMember(name + ".argos") == null);
        Map<Path, IFile> programs = Folders.programsIn(folder);
        Pipeline pipeline = new Pipeline(Settings.DEFAULT, TextFiles::read, monitor::isCanceled);
        ApplicationFiles files = new ApplicationFiles(List.copyOf(programs.keySet()));
        update(
                Folders.outputOf(folder),
                folder,
                programs,
                output -> programs.isEmpty() ? remove(output) : pipeline.build(files, output));
    }

    private void buildArgos(IFile file, IProgressMonitor monitor) throws CoreException {
        Path path = file.getLocation().toPath();
        Set<Path> read = imports.startReading(file);
        Pipeline pipeline = new Pipeline(
                Settings.DEFAULT,
                each -> {
                    read.add(each);
                    return TextFiles.read(each);
                },
                monitor::isCanceled);
        IFolder output = Folders.outputOf(file.getParent()).getFolder(ArgosUnit.nameOf(file.getName()));
        // The problems of an imported file are marked when that file is built.
        update(output, file, Map.of(path, file), location -> pipeline.build(new ArgosUnit(path), location).stream()
                .filter(each -> each.place().file().path().equals(path)
                        || !read.contains(each.place().file().path()))
                .toList());
    }

    /** Removes what was generated for the Argos files with some names. */
    private static void removeArgosOutput(IContainer folder, Predicate<String> names) throws CoreException {
        IFolder output = Folders.outputOf(folder);
        for (IResource member : output.exists() ? output.members() : new IResource[0]) {
            if (member instanceof IFolder own && names.test(own.getName())) {
                update(own, folder, Map.of(), TactusBuilder::remove);
            }
        }
        if (output.exists() && output.members().length == 0 && output.isDerived()) {
            output.delete(false, null);
        }
    }

    private static List<Diagnostic> remove(Path output) {
        try {
            new OutputFolder(output).clean();
            return List.of();
        } catch (DiagnosticException e) {
            return List.of(e.diagnostic());
        }
    }

    /**
     * Does some work on an output folder on disk, and brings the workspace up to date with it.
     *
     * @param owner gets the problems that are in none of the files
     */
    private static void update(
            IFolder output, IResource owner, Map<Path, IFile> files, Function<Path, List<Diagnostic>> work)
            throws CoreException {
        if (output.getLocation() == null) {
            return;
        }
        Path location = output.getLocation().toPath();
        IContainer parent = output.getParent();
        boolean parentIsNew = !parent.exists();
        ProblemMarkers.replace(owner, files, work.apply(location));
        (parentIsNew ? parent : output)
                .refreshLocal(parentIsNew ? IResource.DEPTH_INFINITE : IResource.DEPTH_ONE, null);
        // This marks the src-gen folder as made by the builder, which may then remove it when it is empty.
        if (parentIsNew && parent.exists()) {
            parent.setDerived(true, null);
        }
        // Eclipse warns before a derived file is edited.
        for (String name : new OutputFolder(location).generatedNames()) {
            IFile file = output.getFile(name);
            if (file.exists() && !file.isDerived()) {
                file.setDerived(true, null);
            }
        }
    }
}
