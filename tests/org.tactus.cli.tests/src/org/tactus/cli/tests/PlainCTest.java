package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The C in a body means what it means to a C compiler that is given the same text as a plain function. */
class PlainCTest {
    private static final List<String> TYPES = List.of(
            "bool",
            "char",
            "int8_t",
            "uint8_t",
            "short",
            "uint16_t",
            "int",
            "unsigned",
            "long",
            "uint64_t",
            "long long",
            "float",
            "double");
    private static final List<String> LITERALS = List.of(
            "0",
            "1",
            "7",
            "200",
            "-3",
            "70000",
            "0x80000000",
            "4000000000",
            "3u",
            "-5L",
            "0xffffffffffffffffULL",
            "'a'",
            "'\\377'",
            "017",
            "1.5",
            "0.1f");

    @TempDir
    Path folder;

    private Random random;

    /** In the text, OUT(value); shows a value. In PsyC it also advances, so every local has to outlive one. */
    private void agree(String declarations, String statements, String flags) {
        List<Double> expected = asPlainC(declarations, statements);
        Path program = Tools.write(
                folder,
                "p.psy",
                """
                source ms;
                temporal struct { int count; double value; } shown with ms;
                %s
                agent A { display shown : all; body start { %s advance 1000000 with ms; } }
                """
                        .formatted(
                                declarations,
                                statements.replaceAll(
                                        "OUT\\((.*)\\);",
                                        "{ shown.value = ($1); shown.count++; advance 1 with ms; }")));
        Result simulated = Tools.tactus("simulate", program, "--until", 10_000);
        List<Double> values = simulated.rowsOf("shown").stream()
                .skip(1)
                .map(row -> number(row.replaceAll(".* |}", "")))
                .toList();
        assertEquals(expected.size(), values.size());
        List<String> shown =
                statements.lines().filter(line -> line.contains("OUT(")).toList();
        for (int i = 0; i < values.size(); i++) {
            assertEquals(
                    expected.get(i),
                    values.get(i),
                    "value " + i + (shown.size() == values.size() ? ": " + shown.get(i) : ""));
        }
        assertEquals(
                simulated.out(),
                Tools.tactusWithFlags(flags, "run", program, "--until", 10_000).output());
    }

    private List<Double> asPlainC(String declarations, String statements) {
        Tools.write(
                folder.resolve("plain"),
                "main.c",
                """
                #include <limits.h>
                #include <stdbool.h>
                #include <stddef.h>
                #include <stdint.h>
                #include <stdio.h>
                #define OUT(...) printf("%%.17g\\n", (double)(__VA_ARGS__))
                %s
                int main(void) { %s return 0; }
                """
                        .formatted(declarations, statements));
        Tools.execute(
                        folder.resolve("plain"),
                        Tools.CC,
                        "-w",
                        "-fwrapv",
                        "-fsigned-char",
                        "-ffp-contract=off",
                        "main.c")
                .output();
        return Tools.execute(folder.resolve("plain"), "./a.out")
                .output()
                .lines()
                .map(PlainCTest::number)
                .toList();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN"));
    }

    @Test
    void typesPointersAndStatements() {
        String[] parts = Tools.resource("features.txt").split("(?m)^----\n");
        agree(parts[0], parts[1], Tools.STRICT);
    }

    static LongStream seeds() {
        return LongStream.range(Tools.SEED, Tools.SEED + Math.max(1, Tools.PROGRAMS / 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomArithmetic(long seed) {
        random = new Random(seed * 7919);
        StringBuilder statements = new StringBuilder();
        for (int i = 0; i < TYPES.size(); i++) {
            statements.append("%s v%d = (%s)%d;\n"
                    .formatted(TYPES.get(i), i, TYPES.get(i), random.nextLong() >> random.nextInt(64)));
        }
        for (int i = 0; i < 150; i++) {
            String target = "v" + random.nextInt(TYPES.size() - 2);
            statements.append(
                    switch (random.nextInt(6)) {
                        case 0 -> "OUT(%s %s= %s);\n"
                                .formatted(target, pick(List.of("", "+", "-", "*", "^", "|")), integer(2));
                        case 1 -> "OUT(%s);\n"
                                .formatted(pick(List.of("++%s", "%s--")).formatted(target));
                        case 2 -> "OUT(%s);\n".formatted(any(3));
                        default -> "OUT((%s) %% 1000003);\n".formatted(integer(3));
                    });
        }
        // Such text draws fair warnings, and overflows on purpose.
        agree("", statements.toString(), "-w");
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Operands of the safe operators go without parentheses, so that precedence decides. */
    private String integer(int depth) {
        if (depth == 0) {
            return "v" + random.nextInt(TYPES.size() - 2);
        }
        return switch (random.nextInt(9)) {
            case 0 -> pick(List.of("- ", "~", "!", "+ ")) + "(" + integer(depth - 1) + ")";
            case 1 -> "(" + pick(TYPES.subList(0, TYPES.size() - 2)) + ")(" + integer(depth - 1) + ")";
            case 2 -> "((%s) %s (((%s) & 14) + 1))"
                    .formatted(integer(depth - 1), pick(List.of("/", "%", "<<", ">>")), integer(depth - 1));
            case 3 -> "(%s ? %s : %s)".formatted(any(depth - 1), integer(depth - 1), integer(depth - 1));
            case 4 -> "(%s %s %s)"
                    .formatted(any(depth - 1), pick(List.of("<", ">=", "==", "!=", "&&", "||")), any(depth - 1));
            case 5 -> "(v6 %s %s)"
                    .formatted(pick(List.of("+", "*", "<", "&")), pick(LITERALS.subList(0, LITERALS.size() - 2)));
            default -> integer(depth - 1) + " " + pick(List.of("+", "-", "*", "&", "|", "^", "<", "==", "&&")) + " "
                    + integer(depth - 1);
        };
    }

    private String any(int depth) {
        if (depth == 0) {
            return "v" + random.nextInt(TYPES.size());
        }
        return switch (random.nextInt(4)) {
            case 0 -> "(" + integer(depth) + ")";
            case 1 -> "(%s * %s)".formatted(any(depth - 1), pick(List.of("1.5", "0.1f")));
            case 2 -> "(%s)%s".formatted(pick(List.of("float", "double")), any(depth - 1));
            default -> "(%s %s %s)".formatted(any(depth - 1), pick(List.of("+", "-", "*")), any(depth - 1));
        };
    }
}
