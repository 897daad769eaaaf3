package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.ApplicationFiles;
import org.tactus.ide.Pipeline;
import org.tactus.ide.Settings;

/** Checks the applications that a change affects, shows their problems, and generates into their src-gen folders. */
public final class TactusBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.tactus.ui.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta change = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<IContainer> folders = change == null ? Folders.all(getProject()) : Folders.affectedBy(change);
        SubMonitor progress = SubMonitor.convert(monitor, "Building PsyC", folders.size());
        try {
            for (IContainer folder : folders) {
                progress.subTask(folder.getFullPath().toString());
                buildFolder(folder, progress.split(1));
            }
        } catch (CancellationException | OperationCanceledException e) {
            // The next build must also do the folders that this one did not reach.
            forgetLastBuiltState();
            throw new OperationCanceledException();
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Set<IContainer> folders = Folders.all(getProject());
        SubMonitor progress = SubMonitor.convert(monitor, "Cleaning PsyC output", folders.size());
        ProblemMarkers.removeAll(getProject());
        for (IContainer folder : folders) {
            progress.split(1).checkCanceled();
            update(folder, Map.of(), TactusBuilder::remove);
        }
    }

    private static void buildFolder(IContainer folder, IProgressMonitor monitor) throws CoreException {
        Map<Path, IFile> programs = Folders.programsIn(folder);
        Pipeline pipeline = new Pipeline(Settings.DEFAULT, TextFiles::read, monitor::isCanceled);
        ApplicationFiles files = new ApplicationFiles(List.copyOf(programs.keySet()));
        update(folder, programs, output -> programs.isEmpty() ? remove(output) : pipeline.build(files, output));
    }

    private static List<Diagnostic> remove(Path output) {
        try {
            new OutputFolder(output).clean();
            return List.of();
        } catch (DiagnosticException e) {
            return List.of(e.diagnostic());
        }
    }

    /** Does some work on the output folder on disk, and brings the workspace up to date with it. */
    private static void update(IContainer folder, Map<Path, IFile> programs, Function<Path, List<Diagnostic>> work)
            throws CoreException {
        IFolder output = folder.getFolder(IPath.fromPortableString(ApplicationFiles.OUTPUT_FOLDER));
        if (output.getLocation() == null) {
            return;
        }
        Path location = output.getLocation().toPath();
        ProblemMarkers.replace(folder, programs, work.apply(location));
        output.refreshLocal(IResource.DEPTH_ONE, null);
        // Eclipse warns before a derived file is edited.
        for (String name : new OutputFolder(location).generatedNames()) {
            IFile file = output.getFile(name);
            if (file.exists() && !file.isDerived()) {
                file.setDerived(true, null);
            }
        }
    }
}
