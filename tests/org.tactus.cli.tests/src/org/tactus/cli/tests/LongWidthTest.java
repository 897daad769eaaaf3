package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The warning about a 32-bit long. Its reference is the program itself, run on both processors. */
@Tag("slow")
class LongWidthTest {
    private static final int LINES = 150;
    private static final List<String> TYPES = List.of(
            "int", "unsigned", "long", "unsigned long", "int64_t", "uint64_t", "size_t", "short", "int_fast8_t");
    private static final List<String> NUMBERS = List.of(
            "3", "200", "-1", "70000", "2147483647", "5u", "7L", "9UL", "0xFFFFFFFFL", "3000000000", "LONG_MAX");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^", "<", "==");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            long x = 3000000000; y = x;                                      | true
            struct { long m[2]; } s = { { 1, INT64_MAX } }; y = s.m[1];      | true
            y = 1L << 40;                                                    | true
            y = sizeof(long);                                                | true
            y = ULONG_MAX;                                                   | true
            long sum = $[0]u; sum += $[0]u; y = sum;                         | true
            y = (long)$[0]u * 1000;                                          | true
            unsigned long n = 0; n--; y = n;                                 | true
            long m = -1; y = m < 1u;                                         | true
            y = (long)($[0]u * 1e6);                                         | true
            int64_t x = 3000000000; y = x * $[0]u + INT64_MAX;               | false
            long x = 5; y = x * 1000;                                        | false
            long a[4] = { 0 }; for (size_t i = 0; i < sizeof a / sizeof a[0]; i++) y += a[i]; | false
            long x = $[0]u; y = x / 2;                                       | false
            uint32_t r = $[0]u; r &= ~4UL; r += 1UL; y = r;                  | false
            uint32_t r = $[0]u; r = (r << 3UL) + ~9UL * r; y = r;            | false
            uint32_t r = $[0]u; y = (r & ~4UL) != 0;                         | false
            uint32_t r = $[0]u; r = (r + 1UL) >> 1; y = r;                   | true
            uint32_t r = $[0]u; r /= ~4UL; y = r;                            | true
            int r = $[0]u; y = r & ~4UL;                                     | true
            y = (long long)$[0]u << 20;                                      | false
            """)
    void itWarnsWhereTheWidthMayMatter(String statements, boolean warns) {
        Path program = Tools.write(
                folder,
                "p.psy",
                "source ms tick 1 ms; temporal int u with ms; temporal int64_t y with ms;\n"
                        + "agent A { consult 0 $ u; display y : all; body start {\n" + statements
                        + "\nadvance 1 with ms; } }");
        Result result = Tools.tactus("build", program, "--target", "cortex-m");
        assertEquals(0, result.status(), result.err());
        assertEquals(warns, result.err().matches("(?s).*p.psy:3:\\d+: warning: .*\\[cortex.long].*"), result.err());
        assertEquals("", Tools.tactus("build", program, "--target", "posix").err());
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Tools.PROGRAMS / 8);
    }

    private static String any(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String expression(Random random, int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? "v" : any(random, NUMBERS);
        }
        String operand = "(" + expression(random, depth - 1) + ")";
        return switch (random.nextInt(7)) {
            case 0 -> "(" + any(random, TYPES) + ")" + operand;
            case 1 -> any(random, List.of("-", "~", "sizeof")) + operand;
            case 2 -> operand + any(random, List.of(" << 20", " >> 3", " / 7", " % 9L", " / 5u"));
            case 3 -> "v > 9 ? " + operand + " : " + any(random, NUMBERS);
            default -> operand + any(random, OPERATORS) + "(" + expression(random, random.nextInt(depth)) + ")";
        };
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLineWithoutAWarningComputesTheSame(long seed) {
        Random random = Tools.random(seed);
        StringBuilder text = new StringBuilder("source ms tick 100 ms; temporal int64_t y[" + LINES
                + "] with ms; agent A { display y : all; body start {\n");
        for (int line = 0; line < LINES; line++) {
            text.append("{ %s v = %s; v %s %s; y[%d] = %s; }\n"
                    .formatted(
                            any(random, TYPES),
                            any(random, NUMBERS.subList(0, 8)),
                            any(random, List.of("=", "=", "=", "+=", "&=")),
                            any(random, NUMBERS.subList(0, 8)),
                            line,
                            expression(random, 1 + random.nextInt(3))));
        }
        String[] lines = (text + "advance 1 with ms; } }").split("\n");
        Sample sample = new Sample(folder).with("p.psy", String.join("\n", lines));
        // A constant that overflows is an error.
        Pattern.compile("p.psy:(\\d+):\\d+: error")
                .matcher(Tools.tactus("check", folder).err())
                .results()
                .forEach(error -> lines[Integer.parseInt(error.group(1)) - 1] = "");
        sample.with("p.psy", String.join("\n", lines));
        String warnings = Tools.tactus("build", folder, "--target", "cortex-m").err();
        String[] simulated = valuesOf(Tools.tactus("simulate", folder, "--until", 2));
        String[] narrow = valuesOf(sample.onCortex("UNTIL=2", "CFLAGS=-w"));
        int silent = 0;
        int different = 0;
        for (int line = 0; line < LINES; line++) {
            different += simulated[line].equals(narrow[line]) ? 0 : 1;
            if (!warnings.matches("(?s).*p.psy:" + (line + 2) + ":[^\n]*\\[cortex.long].*")) {
                assertEquals(simulated[line], narrow[line], lines[line + 1]);
                silent++;
            }
        }
        assertTrue(silent > LINES / 4 && different > 5, silent + " silent, " + different + " different");
    }

    private static String[] valuesOf(Result trace) {
        return trace.rowsOf("y").get(1).replaceAll("1=\\{|}", "").split(" ");
    }
}
