package org.tactus.cli.tests;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assertions;
import org.tactus.compiler.Units;

/** Builds FMUs, and has jnifmuapi step them and VDMCheck read them, through FmiDriver.java. */
final class Importer implements AutoCloseable {
    private final Process driver;
    private final BufferedReader answers;
    private final Path folder;

    Importer(Path folder) throws IOException {
        this.folder = folder;
        Path bundle = Tools.ROOT.resolve("tests/org.tactus.cli.tests");
        driver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        bundle.resolve("target/fmi") + "/*",
                        bundle.resolve("FmiDriver.java").toString())
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        answers = driver.inputReader();
    }

    /** The sanitizers cannot be loaded into a JVM. */
    static Path build(Path program, Path into) {
        Tools.tactusWithFlags(
                        "-std=c99 -Wall -Wextra -pedantic -Werror", "build", program, "--target", "fmu", "-o", into)
                .output();
        return Units.filesIn(into, name -> name.endsWith(".fmu")).get(0);
    }

    static String description(Path fmu) {
        try (ZipFile zip = new ZipFile(fmu.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("modelDescription.xml")).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String ask(Object... words) {
        try {
            driver.outputWriter()
                    .append(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining("\t", "", "\n")))
                    .flush();
            String answer = answers.readLine();
            return answer == null ? Assertions.fail(Files.readString(folder.resolve("errors"))) : answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What VDMCheck objects to, as a list. */
    String objections(String description) {
        return ask("check", Tools.write(folder, "checked.xml", description));
    }

    Instance instantiate(Path fmu) {
        String description = description(fmu);
        Map<String, List<String>> variables = Pattern.compile("name=\"(.*?)\" valueReference=\"(\\d+)\".*\\s*<(\\w+)")
                .matcher(description)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> List.of(found.group(3), found.group(2))));
        return new Instance(this, ask("new", fmu, description.replaceFirst("(?s).*guid=\"(.*?)\".*", "$1")), variables);
    }

    /** Its variables have their type and their reference. An answer is a status, and what was logged. */
    record Instance(Importer importer, String id, Map<String, List<String>> variables) {
        double get(String name) {
            return Double.parseDouble(importer.ask(
                    "get", id, variables.get(name).get(0), variables.get(name).get(1)));
        }

        String set(String name, double value) {
            return importer.ask(
                    "set", id, variables.get(name).get(0), variables.get(name).get(1), value);
        }

        String step(double time, double length) {
            return importer.ask("step", id, time, length);
        }

        /** One of save, restore and reset. */
        String call(String what) {
            return importer.ask(what, id);
        }
    }

    @Override
    public void close() {
        driver.destroyForcibly().onExit().join();
    }
}
