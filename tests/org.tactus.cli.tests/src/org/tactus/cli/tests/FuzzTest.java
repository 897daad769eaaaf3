package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.cli.Main;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.io.TextFiles;
import org.tactus.run.StoppableStream;

/** Whatever is done to an example, each command ends, and says with a code what it refuses. */
@Tag("slow")
class FuzzTest {
    /** Only to turn a hang into a failure. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final int OUTPUT_BYTES = 200_000;

    private static final String MACROS =
            """
            #include <asterios.h>
            #pragma once
            #define JOIN(a, b) a ## b
            #define TEXT(x) #x
            #define CALL(f, ...) f(1, ## __VA_ARGS__)
            #define PERIOD (2 * (3 + 4))
            #if defined(PERIOD) && (PERIOD << 2) / 7 % 3 > 1 || 'a' == 97 ? !0 : ~1
            clock JOIN(c, 1) = PERIOD * ast_realtime_ms;
            #elif 0x10u - 1
            #error never
            #else
            #undef PERIOD
            #endif
            #ifndef __PSY__
            #warning no
            #endif
            agent A { body start { CALL(show, TEXT(a "b" c), __LINE__); advance 1 with c1; } }
            """;

    @TempDir
    Path folder;

    private final List<String> faults = new ArrayList<>();
    private int imports;

    @ParameterizedTest
    @ValueSource(strings = {".psy", ".psyh", ".argos", ".tsys", ".targos", ".amxmi", ".csv", ".settings", ".c", ".h"})
    void noMutantCrashesOrHangs(String suffix) throws IOException {
        List<Path> files = corpus(suffix);
        Mutator mutator = new Mutator(
                Tools.random(Tools.SEED),
                files.stream().map(file -> TextFiles.read(file).text()).toList());
        // Most mutants of XML are not well formed, and cost little.
        int rounds = Tools.PROGRAMS * (suffix.equals(".amxmi") ? 10 : Math.min(files.size(), 3));
        int accepted = 0;
        for (int round = 0; round < rounds; round++) {
            Path file = files.get(round % files.size());
            String original = Files.readString(file);
            String mutant = mutator.mutate(original);
            Files.write(file, mutant.getBytes(StandardCharsets.UTF_8));
            accepted += assertTimeoutPreemptively(PATIENCE, () -> tryOut(file, suffix), mutant) ? 1 : 0;
            Files.writeString(file, original);
        }
        assertEquals("", String.join("\n", faults));
        assertTrue(accepted > 0 && accepted < rounds, accepted + " of " + rounds + " mutants are accepted");
    }

    private List<Path> corpus(String suffix) throws IOException {
        for (File example : Tools.ROOT.resolve("examples").toFile().listFiles()) {
            Tools.copyExample(example.getName(), folder);
        }
        Tools.write(folder, "gate.targos", ImportTest.GATE);
        Tools.write(folder, "cruise.amxmi", AmaltheaCase.CRUISE);
        Tools.write(folder.resolve("macros"), "macros.psy", "#include \"macros.psyh\"\n");
        Tools.write(folder.resolve("macros"), "macros.psyh", MACROS);
        assertEquals(0, Tools.tactus("check", folder.resolve("macros")).status());
        if (suffix.matches("\\.[ch]")) {
            return hostCorpus(suffix);
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }

    private List<Path> hostCorpus(String suffix) {
        String[] parts = Tools.resource("macros.txt").split("----");
        Path forms = Tools.write(folder.resolve("forms"), "language.c", Tools.resource("language.c"));
        Tools.write(folder.resolve("forms"), "p.psy", HostReaderTest.REPORTER);
        Path header = Tools.write(folder.resolve("uses"), "defs.h", parts[0]);
        Tools.write(
                folder.resolve("uses"),
                "p.psy",
                """
                #include "defs.h"
                #define OUT(...) out += (__VA_ARGS__)
                source ms; temporal int out with ms;
                agent A { display out : all; body start { %s advance 1000 with ms; } }
                """
                        .formatted(parts[1]));
        // A mutant of C costs little, so each file counts three times.
        return Collections.nCopies(3, suffix.equals(".c") ? forms : header);
    }

    /** Whether the mutant is accepted. */
    private boolean tryOut(Path file, String suffix) {
        if (suffix.matches("\\.[ch]")) {
            return run(file, "simulate", file.getParent(), "--until", 30) & run(file, "build", file.getParent());
        }
        Path example = folder.resolve(folder.relativize(file).getName(0));
        if (suffix.equals(".targos")) {
            return run(file, "import", file);
        }
        if (suffix.equals(".amxmi")) {
            return tryImport(file);
        }
        if (suffix.equals(".csv")) {
            Path program = example.resolve(example.getFileName() + ".argos");
            return run(file, "simulate", Files.exists(program) ? program : example, "--until", 200, "--inputs", file);
        }
        Path program = suffix.matches(".argos|.tsys")
                ? file
                : Files.exists(file.resolveSibling(example.getFileName() + ".psy")) ? file : example;
        run(file, "format", "--check", program);
        boolean isRight = run(file, "check", program);
        if (isRight) {
            Path output = folder.resolve("src-gen");
            run(file, "build", program, "-o", output);
            new OutputFolder(output).clean();
            run(file, "simulate", program, "--until", suffix.equals(".tsys") ? "6" : "200");
            run(file, "diagram", program);
        }
        return isRight;
    }

    /** Whatever the import accepts must be right as PsyC. */
    private boolean tryImport(Path file) {
        Path output = folder.resolve("imported" + imports++);
        boolean isAccepted = run(file, "import", file, "-o", output);
        if (isAccepted && !run(file, "check", output.resolve("cruise.psy"))) {
            faults.add("the result is wrong:\n" + TextFiles.read(file).text());
        }
        if (isAccepted) {
            run(file, "check", output.resolve("cruise.tsys"));
        }
        return isAccepted;
    }

    private boolean run(Path mutant, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.concat(Stream.of(arguments), Stream.of("--debug"))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = Main.run(words, new StoppableStream(out, () -> out.size() > OUTPUT_BYTES), err, Map.of());
        String said = err.toString(StandardCharsets.UTF_8);
        boolean isSilent = status != 0 && said.isEmpty() && out.size() == 0;
        if (isSilent || said.contains("tactus: internal error") || said.contains("tactus: out of memory")) {
            faults.add(words[0] + ": " + said.lines().limit(8).toList() + "\n"
                    + TextFiles.read(mutant).text());
        }
        return status == 0;
    }
}
