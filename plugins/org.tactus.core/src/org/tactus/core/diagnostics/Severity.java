package org.tactus.core.diagnostics;

import java.util.Locale;

/** Whether a problem stops the work. */
public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
