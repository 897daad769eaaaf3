package org.tactus.diagram.draw;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.PendingFile;
import org.tactus.core.io.TextFiles;

/** Saves a picture. It may replace an empty file or a picture that Tactus drew, but no other file. */
public final class SvgFile {
    private static final int HEAD_BYTES = 1024;

    private SvgFile() {}

    /** Writes the picture, or throws a diagnostic if the file cannot or must not be written. */
    public static void write(Path file, String svg) {
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOursOrEmpty(file)) {
                throw Problem.OUTPUT_CONFLICT
                        .at(Place.of(file), "this is not a picture that Tactus drew")
                        .toException();
            }
            Files.createDirectories(file.toAbsolutePath().getParent());
            PendingFile.write(file, svg);
        } catch (IOException e) {
            throw Problem.OUTPUT_FAILED.at(Place.of(file), TextFiles.reason(e)).toException();
        }
    }

    private static boolean isOursOrEmpty(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return head.isEmpty() || head.contains(Svg.MARK);
        }
    }
}
