package org.tactus.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that is written under a temporary name, so that nobody sees a half-written file under the real name. */
public final class PendingFile implements Closeable {
    private final Path target;
    private final Path temporary;
    private final Writer writer;

    public PendingFile(Path target) throws IOException {
        this.target = target;
        this.temporary = target.resolveSibling("." + target.getFileName() + ".tactus-part");
        Files.deleteIfExists(temporary);
        this.writer = Files.newBufferedWriter(temporary, StandardOpenOption.CREATE_NEW);
    }

    public static void write(Path target, String text) throws IOException {
        try (PendingFile file = new PendingFile(target)) {
            file.writer.write(text);
            file.commit();
        }
    }

    static void write(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = new PendingFile(target)) {
            Files.write(file.temporary, bytes);
            file.commit();
        }
    }

    /** Replaces a file, and keeps its permissions. */
    static void replace(Path target, byte[] bytes) throws IOException {
        try (PendingFile file = new PendingFile(target)) {
            Files.write(file.temporary, bytes);
            if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file.temporary, Files.getPosixFilePermissions(target));
            }
            file.commit();
        }
    }

    public Writer writer() {
        return writer;
    }

    public void commit() throws IOException {
        writer.close();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Closes the file, and discards its contents unless they were committed. */
    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
