package org.tactus.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** The one place where users' files are read and decoded. */
public final class TextFiles {
    private TextFiles() {}

    /** Reads and decodes a file. Throws a diagnostic when the file cannot be read. */
    public static SourceFile read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw Problem.LIMIT
                        .at(Place.of(path), "this file", Limits.FILE_BYTES + " bytes")
                        .toException();
            }
            Encoding encoding = Encoding.of(bytes);
            return new SourceFile(path, encoding.decode(bytes), encoding.charset());
        } catch (IOException e) {
            throw Problem.UNREADABLE.at(Place.of(path), reason(e)).toException();
        }
    }

    /**
     * Reads a file with the reader, or returns nothing when there is no such file. The reader must throw a diagnostic
     * for a file that it cannot read.
     */
    public static Optional<SourceFile> ifPresent(Path path, Function<Path, SourceFile> reader) {
        try {
            return Optional.of(reader.apply(path));
        } catch (DiagnosticException e) {
            if (Files.isRegularFile(path)) {
                throw e;
            }
            return Optional.empty();
        }
    }

    static String decode(byte[] bytes) {
        return Encoding.of(bytes).decode(bytes);
    }

    /**
     * Writes a new text to a file that was read, in the file's encoding. Throws a diagnostic instead of losing any of
     * the file's contents.
     */
    public static void rewrite(SourceFile file, String text) {
        try {
            replace(file.path().toRealPath(), replacement(file, text));
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED.at(Place.of(file.path()), reason(e)).toException();
        }
    }

    /** Gives a new or an existing file its bytes. A failure leaves the file as it was, and so do the same bytes. */
    public static void store(Path path, byte[] bytes) throws IOException {
        if (!Files.exists(path)) {
            Path folder = path.toAbsolutePath().getParent();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            PendingFile.write(path, bytes);
        } else if (Files.size(path) != bytes.length || !Arrays.equals(Files.readAllBytes(path), bytes)) {
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            replace(path.toRealPath(), bytes);
        }
    }

    private static void replace(Path real, byte[] bytes) throws IOException {
        if (FileIdentity.inodeOfHardLink(real).isPresent()) {
            overwrite(real, bytes);
        } else {
            PendingFile.replace(real, bytes);
        }
    }

    /**
     * Writes a file in place, because replacing the file would separate it from its hard links. The bytes past the old
     * end are written first, so that a full disk loses nothing.
     */
    private static void overwrite(Path path, byte[] bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            int kept = (int) Math.min(file.length(), bytes.length);
            try {
                file.seek(kept);
                file.write(bytes, kept, bytes.length - kept);
            } catch (IOException e) {
                file.setLength(kept);
                throw e;
            }
            file.seek(0);
            file.write(bytes, 0, kept);
            file.setLength(bytes.length);
        }
    }

    /** Returns the bytes that {@link #rewrite} would write. Throws a diagnostic if the file cannot be rewritten. */
    public static byte[] replacement(SourceFile file, String text) {
        try {
            byte[] bytes = Files.readAllBytes(file.path());
            Encoding encoding = Encoding.of(bytes);
            if (!Arrays.equals(encoding.encode(file.text()), bytes)) {
                throw new IOException(
                        "the file has changed since it was read, or has bytes that are not " + encoding.charset());
            }
            if (!Files.isWritable(file.path())) {
                throw new AccessDeniedException(file.path().toString());
            }
            return encoding.encode(text);
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED.at(Place.of(file.path()), reason(e)).toException();
        }
    }

    /** Returns why a file operation failed, without the path, which the diagnostic already shows. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return "a file is in the way of a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
    }
}
