package org.tactus.ui.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.ui.Resources;

/** Handles the Simulate, Run and Analyze commands. Simulate and Run first ask for the end and the inputs. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IResource selected =
                Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class);
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        IResource resource =
                selected != null && !(HandlerUtil.getActivePart(event) instanceof IEditorPart) || editor == null
                        ? selected
                        : ResourceUtil.getFile(editor.getEditorInput());
        Shell shell = HandlerUtil.getActiveShell(event);
        List<Path> files =
                resource == null || resource.getLocation() == null ? List.of() : programOf(Resources.pathOf(resource));
        if (files.isEmpty()) {
            MessageDialog.openInformation(
                    shell, "Tactus", "Open or select a .psy, .argos or .tsys file, or the folder of a program.");
            return null;
        }
        String command = event.getCommand().getId().replaceFirst(".*\\.", "");
        RunDialog dialog = command.equals("analyze") ? null : new RunDialog(shell, command, files.get(0));
        if ((dialog == null || dialog.open() == Window.OK)
                && IDE.saveAllEditors(new IResource[] {resource.getWorkspace().getRoot()}, true)) {
            RunRequest.Mode mode = RunRequest.Mode.valueOf(command.toUpperCase(Locale.ROOT));
            RunRequest request = dialog == null
                    ? new RunRequest(mode, files, null, null)
                    : new RunRequest(mode, files, dialog.until(), dialog.inputs());
            new RunJob(command + " " + resource.getName(), request).start();
        }
        return null;
    }

    /**
     * Returns the files of the program at a path. An Argos or system file is itself the program. Otherwise the program
     * is the folder's PsyC application, or else the folder's only Argos file.
     */
    private static List<Path> programOf(Path path) {
        if (Unit.alone(path).isPresent()) {
            return List.of(path);
        }
        Path folder = Files.isDirectory(path) ? path : path.getParent();
        List<Path> psyc = Units.filesIn(folder, ApplicationFiles::isProgram);
        List<Path> argos = Units.filesIn(folder, ArgosUnit::isProgram);
        return !psyc.isEmpty() ? psyc : argos.size() == 1 ? argos : List.of();
    }
}
