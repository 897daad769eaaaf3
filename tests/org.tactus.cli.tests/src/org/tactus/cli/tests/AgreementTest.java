package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random programs the simulator, the compiled C and the reference print one trace. */
class AgreementTest {
    @TempDir
    static Path objects;

    @TempDir
    Path folder;

    /** The runtime is the same for every program, so it is compiled once. */
    @BeforeAll
    static void compileRuntime() {
        Tools.tactus("build", Tools.write(objects, "empty.psy", ""), "-o", objects)
                .output();
        Tools.write(objects, "late.c", Tools.resource("late.c"));
        Tools.compile(objects, "-c", "tactus_runtime.c", "tactus_value.c", "tactus_port_sim.c", "late.c");
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Tools.PROGRAMS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allThreeAgree(long seed) {
        Model model = ModelGenerator.generate(seed);
        Reference reference = new Reference(model);
        Path program = Tools.write(folder, "random.psy", model.text());
        Tools.write(folder, "inputs.csv", model.inputsText());
        List<Object> options = List.of("--until", ModelGenerator.UNTIL, "--inputs", folder.resolve("inputs.csv"));
        String about = "seed " + seed + "\n" + model.text();

        Result simulated = Tools.tactus("simulate", program, options);
        Tools.tactus("build", program, "-o", folder).output();
        Tools.compile(folder, "-c", "random_psy.c");
        Result compiled = link("sim", options, "tactus_value.o", "tactus_port_sim.o");
        for (Result result : List.of(simulated, compiled)) {
            assertEquals(reference.trace(), result.out(), about + result.err());
            assertEquals(reference.overflowed(), result.err().contains("[psyc.stream.overflow]"), about + result.err());
            assertEquals(reference.overflowed() ? 1 : 0, result.status(), about + result.err());
        }
        if (model.inputs().stream().allMatch(row -> row.value() != null)) {
            List<String> samples = reference
                    .trace()
                    .lines()
                    .filter(row -> row.contains(",sample,"))
                    .toList();
            assertEquals(
                    samples, link("late", options, "late.o").output().lines().toList(), about);
        }
    }

    private Result link(String name, List<Object> options, String... port) {
        Tools.compile(
                folder,
                "-o",
                name,
                "random_psy.o",
                objects.resolve("tactus_runtime.o"),
                Arrays.stream(port).map(objects::resolve).toList());
        return Tools.execute(folder, folder.resolve(name), options);
    }

    @Test
    void theProgramsUseTheWholeLanguage() {
        String all = LongStream.range(0, 60)
                .mapToObj(seed -> ModelGenerator.generate(seed).text())
                .collect(Collectors.joining());
        for (String part : List.of(
                "source crank",
                "+ 2;",
                "$[4]",
                "while (",
                "for (",
                "switch (",
                "push(",
                "pop(",
                "continue;",
                "endbody;",
                "jump ")) {
            assertTrue(all.contains(part), part);
        }
    }
}
