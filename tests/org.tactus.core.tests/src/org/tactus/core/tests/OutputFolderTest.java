package org.tactus.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.io.OutputFolder;

class OutputFolderTest {
    @TempDir
    Path root;

    private Path folder() {
        return root.resolve("src-gen");
    }

    private void update(Map<String, String> files) {
        new OutputFolder(folder()).update(files);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void removesItsStaleFilesAndNoOthers() throws IOException {
        update(Map.of("a.c", "a", "b.c", "b"));
        Files.writeString(folder().resolve("mine.c"), "mine");
        update(Map.of("a.c", "new"));
        assertEquals(List.of(OutputFolder.MANIFEST, "a.c", "mine.c"), names());
        assertEquals("new", Files.readString(folder().resolve("a.c")));
    }

    @Test
    void writesNothingWhenAUsersFileIsInTheWay() throws IOException {
        Files.createDirectories(folder());
        Files.writeString(folder().resolve("b.c"), "mine");
        DiagnosticException refusal =
                assertThrows(DiagnosticException.class, () -> update(Map.of("a.c", "a", "b.c", "b")));
        assertEquals("output.conflict", refusal.diagnostic().code());
        assertEquals(
                folder().resolve("b.c"), refusal.diagnostic().place().file().path());
        assertEquals(List.of("b.c"), names());
        assertEquals("mine", Files.readString(folder().resolve("b.c")));
    }

    @Test
    void keepsAGeneratedFileThatWasEdited() throws IOException {
        update(Map.of("a.c", "a", "b.c", "b"));
        Files.writeString(folder().resolve("a.c"), "edited");
        assertThrows(DiagnosticException.class, () -> update(Map.of("a.c", "new")));
        new OutputFolder(folder()).clean();
        assertEquals(List.of("a.c"), names());
        assertEquals("edited", Files.readString(folder().resolve("a.c")));
    }

    @Test
    void changedLineEndsAreNoEdit() throws IOException {
        update(Map.of("a.c", "a\nb\n"));
        Files.writeString(folder().resolve("a.c"), "a\r\nb\r\n");
        update(Map.of("a.c", "new\n"));
        assertEquals("new\n", Files.readString(folder().resolve("a.c")));
    }

    @Test
    void leavesAnUnchangedFileUntouched() throws IOException {
        update(Map.of("a.c", "a", "b.c", "b"));
        FileTime longAgo = FileTime.fromMillis(1000);
        Files.setLastModifiedTime(folder().resolve("a.c"), longAgo);
        update(Map.of("a.c", "a", "b.c", "new"));
        assertEquals(longAgo, Files.getLastModifiedTime(folder().resolve("a.c")));
    }

    @Test
    void aManifestCannotNameAFileOutside() throws IOException {
        update(Map.of("a.c", "same"));
        Path outside = Files.writeString(root.resolve("a.c"), "same");
        Path manifest = folder().resolve(OutputFolder.MANIFEST);
        Files.writeString(manifest, Files.readString(manifest).replace("a.c", "../a.c"));
        new OutputFolder(folder()).clean();
        assertTrue(Files.exists(outside));
    }

    @Test
    void cleanRemovesAFolderThatItLeavesEmpty() {
        update(Map.of("a.c", "a"));
        new OutputFolder(folder()).clean();
        assertFalse(Files.exists(folder()));
    }

    @Test
    void saysSoWhenItCannotWrite() throws IOException {
        Files.writeString(folder(), "a file");
        DiagnosticException refusal = assertThrows(DiagnosticException.class, () -> update(Map.of("a.c", "a")));
        assertEquals("output.unwritable", refusal.diagnostic().code());
    }
}
