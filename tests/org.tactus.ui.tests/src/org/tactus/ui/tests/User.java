package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.tactus.ui.editor.TactusEditor;

/** Works the workbench's widgets, as a person would. */
final class User {
    /** What is done in a dialog. */
    interface Visit {
        void in(Shell dialog) throws Exception;
    }

    private User() {}

    static TactusEditor open(IFile file, String atText) throws CoreException {
        TactusEditor editor = (TactusEditor) IDE.openEditor(Workspace.page(), file);
        editor.selectAndReveal(editor.viewer().getDocument().get().indexOf(atText), 0);
        editor.setFocus();
        return editor;
    }

    static String textOf(TactusEditor editor) {
        return editor.viewer().getDocument().get();
    }

    static void command(String id) throws Exception {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    }

    static <T extends Control> List<T> all(Control root, Class<T> kind) {
        Stream<T> inner = root instanceof Composite composite
                ? Arrays.stream(composite.getChildren()).flatMap(child -> all(child, kind).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(kind::isInstance).map(kind::cast), inner)
                .toList();
    }

    static Button button(Shell dialog, String label) {
        return all(dialog, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    static void press(Shell dialog, String label) {
        assertTrue(button(dialog, label).isEnabled(), label);
        button(dialog, label).notifyListeners(SWT.Selection, new Event());
    }

    /** Waits for a list of proposals that has one, and takes it. Returns all that it had. */
    static List<String> choose(String label) throws Exception {
        Supplier<Optional<TableItem>> wanted =
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getParent() != null)
                        .flatMap(shell -> all(shell, Table.class).stream())
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(item -> item.getText().startsWith(label))
                        .findFirst();
        Workspace.await(label + " is proposed", () -> wanted.get().isPresent());
        Table table = wanted.get().orElseThrow().getParent();
        List<String> labels =
                Arrays.stream(table.getItems()).map(TableItem::getText).toList();
        table.setSelection(wanted.get().orElseThrow());
        table.notifyListeners(SWT.DefaultSelection, new Event());
        return labels;
    }

    /** Does something that opens a modal dialog, and visits that. The dialog is closed if the visit fails. */
    static void inDialog(Callable<?> opening, Visit visit) throws Exception {
        Display display = Display.getCurrent();
        Set<Shell> before = Set.of(display.getShells());
        CompletableFuture<Void> visited = new CompletableFuture<>();
        display.timerExec(0, new Runnable() {
            @Override
            public void run() {
                Shell dialog = Arrays.stream(display.getShells())
                        .filter(shell ->
                                !before.contains(shell) && shell.isVisible() && shell.getDefaultButton() != null)
                        .findFirst()
                        .orElse(null);
                if (dialog == null) {
                    display.timerExec(visited.isDone() ? -1 : 20, this);
                    return;
                }
                try {
                    visit.in(dialog);
                    visited.complete(null);
                } catch (Exception | AssertionError e) {
                    visited.completeExceptionally(e);
                }
                if (!dialog.isDisposed()) {
                    dialog.close();
                }
            }
        });
        opening.call();
        visited.completeExceptionally(new AssertionError("no dialog opened"));
        visited.get();
    }

    static void inWizard(IWizardRegistry registry, String id, Object selected, Visit visit) throws Exception {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
        inDialog(() -> new WizardDialog(Workspace.page().getWorkbenchWindow().getShell(), wizard).open(), visit);
    }
}
