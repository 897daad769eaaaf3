package org.tactus.codegen.host;

import java.util.Locale;

/** A function that a port calls, and that the user's code may define to replace the default. */
public enum Hook {
    ON_OVERRUN,
    BOARD_INSTANT,
    ON_NODE_START,
    ON_SEND;

    /** The file that holds the default of each hook. */
    public static final String DEFAULTS = "tactus_defaults.h";

    /**
     * The compiler option that keeps the defaults out of the port, so that the defaults can be linked after the
     * libraries.
     */
    public static final String DEFAULTS_LAST = "-DTACTUS_DEFAULTS_LAST";

    public String function() {
        return "tactus_" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns the compiler option that selects this hook's default in {@link #DEFAULTS}. */
    public String defaultOption() {
        return "-DTACTUS_DEFAULT_" + name();
    }
}
