package org.tactus.ui;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tactus.core.io.FileIdentity;

/** Converts between the paths that the pipeline uses and the resources of the workspace. */
public final class Resources {
    private Resources() {}

    /** Returns the path of a resource, or null if the resource is not on a local disk. */
    public static Path pathOf(IResource resource) {
        return resource.getLocation() == null ? null : resource.getLocation().toPath();
    }

    /** Returns the workspace file at a path. A file of the preferred project wins; that project may be null. */
    public static Optional<IFile> fileAt(Path path, IProject preferred) {
        if (!path.isAbsolute()) {
            return Optional.empty();
        }
        return filesAt(FileIdentity.absolute(path), preferred).or(() -> pathsInProjects(path)
                .flatMap(each -> filesAt(each, preferred).stream())
                .findFirst());
    }

    private static Optional<IFile> filesAt(Path path, IProject preferred) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .min(Comparator.comparing(file -> !file.getProject().equals(preferred)));
    }

    /** Returns the paths under which the open projects know a file, after symbolic links have been resolved. */
    public static Stream<Path> pathsInProjects(Path path) {
        Path real = FileIdentity.real(path);
        return projectFolders().stream()
                .filter(folder -> real.startsWith(FileIdentity.real(folder)))
                .map(folder -> folder.resolve(FileIdentity.real(folder).relativize(real)));
    }

    /** Returns the folders of the open projects. */
    public static List<Path> projectFolders() {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .map(Resources::pathOf)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Creates a file and any missing folders above it. Fails if the file already exists. */
    public static IFile create(IFile file, byte[] bytes) throws CoreException {
        createFolder(file.getParent());
        file.create(new ByteArrayInputStream(bytes), false, null);
        return file;
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(false, true, null);
        }
    }

    /** Opens a file, in the workspace or not, and selects a range of it. */
    public static ITextEditor reveal(Path path, int offset, int length) throws CoreException {
        return reveal(path, offset, length, true);
    }

    /** Opens a file and selects a range. Unless {@code activate} is set, a workspace file does not take the focus. */
    public static ITextEditor reveal(Path path, int offset, int length, boolean activate) throws CoreException {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IFile file = fileAt(path, null).orElse(null);
        IEditorPart part = file == null
                ? IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()))
                : IDE.openEditor(page, file, activate);
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        if (editor == null) {
            throw new CoreException(Status.error(path.getFileName() + " does not open in a text editor."));
        }
        editor.selectAndReveal(offset, length);
        return editor;
    }

    /** Shows the user what went wrong. */
    public static void complain(CoreException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
}
