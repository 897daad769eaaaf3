package org.tactus.ide;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tactus.codegen.c.SimulinkGenerator;

/** What a build can generate. */
public enum Target {
    C,
    UPPAAL,
    ESTEREL,
    POSIX,
    CORTEX_M,
    FMU,
    SIMULINK;

    public static Optional<Target> named(String name) {
        return Arrays.stream(values())
                .filter(target -> target.toString().equals(name))
                .findFirst();
    }

    /** The target that generates a file. The ports count as C, so that none is left beside a C that it no longer fits. */
    static Target of(String fileName) {
        return Map.of(".xml", UPPAAL, ".strl", ESTEREL, FmuArchive.SUFFIX, FMU, SimulinkGenerator.SUFFIX, SIMULINK)
                .entrySet()
                .stream()
                .filter(suffix -> fileName.endsWith(suffix.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(C);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
