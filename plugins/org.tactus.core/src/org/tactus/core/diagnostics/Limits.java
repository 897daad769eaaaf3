package org.tactus.core.diagnostics;

/** The sizes above which input is refused with {@code input.limit}. The manual lists these limits. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    public static final int FILE_TOKENS = 2_000_000;
    public static final int COLOURED_CHARACTERS = 1_000_000;
    public static final int DIAGNOSTICS = 1000;
    public static final int CLOCK_DEPTH = 10_000;
    public static final int SYSTEM_MEMBERS = 5000;
    public static final int SYSTEM_NAMES = 20_000;
    public static final int BRACKET_NESTING = 256;
    public static final int MODEL_DEPTH = 2000;
    public static final int INCLUDE_DEPTH = 64;
    public static final int INCLUDED_TOKENS = 20_000_000;
    public static final int MACRO_NESTING = 256;
    public static final int MACRO_TOKENS = 1_000_000;
    public static final int HOST_MACRO_TOKENS = 5_000_000;
    public static final int SWITCH_RANGES = 4096;
    public static final int HISTORY_DEPTH = 100_000;
    public static final int STREAM_CAPACITY = 1_000_000;
    public static final long OBJECT_BYTES = 64 << 20;
    public static final int STRUCT_MEMBERS = 1_000_000;
    public static final long SIMULATED_BYTES = 512 << 20;
    public static final long SIMULATED_STACK_BYTES = 128 << 20;
    public static final int CALL_DEPTH = 200_000;
    public static final long HOST_STEPS = 1_000_000_000;
    public static final int PRINTED_BYTES = 1 << 20;

    public static final int EXPANDED_ELEMENTS = 200_000;
    public static final int ALL_EXPANDED_ELEMENTS = 2_000_000;
    public static final int BDD_NODES = 4_000_000;
    public static final int SEARCH_INSTANTS = 100_000;
    public static final int MEALY_STATES = 4096;
    public static final int MEALY_TRANSITIONS = 100_000;
    public static final int EXPLICIT_LOCATIONS = 5000;
    public static final int TIME_DECIMALS = 18;
    public static final int ANALYSED_ACTIONS = 1_000_000;
    public static final int ANALYSIS_STEPS = 100_000_000;
    public static final long ANALYSED_DATE = 1L << 58;
    public static final int TABLE_FRAMES = 10_000;
    public static final int LOOP_INPUTS = 12;
    public static final int BUS_MESSAGES = 1024;
    public static final int SOLVER_EVALUATIONS = 5_000_000;
    public static final int INSTANT_STATEMENTS = 10_000_000;
    public static final int LIVE_THREADS = 1000;
    public static final int FMU_VARIABLES = 10_000;
    public static final int AMALTHEA_ELEMENTS = 1_000_000;
    public static final int AMALTHEA_NESTING = 100;
    public static final int AMALTHEA_CHAIN = 1000;
    public static final int DIAGRAM_ELEMENTS = 1500;
    public static final int TIMELINE_EVENTS = 2_000_000;

    private Limits() {}
}
