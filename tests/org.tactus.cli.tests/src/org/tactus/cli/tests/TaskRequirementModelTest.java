package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.core.io.TextFiles;

/** What the timed automata say about the requirements on chains of actors. */
class TaskRequirementModelTest {
    @Test
    void theModelNamesEachRequirementThatHasNoObserver(@TempDir Path folder) {
        Path system = Systems.write(
                folder,
                """
                node n; state sensor raw; signal x, y;
                actor A on n { period 10 ms; execution 1 ms; do { x = raw; } }
                actor B on n { period 10 ms; execution 1 ms; do { y = x; } }
                require max_age(A, B) <= 20 ms; require max_reaction(A, B) <= 30 ms;
                """);
        Tools.tactus("build", system, "--target", "uppaal", "-o", folder).output();
        String model = TextFiles.read(folder.resolve("s_system.xml")).text();
        assertTrue(model.contains("max_age(A, B) &lt;= 20 ms has no observer"), model);
        assertTrue(model.contains("max_reaction(A, B) &lt;= 30 ms has no observer"), model);
    }
}
