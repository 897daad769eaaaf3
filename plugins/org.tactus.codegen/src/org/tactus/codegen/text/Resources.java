package org.tactus.codegen.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The text files that ship with the generators. */
public final class Resources {
    private Resources() {}

    /** By its path below the generators' package. */
    public static String read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/tactus/codegen/" + path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The words of a list, without its comment lines. */
    public static List<String> words(String path) {
        return read(path)
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .toList();
    }
}
