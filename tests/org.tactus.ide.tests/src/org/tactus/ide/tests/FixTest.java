package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Fix;

/** Each case is a program with [[what it has|||what the fix makes of that]]. The fix must leave no error. */
class FixTest {
    private static final Pattern CHANGE = Pattern.compile("\\[\\[(.*?)\\|\\|\\|(.*?)]]", Pattern.DOTALL);

    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = FixTest.class.getResourceAsStream("fixes.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
                    .skip(1)
                    .map(block -> block.split("\n", 2))
                    .flatMap(parts -> Stream.of(
                            Arguments.of(parts[0], parts[1]), Arguments.of(parts[0], parts[1].replace("\n", "\r\n"))));
        }
    }

    private static String side(String text, int group) {
        return CHANGE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(match.group(group)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void mendsTheProgram(String title, String text) {
        String name = text.contains("program ") ? "a.argos" : "a.psy";
        Sandbox box = new Sandbox(folder).write(name, side(text, 1));
        Snapshot snapshot = box.check();
        List<Fix> fixes = snapshot.diagnostics().stream()
                .flatMap(each -> snapshot.fixes(each).stream())
                .toList();
        box.apply(fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(snapshot.diagnostics() + " "
                        + fixes.stream().map(Fix::title).toList()))
                .edits());
        assertEquals(side(text, 2), box.read(name));
        assertEquals(
                List.of(),
                box.check().diagnostics().stream().filter(Diagnostic::isError).toList());
    }
}
