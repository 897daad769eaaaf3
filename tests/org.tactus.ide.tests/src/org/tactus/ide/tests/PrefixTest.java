package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Units;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.ide.Language;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Occurrence;

/** A text that is being typed is, at each keystroke, a prefix of a program. */
@Tag("slow")
class PrefixTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tactus.root"), "examples");

    static List<Path> examples() {
        return Units.sources(List.of(EXAMPLES));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyPrefixParsesValidatesAndCompletes(Path file) {
        String text = TextFiles.read(file).text();
        AtomicInteger proposals = new AtomicInteger();
        AtomicInteger errors = new AtomicInteger();
        int[] ends = endsOf(file, text);
        Arrays.stream(ends).parallel().forEach(end -> {
            try {
                Workspace workspace = new Workspace(
                        Map.of(file, text.substring(0, end)), List.of(file.getParent()), Settings.DEFAULT, () -> false);
                Snapshot snapshot = workspace.check(file);
                errors.addAndGet(snapshot.syntaxError().isPresent() ? 1 : 0);
                // There already, the services need not each change threads.
                proposals.addAndGet(DeepStack.call(() -> {
                    askEverything(snapshot, end);
                    return workspace.complete(file, end).isEmpty() ? 0 : 1;
                }));
            } catch (RuntimeException e) {
                throw new AssertionError("after " + end + " characters of " + file, e);
            }
        });
        assertTrue(
                errors.get() > ends.length / 10 && proposals.get() > ends.length / 10,
                errors + " errors, " + proposals + " proposals");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aTextWithSomeTokensCutOutIsServedToo(Path file) {
        List<String> tokens = Language.of(file).tokens(TextFiles.read(file).text()).stream()
                .map(Lexeme::text)
                .toList();
        Random random = new Random(Long.getLong("tactus.seed"));
        int wrong = 0;
        for (int i = 0; i < Integer.getInteger("tactus.programs"); i++) {
            int from = random.nextInt(tokens.size());
            String before = String.join("", tokens.subList(0, from));
            String text = before
                    + String.join(
                            "", tokens.subList(Math.min(tokens.size(), from + 1 + random.nextInt(6)), tokens.size()));
            Workspace workspace =
                    new Workspace(Map.of(file, text), List.of(file.getParent()), Settings.DEFAULT, () -> false);
            Snapshot snapshot = workspace.check(file);
            assertDoesNotThrow(() -> askEverything(snapshot, before.length()), text);
            assertDoesNotThrow(() -> workspace.complete(file, before.length()), text);
            wrong += snapshot.diagnostics().isEmpty() ? 0 : 1;
        }
        assertTrue(wrong > 0);
    }

    /** A system checks all that it imports each time, so of its prefixes only those within or after each word are tried. */
    private static int[] endsOf(Path file, String text) {
        if (Language.of(file) != Language.SYSTEM) {
            return IntStream.rangeClosed(0, text.length()).toArray();
        }
        return Language.SYSTEM.tokens(text).stream()
                .filter(token -> !token.isHidden())
                .flatMapToInt(token -> IntStream.of(token.offset() + 1, token.end()))
                .distinct()
                .toArray();
    }

    private static void askEverything(Snapshot snapshot, int end) {
        snapshot.outline();
        snapshot.folding();
        snapshot.highlights();
        snapshot.hints();
        snapshot.diagnostics().forEach(snapshot::fixes);
        snapshot.hover(Math.max(0, end - 1));
        snapshot.occurrences().stream()
                .filter(Occurrence::isDeclaration)
                .forEach(name -> snapshot.hover(name.place().offset()));
    }

    @Test
    void aTextWithFunctionsIsServedToo(@TempDir Path folder) throws IOException {
        Path functions = EXAMPLES.resolveSibling("tests/org.tactus.cli.tests/src/org/tactus/cli/tests/functions.txt");
        Path file = Files.writeString(
                folder.resolve("functions.psy"), Files.readString(functions).split("----")[0]);
        aTextWithSomeTokensCutOutIsServedToo(file);
    }
}
