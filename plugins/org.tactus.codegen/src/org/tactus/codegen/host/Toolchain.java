package org.tactus.codegen.host;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.codegen.c.CGenerator;

/** The C compiler and its options, as the environment names them. A project's settings have no say in these. */
public record Toolchain(Map<String, String> environment) {
    /** The start of a command. The optimisation holds unless $CFLAGS is set. */
    public List<String> compiler(String optimisation) {
        return Stream.of(words("CC", "cc"), CGenerator.SEMANTIC_FLAGS, words("CFLAGS", optimisation))
                .flatMap(List::stream)
                .toList();
    }

    /** Its end. */
    public List<String> libraries() {
        return Stream.of(words("LDFLAGS", ""), words("LDLIBS", ""), List.of("-lm"))
                .flatMap(List::stream)
                .toList();
    }

    /** Those of a variable, or of the fallback when it is not set. */
    public List<String> words(String variable, String fallback) {
        String value = environment.getOrDefault(variable, "");
        return Arrays.stream((value.isBlank() ? fallback : value).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
