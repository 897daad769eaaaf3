package org.tactus.core.diagnostics;

/** The sizes past which input is refused with {@code input.limit}. The manual lists them. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    public static final int BRACKET_NESTING = 256;
    public static final int MODEL_DEPTH = 2000;
    public static final int HISTORY_DEPTH = 100_000;
    public static final int STREAM_CAPACITY = 1_000_000;
    public static final long OBJECT_BYTES = 64 << 20;
    public static final long SIMULATED_BYTES = 512 << 20;

    private Limits() {}
}
