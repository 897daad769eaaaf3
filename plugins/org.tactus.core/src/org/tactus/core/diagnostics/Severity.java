package org.tactus.core.diagnostics;

import java.util.Locale;

/** The severity of a problem. An error stops the work, and a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
