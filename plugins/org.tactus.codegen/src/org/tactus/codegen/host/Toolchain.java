package org.tactus.codegen.host;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.codegen.c.CGenerator;

/** The C compiler and its options, as the environment names them. A project's settings cannot change them. */
public record Toolchain(Map<String, String> environment) {
    /**
     * Returns the start of a compiler command: CC, the options for the semantics and the checks, and CFLAGS. The given optimisation is
     * used when CFLAGS is not set.
     */
    public List<String> compiler(String optimisation) {
        return Stream.of(
                        words("CC", "cc"),
                        CGenerator.SEMANTIC_FLAGS,
                        List.of(CGenerator.NO_IMPLICIT_DECLARATIONS),
                        words("CFLAGS", optimisation))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the linker arguments: LDFLAGS, those that the settings ask for, LDLIBS and -lm. */
    public List<String> libraries(List<String> named) {
        return Stream.of(words("LDFLAGS", ""), named, words("LDLIBS", ""), List.of("-lm"))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Returns the words of an environment variable, or the words of the fallback when the variable is unset or blank.
     */
    public List<String> words(String variable, String fallback) {
        String value = environment.getOrDefault(variable, "");
        return Arrays.stream((value.isBlank() ? fallback : value).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
