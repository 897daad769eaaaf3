package org.tactus.codegen.host;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An outline of one of the user's C or C++ files, which is enough to decide whether to link the file.
 *
 * @param defined the functions and variables that other files can link to, including those under an {@code #if}
 * @param certain the defined names that no {@code #if} encloses
 * @param words every identifier in the file
 * @param called the identifiers in functions that a parenthesis follows
 * @param quoted the includes between quotes, as they are written
 * @param included the names of the included files, without their folders
 * @param alwaysIncluded the included files that no {@code #if} encloses
 */
public record HostSource(
        Path path,
        Set<String> defined,
        Set<String> certain,
        Set<String> words,
        Set<String> called,
        Set<String> quoted,
        Set<String> included,
        Set<String> alwaysIncluded) {
    private static final Pattern CPP = Pattern.compile(".*\\.(cc|cpp|cxx)");
    private static final Pattern OF_A_PORT = Pattern.compile("tactus_(port_\\w+|board_idle|board_alarm|reset)");

    private static final Pattern UNIT_TEST = Pattern.compile("(TYPED_)?TEST(_[FP]|_CASE|_GROUP)?|BOOST_AUTO_TEST_CASE");

    private static final Set<String> WEAK = Set.of("weak", "__weak", "__weak__", "__WEAK", "WEAK");

    /** Each check of a program asks for the outlines, and its C files seldom change. */
    private static final Cache<Path, Known> CACHE =
            CacheBuilder.newBuilder().maximumSize(4096).softValues().build();

    private record Known(String text, HostSource outline) {}

    public static HostSource of(Path path, String text) {
        Known known = CACHE.getIfPresent(path);
        if (known == null || !known.text.equals(text)) {
            known = new Known(text, new HostScanner(text).scan(path));
            CACHE.put(path, known);
        }
        return known.outline;
    }

    public static boolean isCpp(String fileName) {
        return CPP.matcher(fileName).matches();
    }

    String name() {
        return path.getFileName().toString();
    }

    boolean isCpp() {
        return isCpp(name());
    }

    /** Returns whether the file has a main. A file of unit tests counts too, since its framework supplies the main. */
    boolean hasMain() {
        return certain.contains("main") || certain.stream().anyMatch(UNIT_TEST.asMatchPredicate());
    }

    /** Returns whether the file defines a function that the ports or the board of Tactus define too. */
    boolean isPartOfPort() {
        return certain.stream().anyMatch(OF_A_PORT.asMatchPredicate());
    }

    /** Returns whether both files define a name for certain, and neither file may define it weakly. */
    boolean clashesWith(HostSource other) {
        return !Collections.disjoint(certain, other.certain) && !mayBeWeak() && !other.mayBeWeak();
    }

    private boolean mayBeWeak() {
        return !Collections.disjoint(words, WEAK);
    }

    boolean definesOnlyHooks() {
        return defined.stream().allMatch(name -> Arrays.stream(Hook.values())
                .anyMatch(hook -> hook.function().equals(name)));
    }

    boolean defines(Hook hook) {
        return defined.contains(hook.function());
    }
}
