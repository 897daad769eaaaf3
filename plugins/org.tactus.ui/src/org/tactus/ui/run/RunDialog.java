package org.tactus.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Units;

/** Asks for the end and the inputs of a run, and remembers the answers for each program. */
final class RunDialog extends Dialog {
    private static final int FIELD_WIDTH = 420;

    private final String command;
    private final Path program;
    private final IDialogSettings memory;
    private Text until;
    private Combo inputs;

    RunDialog(Shell parent, String command, Path program) {
        super(parent);
        this.command = command;
        this.program = program;
        this.memory = DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                        .getDialogSettings(),
                program.toString());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(command.equals("run") ? "Compile and Run" : "Simulate");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("&Until (a date such as 420, or a time such as 150ms):");
        until = new Text(area, SWT.BORDER);
        until.setText(Objects.requireNonNullElse(
                memory.get("until"), SystemUnit.isSystem(program.toString()) ? "1s" : "100"));
        until.selectAll();
        new Label(area, SWT.NONE).setText("&Inputs (a CSV file, or nothing):");
        inputs = new Combo(area, SWT.NONE);
        Units.filesIn(program.getParent(), name -> name.toLowerCase(Locale.ROOT).endsWith(".csv"))
                .forEach(file -> inputs.add(file.getFileName().toString()));
        inputs.setText(
                Objects.requireNonNullElse(memory.get("inputs"), inputs.indexOf("inputs.csv") < 0 ? "" : "inputs.csv"));
        List.of(until, inputs).forEach(GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT)::applyTo);
        return area;
    }

    @Override
    protected void okPressed() {
        memory.put("until", until.getText().strip());
        memory.put("inputs", inputs.getText().strip());
        super.okPressed();
    }

    String until() {
        return memory.get("until");
    }

    /** Returns the inputs file, or null when the user wants no inputs. */
    Path inputs() {
        String table = memory.get("inputs");
        return table.isEmpty() ? null : program.resolveSibling(table);
    }
}
