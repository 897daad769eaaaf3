package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.ide.Refusal;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.EditedText;

/** Sirius can undo a reload, which brings back a document whose texts are older than the files. */
class StaleTextTest {
    private static final String TEXT = "program P { automaton A { initial state S; } }\n";
    private static final String NOTE = "// Saved in the text editor.\n";

    @TempDir
    Path folder;

    private static ChangeDescription rename(Opened opened, String id, String name) {
        ChangeRecorder recorder = new ChangeRecorder(opened.resource);
        opened.use("relabel", id, name);
        return recorder.endRecording();
    }

    /** Returns the document from before the reload. */
    private static Document reload(Opened opened) throws IOException {
        Document before = opened.resource.document();
        opened.resource.unload();
        opened.resource.load(null);
        return before;
    }

    private static void bringBack(Opened opened, Document document) {
        opened.resource.getContents().set(0, document);
    }

    private static String annotate(Path file) throws IOException {
        return Files.readString(Files.writeString(file, Files.readString(file) + NOTE));
    }

    private static void assertRefused(Opened opened) {
        assertTrue(assertThrows(IOException.class, opened::saved).getMessage().contains("is not saved"));
    }

    @Test
    void undoingAReloadLosesNothingAndRedoMendsIt() throws IOException {
        Opened opened = Opened.of(folder, TEXT);
        ChangeDescription rename = rename(opened, "State.P.A.S", "T");
        opened.saved();
        String theirs = annotate(opened.file);
        Document old = reload(opened);
        Document fresh = opened.resource.document();
        bringBack(opened, old);
        assertRefused(opened);
        rename.applyAndReverse();
        assertRefused(opened);
        assertThrows(IOException.class, () -> opened.resource.save(new ByteArrayOutputStream(), null));
        assertEquals(theirs, Files.readString(opened.file));

        rename.applyAndReverse();
        bringBack(opened, fresh);
        assertEquals(
                theirs.replace(" T;", " U;"),
                opened.use("relabel", "State.P.A.T", "U").saved());
    }

    @Test
    void anOldDocumentWithoutEditsTakesNoTool() throws IOException {
        Opened opened = Opened.of(folder, TEXT);
        String theirs = annotate(opened.file);
        bringBack(opened, reload(opened));
        assertThrows(Refusal.class, () -> opened.use("addProgram", "/"));
        assertRefused(opened);
        assertEquals(theirs, Files.readString(opened.file));
    }

    @Test
    void anOldEditOfAHeaderIsNotWritten() throws IOException {
        Path header = Files.writeString(folder.resolve("c.psyh"), "source ms; clock c = 2 * ms;\n");
        Opened opened = Opened.of(folder, "#include \"c.psyh\"\nagent A { body start { advance 1 with c; } }\n");
        ChangeDescription rename = rename(opened, "Clock.c", "fast");
        String own = opened.saved();
        String theirs = annotate(header);
        Document old = reload(opened);
        // The new document learns what the header holds, and the old one must not profit from that.
        rename(opened, "Clock.fast", "quick").applyAndReverse();
        bringBack(opened, old);
        assertEquals(own, opened.saved());
        rename.applyAndReverse();
        assertRefused(opened);
        assertEquals(List.of(own, theirs), List.of(Files.readString(opened.file), Files.readString(header)));
    }

    @Test
    void anOldEditInANewDocumentIsNotWritten() throws IOException {
        Opened opened = Opened.of(folder, TEXT).use("relabel", "State.P.A.S", "T");
        EditedText edit = opened.resource.document().getEdits().get(0);
        opened.saved();
        String theirs = annotate(opened.file);
        Document old = reload(opened);
        opened.resource.document().getEdits().add(EcoreUtil.copy(edit));
        assertRefused(opened);
        bringBack(opened, EcoreUtil.copy(old));
        assertRefused(opened);
        assertEquals(theirs, Files.readString(opened.file));
    }

    @Test
    void undoGoesPastAReloadThatChangedNothing() throws IOException {
        Opened opened = Opened.of(folder, TEXT);
        ChangeDescription rename = rename(opened, "State.P.A.S", "T");
        opened.saved();
        bringBack(opened, reload(opened));
        rename.applyAndReverse();
        assertEquals(TEXT, opened.saved());
    }
}
