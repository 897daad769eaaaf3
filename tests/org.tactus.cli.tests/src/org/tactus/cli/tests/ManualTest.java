package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The models, the sessions and the links of the manual. A model's fence is {@code LANGUAGE [FILE [CODE]]}: with a name, the
 * rest of its page can use it, and with a code it must have that error. In a session, "..." stands for any text.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\S*) ?(\\S*) ?(\\S*)\n(.*?)^```$");
    private static final Map<String, String> SUFFIXES = Map.of("psyc", ".psy", "argos", ".argos", "tsys", ".tsys");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> pages = Files.list(Tools.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Tools.ROOT.resolve("README.md"), Tools.ROOT.resolve("CONTRIBUTING.md")), pages)
                    .filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachModelChecksAndEachSessionPrintsWhatItShows(Path page) throws IOException {
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            String language = block.group(1);
            String text = block.group(4);
            if (SUFFIXES.containsKey(language)) {
                check(
                        block.group(2).isEmpty() ? "model" + SUFFIXES.get(language) : block.group(2),
                        text,
                        block.group(3));
            } else if (language.equals("console")) {
                Arrays.stream(text.split("(?m)^\\$ ")).skip(1).forEach(this::replay);
            } else {
                assertTrue(
                        language.matches("c|java")
                                || !Pattern.compile("(?m)(\\{|; })$")
                                        .matcher(text)
                                        .find(),
                        "a model without its language:\n" + text);
            }
        }
    }

    private void check(String name, String text, String code) throws IOException {
        for (MatchResult imported :
                Pattern.compile("import \"(.*)\"").matcher(text).results().toList()) {
            supply(imported.group(1));
        }
        Result result = Tools.tactus("check", Tools.write(folder, name, text));
        assertTrue(
                code.isEmpty() ? result.status() == 0 : result.err().contains("[" + code + "]"), text + result.err());
    }

    /** What the page has not shown comes from the examples. */
    private void supply(String name) throws IOException {
        try (Stream<Path> examples = Files.walk(Tools.ROOT.resolve("examples"))) {
            if (!Files.exists(folder.resolve(name))) {
                Files.copy(
                        examples.filter(file -> file.endsWith(name)).findFirst().orElseThrow(), folder.resolve(name));
            }
        }
    }

    private void replay(String exchange) {
        String[] parts = exchange.split("\n", 2);
        List<Object> arguments = Arrays.stream(parts[0].split(" "))
                .skip(1)
                .<Object>map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word)
                        : word.startsWith("examples/") ? Tools.ROOT.resolve(word) : word)
                .toList();
        Result result = Tools.tactus(arguments);
        String printed = (result.out() + result.err()).replace(folder + "/", "");
        String shown = Arrays.stream(parts[1].split("\\.\\.\\.\n?", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "(?s)", ""));
        assertTrue(printed.matches(shown), exchange + "but it prints\n" + printed);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                .matcher(BLOCK.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    link.group(2) == null
                            || Files.readAllLines(target).stream()
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w #-]", "")
                                            .replace(' ', '-'))
                                    .anyMatch(line -> line.matches("#+-" + link.group(2))),
                    link.group());
        }
    }

    @Test
    void theReadmeLeadsToEveryPageAndExample() throws IOException {
        String readme = Files.readString(Tools.ROOT.resolve("README.md"));
        Stream.concat(
                        pages().stream().filter(page -> !page.endsWith("README.md")),
                        Stream.of(Tools.ROOT.resolve("examples").toFile().listFiles())
                                .map(File::toPath))
                .forEach(
                        path -> assertTrue(readme.contains("](" + Tools.ROOT.relativize(path) + ")"), path.toString()));
    }
}
