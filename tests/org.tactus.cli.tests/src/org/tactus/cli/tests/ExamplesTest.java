package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;

/** Every example that has generated C prints the same trace in the simulator and under {@code run}. */
@Tag("slow")
class ExamplesTest {
    /** An Argos program counts its own units of time, and the other examples have a tick of known length. */
    private static final String INSTANTS = "400";

    static List<Unit> examples() {
        return Units.below(Tools.ROOT.resolve("examples"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAsItIsSimulated(Unit example) {
        List<Object> arguments = new ArrayList<>(example.files());
        arguments.addAll(List.of("--until", example instanceof ArgosUnit ? INSTANTS : "1s"));
        Path inputs = example.folder().resolve("inputs.csv");
        boolean isMain = !(example instanceof ArgosUnit)
                || example.files().get(0).endsWith(example.folder().getFileName() + ".argos");
        if (Files.exists(inputs) && isMain) {
            arguments.addAll(List.of("--inputs", inputs));
        }
        Result simulated = Tools.tactus("simulate", arguments);
        Result run = Tools.tactusWithFlags("", "run", arguments);
        assertFalse(simulated.err().contains("[sim."), simulated.err());
        if (example instanceof SystemUnit
                && Systems.model(example.files().get(0)).coSimulation() != null) {
            assertTrue(run.status() == 2 && run.err().contains("use 'tactus simulate'"), run.err());
            assertEquals(0, simulated.status(), simulated.err());
        } else {
            assertEquals(run.output(), simulated.output());
            assertEquals(run.err(), simulated.err());
            assertTrue(example instanceof ArgosUnit && !arguments.contains(inputs)
                    || simulated.out().lines().count() > 2);
        }
    }
}
