package org.tactus.ide;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a build can generate. */
public enum Target {
    C,
    UPPAAL,
    ESTEREL,
    POSIX,
    CORTEX_M;

    public static Optional<Target> named(String name) {
        return Arrays.stream(values())
                .filter(target -> target.toString().equals(name))
                .findFirst();
    }

    /** The target that generates a file. The ports count as C, so that none is left beside a C that it no longer fits. */
    static Target of(String fileName) {
        return fileName.endsWith(".xml") ? UPPAAL : fileName.endsWith(".strl") ? ESTEREL : C;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
