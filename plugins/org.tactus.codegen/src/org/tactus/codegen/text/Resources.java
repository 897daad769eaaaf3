package org.tactus.codegen.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    /** Returns files of the runtime that lies beside a target's package, such as "posix", by name and in this order. */
    public static Map<String, String> runtime(String target, List<String> names) {
        Map<String, String> files = new LinkedHashMap<>();
        names.forEach(name -> files.put(name, read(target + "/runtime/" + name)));
        return files;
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
