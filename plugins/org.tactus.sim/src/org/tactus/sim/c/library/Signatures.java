package org.tactus.sim.c.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;

/**
 * The kinds of values that each library function takes and returns. A program may declare a function of its own under a
 * name such as {@code index}, and the library must not answer for that one.
 *
 * <p>A line of {@code signatures.txt} has a signature and the functions that have it. The result stands before the
 * colon. The letters are n for an integer, f for float, d for double, p for a pointer, s for a struct and v for void. A
 * dot stands for variable arguments.
 */
final class Signatures {
    private static final Map<String, String> BY_NAME = read();

    private Signatures() {}

    /** Returns whether a declaration fits the library's function. The declaration may leave out the result. */
    static boolean fit(String name, CType.Function declared) {
        String own = BY_NAME.getOrDefault(name, BY_NAME.get(name.replace(CLibrary.BUILTIN, "")));
        String parameters =
                declared.parameters().stream().map(Signatures::letter).collect(Collectors.joining());
        return own != null
                && own.substring(2).equals(parameters + (declared.variadic() ? "." : ""))
                && (declared.result().isVoid() || own.startsWith(letter(declared.result())));
    }

    private static String letter(CType type) {
        if (type.isOpaque()) {
            return "?";
        }
        if (type.plain() instanceof FloatType real) {
            return real == FloatType.FLOAT ? "f" : "d";
        }
        return type.isInteger() ? "n" : type.isScalar() ? "p" : "s";
    }

    private static Map<String, String> read() {
        Map<String, String> signatures = new HashMap<>();
        try (InputStream in = Signatures.class.getResourceAsStream("signatures.txt")) {
            new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().forEach(line -> {
                String[] words = line.split(" ");
                Arrays.stream(words).skip(1).forEach(name -> signatures.put(name, words[0]));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return signatures;
    }
}
