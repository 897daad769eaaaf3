package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.scene.Arrangement;
import org.tactus.diagram.scene.Scene;
import org.tactus.ide.Checked;
import org.tactus.ide.Settings;
import org.tactus.ide.editing.Workspace;

/** Checked programs to draw. */
final class Examples {
    static final Path ROOT = Path.of(System.getProperty("tactus.root"));
    static final Path FOLDER = ROOT.resolve("examples");

    private Examples() {}

    static Checked check(Path file, String text) {
        Checked checked = new Workspace(Map.of(file, text), List.of(), Settings.DEFAULT, () -> false)
                .check(file)
                .checked();
        assertTrue(checked.program().isPresent(), checked.diagnostics().toString());
        return checked;
    }

    static Checked check(String text) {
        return check(ROOT.resolve(text.contains("program ") ? "unsaved.argos" : "unsaved.psy"), text);
    }

    static Scene scene(Kind kind, Checked checked, String... toggled) {
        return Arrangement.of(Graphs.of(kind, checked, null), Set.of(toggled), checked.subject(), () -> false);
    }
}
