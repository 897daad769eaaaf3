package org.tactus.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ControlEnableState;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.tactus.compiler.Project;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Targets;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.settings.SettingValue;
import org.tactus.core.settings.SettingsFile;
import org.tactus.ui.Resources;

/** A form for the project's settings file. The form rewrites only the lines of the settings that were changed. */
public final class SettingsPage extends PropertyPage {
    private static final int TARGETS_PER_ROW = 4;
    private static final int LIST_HEIGHT = 44;

    private final Map<String, Button> targets = new LinkedHashMap<>();
    private final Map<SettingsFile.Key, Text> fields = new EnumMap<>(SettingsFile.Key.class);
    private Button strict;
    private IFile file;
    private SettingsFile saved;

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        file = Adapters.adapt(getElement(), IProject.class).getFile(SettingsFile.NAME);
        new Label(page, SWT.NONE)
                .setText("These are kept in " + SettingsFile.NAME + ", which the command line reads too.");
        Group group = new Group(page, SWT.NONE);
        group.setText("Targets (none: C, and timed automata where they fit)");
        GridLayoutFactory.swtDefaults().numColumns(TARGETS_PER_ROW).applyTo(group);
        GridDataFactory.fillDefaults().applyTo(group);
        Targets.names().forEach(target -> targets.put(target, box(group, target)));
        field(page, SettingsFile.Key.OUTPUT, "&Output folder (empty: src-gen beside each program):");
        field(page, SettingsFile.Key.INCLUDE, "&Include folders, one a line:");
        field(page, SettingsFile.Key.DEFINE, "De&fines, one NAME or NAME=VALUE a line:");
        field(page, SettingsFile.Key.SOURCE, "Further &C sources, one file or folder a line:");
        field(page, SettingsFile.Key.LIBRARY, "&Libraries, one name or file a line:");
        field(page, SettingsFile.Key.STAND_IN, "Stand-ins for &hardware in virtual time, one file or folder a line:");
        strict = box(page, "&Strict: every path through a body needs an advance");
        try {
            Path path = Resources.pathOf(file);
            SettingsFile text = new SettingsFile(
                    TextFiles.ifPresent(path, TextFiles::read).orElse(new SourceFile(path, SettingsFile.TEMPLATE)));
            show(text);
            saved = text;
        } catch (DiagnosticException e) {
            setErrorMessage("Mend line " + e.diagnostic().place().line() + " of " + SettingsFile.NAME + " first: "
                    + e.getMessage());
            ControlEnableState.disable(page);
        }
        return page;
    }

    private static Button box(Composite parent, String label) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        return box;
    }

    private void field(Composite page, SettingsFile.Key key, String label) {
        new Label(page, SWT.NONE).setText(label);
        Text field = new Text(page, key.repeats() ? SWT.BORDER | SWT.MULTI | SWT.V_SCROLL : SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, key.repeats() ? LIST_HEIGHT : SWT.DEFAULT)
                .applyTo(field);
        field.addModifyListener(event -> validate());
        fields.put(key, field);
    }

    private void show(SettingsFile text) {
        Settings settings = Project.of(text).settings();
        targets.forEach((target, box) -> box.setSelection(settings.targets().contains(target)));
        strict.setSelection(settings.strict());
        fields.forEach((key, field) -> field.setText(String.join("\n", texts(text, key))));
    }

    private static List<String> texts(SettingsFile text, SettingsFile.Key key) {
        return text.values(key).stream().map(SettingValue::text).toList();
    }

    private static List<String> filled(Stream<String> lines) {
        return lines.map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private SettingsFile edited() {
        SettingsFile text = saved;
        for (Map.Entry<SettingsFile.Key, Text> field : fields.entrySet()) {
            List<String> values = filled(field.getValue().getText().lines());
            if (!values.equals(filled(texts(saved, field.getKey()).stream()))) {
                text = text.with(field.getKey(), values);
            }
        }
        Settings before = Project.of(saved).settings();
        List<String> chosen = targets.keySet().stream()
                .filter(target -> targets.get(target).getSelection())
                .toList();
        if (!Set.copyOf(chosen).equals(before.targets())) {
            String names = String.join(", ", chosen);
            text = text.with(SettingsFile.Key.TARGETS, chosen.isEmpty() ? List.of() : List.of(names));
        }
        return strict.getSelection() == before.strict()
                ? text
                : text.with(SettingsFile.Key.STRICT, strict.getSelection() ? List.of("true") : List.of());
    }

    private void validate() {
        try {
            if (saved != null) {
                Project.of(edited());
                setErrorMessage(null);
                setValid(true);
            }
        } catch (DiagnosticException e) {
            setErrorMessage("'" + e.diagnostic().place().text() + "': " + e.getMessage());
            setValid(false);
        }
    }

    @Override
    protected void performDefaults() {
        if (saved != null) {
            show(new SettingsFile(new SourceFile(saved.file().path(), "")));
        }
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        if (saved == null || edited().equals(saved)) {
            return true;
        }
        try {
            SettingsFile text = edited();
            file.write(text.file().text().getBytes(StandardCharsets.UTF_8), false, false, true, null);
            saved = text;
            return true;
        } catch (CoreException e) {
            Resources.complain(e);
            return false;
        }
    }
}
