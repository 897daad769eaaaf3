import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.compiler.Settings;
import org.tactus.ide.Workspace;

/** Times what an editor does between the pause after an edit and showing the problems. releng/benchmark runs it. */
public final class Revalidation {
    private static final int WARM_UP = 40;
    private static final int EDITS = 41;
    private static final int AGENTS = 200;
    private static final int AUTOMATA = 385;

    private static final String AGENT =
            """
            temporal pair vOWN with c10;
            agent AOWN (uses realtime, defaultclock c10, starttime 1) {
              display { vOWN : all; }
              consult { 2 $ vNEXT; }
              global { int32_t sum = 0; int32_t window[4]; }
              body start {
                for (int k = 0; k < 4; k++) {
                  window[k] = k * OWN;
                }
                jump loop;
              }
              body loop {
                // Filters the difference.
                int32_t delta = GAIN($[0]vNEXT.a - $[1]vNEXT.a);
                sum += delta * window[sum & 3];
                if (sum > 1000 && $[2]vNEXT.b != 0) {
                  vOWN.a = sum / 2;
                  @fast advance 3;
                } else {
                  vOWN.b = delta;
                }
                advance 1 with c100;
              }
            }

            """;

    private static final String AUTOMATON =
            """
                automaton AOWN {
                  initial state Idle;
                  state Run [1000 tick];
                  state Rest;
                  state Done;
                  Idle -> Run on go & !stop;
                  Run -> Idle on stop;
                  Run -> Rest timeout / oOWN;
                  Rest -> Done on tick & !stop;
                  Rest -> Idle on stop;
                  Done -> Idle on go | stop / oOWN;
                }

            """;

    private static final int HEADERS = 40;
    private static final int DEVICES_PER_HEADER = 10;
    private static final int C_FILES = 5;
    private static final int HOST_AGENTS = 40;

    /** The 50 lines of a vendor's header for one device. */
    private static final String DEVICE =
            """
            /** The registers of device OWN. */
            typedef struct {
              volatile uint32_t CR;     /*!< The control register. */
              volatile uint32_t SR;     /*!< The status register. */
              volatile uint32_t DR[4];  /*!< The data registers. */
              union { uint32_t word; struct { uint32_t rate : 12, mode : 4; } bits; } CFG;
            } DEVOWN_Regs;

            typedef enum { DEVOWN_IDLE, DEVOWN_BUSY, DEVOWN_FAULT = 8 } devOWN_status;

            typedef struct devOWN_state {
              float gain, sum;
              devOWN_status status;
              void (*on_fault)(struct devOWN_state *state, int code);
            } devOWN_state;

            #define DEVOWN_BASE (0x40000000UL + OWN * 0x400UL)
            #define DEVOWN ((DEVOWN_Regs *) DEVOWN_BASE)
            #define DEVOWN_CR_EN_Pos (0U)
            #define DEVOWN_CR_EN_Msk (0x1UL << DEVOWN_CR_EN_Pos) /*!< Enables the device. */
            #define DEVOWN_CR_EN DEVOWN_CR_EN_Msk
            #define DEVOWN_CR_IE_Pos (1U)
            #define DEVOWN_CR_IE_Msk (0x1UL << DEVOWN_CR_IE_Pos) /*!< Enables its interrupt. */
            #define DEVOWN_CR_IE DEVOWN_CR_IE_Msk
            #define DEVOWN_SR_RDY_Pos (4U)
            #define DEVOWN_SR_RDY_Msk (0x3UL << DEVOWN_SR_RDY_Pos) /*!< Counts the ready words. */
            #define DEVOWN_SR_RDY DEVOWN_SR_RDY_Msk
            #define DEVOWN_READY(sr) (((sr) & DEVOWN_SR_RDY_Msk) >> DEVOWN_SR_RDY_Pos)
            #ifndef DEVOWN_DEPTH
            #define DEVOWN_DEPTH 4
            #endif

            /**
             * @brief Runs one step.
             * @param error the difference from the set point
             */
            float devOWN_step(devOWN_state *state, float error);
            devOWN_status devOWN_init(devOWN_state *state, const DEVOWN_Regs *registers);
            devOWN_status devOWN_write(devOWN_state *state, const uint8_t *data, uint32_t length);
            extern devOWN_state devOWN_default;

            static inline int32_t devOWN_clamp(int32_t value, int32_t limit) {
              if (value > limit) {
                return limit;
              }
              return value < -limit ? -limit : value;
            }

            static inline void devOWN_enable(void) { DEVOWN->CR |= DEVOWN_CR_EN; }

            """;

