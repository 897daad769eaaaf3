package org.tactus.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.DiagnosticException;

/** Remembers how some files and folders stood on disk, to tell later whether any has changed, come or gone. */
final class DiskState {
    private final Map<Path, Object> stamps = new ConcurrentHashMap<>();

    /** Notes a path. Call this before reading the file, so that no change is missed. */
    void note(Path path) {
        stamps.computeIfAbsent(path, DiskState::stampOf);
    }

    boolean hasChanged() {
        return stamps.entrySet().stream()
                .anyMatch(each -> !stampOf(each.getKey()).equals(each.getValue()));
    }

    private static Object stampOf(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.isDirectory()
                    ? Units.filesIn(path, name -> ApplicationFiles.isHostFile(name) || ApplicationFiles.isProgram(name))
                    : Arrays.asList(file.size(), file.lastModifiedTime(), file.fileKey());
        } catch (IOException | DiagnosticException e) {
            return "missing";
        }
    }
}
