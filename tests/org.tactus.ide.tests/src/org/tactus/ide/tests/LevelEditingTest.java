package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.argos.syntax.ArgosTokens;

/** How an editor treats the word {@code level} of Argos. */
class LevelEditingTest {
    @TempDir
    Path folder;

    @Test
    void itIsAKeywordOnlyBetweenInputAndAName() {
        assertEquals(
                "NAME NAME KEYWORD NAME KEYWORD NAME",
                ArgosTokens.of("input level; input level, x; input level level; input level on; level -> S").stream()
                        .filter(token -> token.text().equals("level"))
                        .map(token -> token.kind().name())
                        .collect(Collectors.joining(" ")));
    }

    private List<String> keywords(String ports) {
        Sandbox box =
                new Sandbox(folder).write("a.argos", "program P { " + ports + " automaton A { initial state S; } }");
        return box.workspace().complete(box.file, box.offset).stream()
                .filter(entry -> entry.getKind().equals(ContentAssistEntry.KIND_KEYWORD))
                .map(ContentAssistEntry::getProposal)
                .toList();
    }

    @Test
    void itIsOfferedForInputsOnly() {
        assertEquals(List.of("level"), keywords("input ^^;"));
        assertEquals(List.of(), keywords("output ^^;"));
    }
}
