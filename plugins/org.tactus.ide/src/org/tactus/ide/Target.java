package org.tactus.ide;

import java.util.Locale;

/** What a build can generate. */
public enum Target {
    C,
    UPPAAL,
    ESTEREL;

    /** The target that generates a file. */
    static Target of(String fileName) {
        return fileName.endsWith(".xml") ? UPPAAL : fileName.endsWith(".strl") ? ESTEREL : C;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
