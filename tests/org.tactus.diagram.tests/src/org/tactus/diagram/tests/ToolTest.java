package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.ide.Refusal;

/** Runs the cases of tools.txt, with both kinds of line end. */
class ToolTest {
    private static final Pattern CHANGE = Pattern.compile("\\[\\[(.*?)\\|\\|\\|(.*?)]](?!])", Pattern.DOTALL);

    @TempDir
    Path folder;

    static Stream<String[]> blocks() throws IOException {
        try (InputStream in = ToolTest.class.getResourceAsStream("tools.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
                    .skip(1)
                    .map(block -> block.replaceFirst("]]\n$", "]]").split("\n", 2));
        }
    }

    static Stream<Arguments> cases() throws IOException {
        return blocks().flatMap(parts -> Stream.of(
                        Arguments.of(parts[0], parts[1]), Arguments.of(parts[0], parts[1].replace("\n", "\r\n"))))
                // Without a line end, a file does not tell which kind it wants.
                .filter(each ->
                        CHANGE.matcher((String) each.get()[1]).replaceAll("$1").contains("\n")
                                || !((String) each.get()[1]).contains("\r"));
    }

    private static String side(String text, int group) {
        return CHANGE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(match.group(group)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void changesOnlyWhatItMust(String head, String text) throws IOException {
        String[] sides = head.split(" => ");
        String[] call = sides[0].split(" \\| ");
        Opened opened = Opened.of(folder, side(text, 1));
        List<String> before = opened.shown();
        ChangeRecorder recorder = new ChangeRecorder(opened.resource);
        Runnable tool = () -> opened.use(call[0], call[1], Arrays.copyOfRange(call, 2, call.length));
        if (sides.length > 1) {
            String why = assertThrows(Refusal.class, tool::run).getMessage();
            assertTrue(why.contains(sides[1]), why);
        } else {
            tool.run();
        }
        ChangeDescription change = recorder.endRecording();
        assertEquals(side(text, 1), Files.readString(opened.file), "nothing is written before a save");
        assertEquals(side(text, 2), opened.saved());
        assertEquals(new Opened(opened.file).shown(), opened.shown(), "the diagram shows what the file would give");

        List<String> after = opened.shown();
        change.applyAndReverse();
        assertEquals(before, opened.shown(), "undone");
        assertEquals(side(text, 1), opened.saved(), "undone");
        change.applyAndReverse();
        assertEquals(after, opened.shown(), "redone");
        assertEquals(side(text, 2), opened.saved(), "redone");
    }
}