    private static final String DRIVER =
            """
            devOWN_state devOWN_default = {.gain = 2, .status = DEVOWN_IDLE};

            float devOWN_step(devOWN_state *state, float error) {
              state->sum += error;
              return state->gain * error + devOWN_clamp((int32_t) state->sum, 100);
            }
            """;

    private static final String HOST_AGENT =
            """
            temporal float uOWN with c10;
            agent AOWN (uses realtime, defaultclock c10, starttime 1) {
              display { uOWN : all; }
              consult { 1 $ uNEXT; }
              global { devOWN_state state = {.gain = 2, .status = DEVOWN_IDLE}; uint32_t flags; }
              body start {
                uOWN = devOWN_step(&state, $[0]uNEXT - $[1]uNEXT);
                flags = DEVOWN_READY(flags | DEVOWN_CR_EN) + devOWN_clamp(state.sum, 1000);
                advance 1;
              }
            }
            """;

    private Revalidation() {}

    public static void main(String[] arguments) throws IOException {
        String head = "#include <asterios.h>\n#define GAIN(x) (3 * (x))\nclock c10 = 10 * ast_realtime_ms;\n"
                + "clock c100 = 10 * c10;\ntypedef struct { int32_t a, b; } pair;\n";
        measure("big.psy", head + repeat(AGENT, AGENTS));
        String outputs = repeat("oOWN, ", AUTOMATA);
        measure(
                "big.argos",
                "program Big { input tick, stop, go; output " + outputs + "last;\nparallel {\n"
                        + repeat(AUTOMATON, AUTOMATA) + "} }\n");
        measure("host/app.psy", writeHostCode(Path.of("host")));
    }

    /** Writes the headers, and C files that each include all of them. Returns a program that uses them. */
    private static String writeHostCode(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("sdk"));
        int devices = HEADERS * DEVICES_PER_HEADER;
        for (int i = 0; i < HEADERS; i++) {
            Files.writeString(
                    folder.resolve("sdk/part" + i + ".h"),
                    "#ifndef PART" + i + "_H\n#define PART" + i + "_H\n#include <stdint.h>\n"
                            + repeat(DEVICE, i * DEVICES_PER_HEADER, (i + 1) * DEVICES_PER_HEADER) + "#endif\n");
        }
        Files.writeString(folder.resolve("sdk.h"), repeat("#include \"sdk/partOWN.h\"\n", HEADERS));
        for (int i = 0; i < C_FILES; i++) {
            Files.writeString(
                    folder.resolve("driver" + i + ".c"),
                    "#include \"sdk.h\"\n" + repeat(DRIVER, i * devices / C_FILES, (i + 1) * devices / C_FILES));
        }
        System.out.printf(
                "The headers have %d lines.%n", devices * DEVICE.lines().count());
        return "#include <asterios.h>\n#include \"sdk.h\"\nclock c10 = 10 * ast_realtime_ms;\n"
                + repeat(HOST_AGENT, HOST_AGENTS);
    }

    private static String repeat(String template, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> template.replace("OWN", "" + i))
                .collect(Collectors.joining());
    }

    private static String repeat(String template, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("OWN", "" + i).replace("NEXT", "" + (i + 1) % count))
                .collect(Collectors.joining());
    }

    private static void measure(String name, String text) {
        long cold = check(name, text, 0);
        IntStream.range(0, WARM_UP).forEach(edit -> check(name, text, edit));
        Duration before = processorTime();
        long[] warm = IntStream.range(0, EDITS)
                .mapToLong(edit -> check(name, text, WARM_UP + edit))
                .sorted()
                .toArray();
        System.out.printf(
                "An edit in %s (%d lines): median %d ms, 90th percentile %d ms, mean processor time %d ms;"
                        + " the first check took %d ms, ratio %.3f%n",
                name,
                text.lines().count(),
                warm[EDITS / 2],
                warm[EDITS * 9 / 10],
                processorTime().minus(before).toMillis() / EDITS,
                cold,
                (double) warm[EDITS / 2] / cold);
    }

    /** Returns the time of all threads, which includes the garbage collector and the JIT compiler. */
    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** Each edit changes a number in the middle of the file, and leaves no error that would cut the check short. */
    private static long check(String name, String text, int edit) {
        int at = text.indexOf("1000", text.length() / 2);
        String edited = text.substring(0, at) + (edit + 1) + text.substring(at + "1000".length());
        Path file = Path.of(name).toAbsolutePath();
        long start = System.nanoTime();
        List<?> problems = new Workspace(Map.of(file, edited), List.of(), Settings.DEFAULT, () -> false)
                .check(file)
                .diagnostics();
        long milliseconds = (System.nanoTime() - start) / 1_000_000;
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.toString());
        }
        return milliseconds;
    }
}
