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

    /** Returns the text of a resource, given its path below the package {@code org.tactus.codegen}. */
    public static String read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/tactus/codegen/" + path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the named files from the runtime folder of a target, such as "posix", by name and in the given order. */
    public static Map<String, String> runtime(String target, List<String> names) {
        Map<String, String> files = new LinkedHashMap<>();
        names.forEach(name -> files.put(name, read(target + "/runtime/" + name)));
        return files;
    }

    /** Returns the words of a word list, without the comment lines. */
    public static List<String> words(String path) {
        return read(path)
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .toList();
    }
}
