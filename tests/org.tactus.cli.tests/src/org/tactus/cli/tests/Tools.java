package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tactus.cli.Main;

/** Runs Tactus and the C tools. */
final class Tools {
    static final Path ROOT = Path.of(System.getProperty("tactus.root"));
    static final int PROGRAMS = Integer.getInteger("tactus.programs");
    static final long SEED = Long.getLong("tactus.seed");
    static final String CC = System.getenv().getOrDefault("CC", "cc");
    /** What all generated C in these tests is compiled with. */
    static final String STRICT =
            "-std=c99 -Wall -Wextra -pedantic -Werror -O1 -fsanitize=address,undefined -fno-sanitize-recover=all";

    private Tools() {}

    /** The first draws of Java's generator are alike for seeds that are close. */
    static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    static Result tactus(Object... arguments) {
        return tactusWithFlags(STRICT, arguments);
    }

    static Result tactusWithFlags(String flags, Object... arguments) {
        return tactusIn(Map.of("CC", CC, "CFLAGS", flags), arguments);
    }

    static Result tactusIn(Map<String, String> environment, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words(arguments).toArray(String[]::new), out, err, environment);
        return new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Simulates and runs, checks that both print the same, and returns that. */
    static Result agreed(Object... arguments) {
        Result simulated = tactus("simulate", Arrays.asList(arguments));
        Result run = tactus("run", Arrays.asList(arguments));
        assertEquals(simulated.output(), run.output());
        return simulated;
    }

    static Result execute(Path folder, Object... command) {
        try {
            Path errors = Files.createTempFile(folder, ".errors", "");
            Process process = new ProcessBuilder(words(command))
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Result result = new Result(process.waitFor(), out, Files.readString(errors));
            Files.delete(errors);
            return result;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static void compile(Path folder, Object... arguments) {
        execute(folder, CC, List.of(STRICT.split(" ")), Arrays.asList(arguments))
                .output();
    }

    static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder);
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without what a build has left in it. */
    static Path copyExample(String name, Path into) throws IOException {
        Path examples = ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples.resolve(name))) {
            for (Path file : files.filter(
                            each -> !examples.relativize(each).toString().contains("src-gen"))
                    .toList()) {
                Files.copy(file, into.resolve(examples.relativize(file)));
            }
        }
        return into.resolve(name);
    }

    static String resource(String name) {
        try (InputStream in = Tools.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> words(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part ->
                        part instanceof List<?> list ? words(list.toArray()).stream() : Stream.of(part.toString()))
                .toList();
    }
}
