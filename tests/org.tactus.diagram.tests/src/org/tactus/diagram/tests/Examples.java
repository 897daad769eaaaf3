package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Settings;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.scene.Scene;
import org.tactus.ide.Workspace;

/** Checked programs to draw. */
final class Examples {
    static final Path ROOT = Path.of(System.getProperty("tactus.root"));
    static final Path FOLDER = ROOT.resolve("examples");

    private Examples() {}

    static CheckResult check(Path file, String text) {
        CheckResult checked = new Workspace(Map.of(file, text), List.of(), Settings.DEFAULT, () -> false)
                .check(file)
                .checked();
        assertTrue(checked.program().isPresent(), checked.diagnostics().toString());
        return checked;
    }

    static CheckResult check(String text) {
        return check(ROOT.resolve(text.contains("program ") ? "unsaved.argos" : "unsaved.psy"), text);
    }

    static Scene scene(Kind kind, CheckResult checked, String... toggled) {
        return Arrangement.of(Graphs.of(kind, checked, null), Set.of(toggled), checked.subject(), () -> false);
    }
}
