package org.tactus.cli.tests;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes random C functions, each of which returns a hash of all that it has computed. Under -fwrapv they have no
 * undefined behaviour: divisors, shifts, indices and conversions are kept in range, and only whole statements have
 * effects.
 */
final class RandomC {
    private static final List<String> INTEGERS = List.of(
            "_Bool",
            "char",
            "int8_t",
            "uint8_t",
            "int16_t",
            "uint16_t",
            "int32_t",
            "uint32_t",
            "int64_t",
            "uint64_t",
            "long long");
    private static final List<String> LITERALS = List.of(
            "0",
            "1",
            "2",
            "7",
            "(-1)",
            "(-128)",
            "200",
            "255u",
            "32767",
            "65536",
            "2147483647",
            "0x80000000",
            "4000000000",
            "(-5L)",
            "0x7fffffffffffffffLL",
            "0xffffffffffffffffULL",
            "'a'",
            "'\\377'",
            "sizeof(S)");
    private static final List<String> MEMBERS =
            List.of("a", "b", "c", "d", "e", "f", "g", "in.x", "in.y", "u.whole", "u.halves[1]", "u.bits.mid");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^");
    private static final List<String> TESTS = List.of("<", "<=", ">", ">=", "==", "!=", "&&", "||");
    private static final int SCALARS = 6;

    private static final String PRELUDE =
            """
            #include <stdarg.h>
            #include <stdint.h>
            #include "cases.h"
            typedef union {
                uint64_t whole; int32_t halves[2]; uint8_t bytes[8];
                struct { unsigned low : 5; int mid : 13; unsigned high : 14; } bits;
            } U;
            typedef struct {
                int8_t a; uint16_t b; int c : 3; unsigned d : 11; _Bool e : 1; int64_t f; unsigned g : 31;
                struct __attribute__((packed)) { char x; uint32_t y; } in; U u; int16_t row[4]; float real;
            } S;
            static S shared = { 1, 2, -3, 4, 1, .u = { 9 }, .row = { [2] = -7 } };
            static int32_t table[8] = { 3, -1, 4, -1, 5, -9, 2 };
            static int32_t *cursor = &table[2];
            static uint64_t mix(uint64_t hash, uint64_t value) { return (hash ^ value ^ value >> 29) * 0x100000001b3u; }
            static int32_t whole(double x) { return x > -2e9 && x < 2e9 ? (int32_t)x : 77; }
            static uint64_t wide(double x) { return x >= 0 && x < 1.8e19 ? (uint64_t)x : 78; }
            static uint64_t bits(double x) { union { double d; uint64_t u; } v = { x }; return x == x ? v.u : 1; }
            static uint64_t digest(S s) {
                uint64_t hash = mix(mix(mix(s.a + s.b, s.c * s.d + s.e), s.f + s.g), s.in.x + s.in.y + s.u.whole);
                for (const int16_t *p = s.row + 3; p >= s.row; p--) hash = mix(hash, *p);
                return mix(hash, bits(s.real));
            }
            static S turned(S s, int16_t by) { s.b += by; s.c ^= by; s.row[by & 3] = by; return s; }
            static int64_t total(int count, ...) {
                va_list rest;
                int64_t sum = 0;
                va_start(rest, count);
                while (count--) {
                    sum = sum * 3 + va_arg(rest, int);
                    sum += whole(va_arg(rest, double));
                    sum ^= va_arg(rest, S).f;
                }
                va_end(rest);
                return sum;
            }
            static int8_t narrow(uint16_t a, int64_t b) { return a - b; }
            static int8_t deep(uint16_t a, int64_t b) { return a % 8 ? deep(a - 1, b * 3) + 1 : b; }
            static int8_t (*const choices[])(uint16_t, int64_t) = { narrow, &deep };
            """;

    private final Random random;
    private int names;
    private int function;

    RandomC(Random random) {
        this.random = random;
    }

    /** Returns a C file that defines {@code uint64_t run_case(int number)}. Every eighth function is very long. */
    String file(int functions) {
        StringBuilder text = new StringBuilder(PRELUDE);
        for (function = 0; function < functions; function++) {
            text.append(function(function % 8 == 7 ? 60 : 1 + random.nextInt(8)));
        }
        String all = IntStream.range(0, functions).mapToObj(i -> "f" + i).collect(Collectors.joining(", "));
        return text + "static uint64_t (*const all[])(int64_t) = { " + all + " };\n"
                + "uint64_t run_case(int number) { return all[number % " + functions + "](number * 2654435761L); }\n";
    }

    private String function(int statements) {
        StringBuilder text = new StringBuilder("static uint64_t f" + function + "(int64_t seed) {\n");
        text.append("uint64_t hash = 0;\n");
        for (int i = 0; i < SCALARS; i++) {
            text.append("%s %s v%d = %s;\n"
                    .formatted(i == 0 ? "static" : "", pick(INTEGERS), i, (i == 0 ? "" : "seed * ") + pick(LITERALS)));
        }
        String cell = pick(INTEGERS);
        text.append(cell + " lent = seed, cells[4] = { v1, 5, v2 }, *p = seed & 1 ? &lent : cells + 1;\n");
        text.append("float x = v3; double y = v4 / 3.0;\n");
        text.append("S s = { .b = v1, .f = seed, .u.whole = v5, .row = { 1, v2 } }, *q = seed & 2 ? &s : &shared;\n");
        IntStream.range(0, statements).forEach(i -> text.append(statement(2, false)));
        IntStream.range(0, SCALARS).forEach(i -> text.append("hash = mix(hash, v" + i + ");\n"));
        return text + "for (int i = 0; i < 4; i++) hash = mix(hash, cells[i] + table[i]);\n"
                + "return mix(mix(hash + lent, bits(x) ^ bits(y)), digest(s) + digest(shared));\n}\n";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String block(int depth, boolean inLoop) {
        return "{\n" + statement(depth - 1, inLoop) + statement(depth - 1, inLoop) + "}\n";
    }

    private String statement(int depth, boolean inLoop) {
        if (depth == 0 || random.nextInt(3) > 0) {
            return random.nextInt(12) == 0 && inLoop
                    ? "if (" + integer(1) + " & 1) " + pick(List.of("break", "continue")) + ";\n"
                    : simple() + ";\n";
        }
        String name = "n" + names++;
        String counter = "{ int " + name + " = " + integer(1) + " & 3;\n";
        return switch (random.nextInt(8)) {
            case 0 -> "if (" + integer(2) + ") " + block(depth, inLoop) + "else " + block(depth, inLoop);
            case 1 -> "for (uint8_t %1$s = 254; %1$s != 1; %1$s++) ".formatted(name) + block(depth, true);
            case 2 -> counter + "do " + block(depth, true) + "while (" + name + "--); }\n";
            case 3 -> counter + name + ": " + block(depth, inLoop) + "if (" + name + "-- > 0) goto " + name + "; }\n";
            case 4 -> counter + "if (" + real(1) + " > 1) goto " + name + ";\nwhile (" + name + "-- > 0) { "
                    + block(depth, true) + name + ": " + block(depth, true) + "} }\n";
            case 5 -> counter + "switch (" + integer(1) + " & 3) { case 0: do { " + block(depth, true) + "case 2: "
                    + block(depth, true) + "default: " + block(depth, true) + "} while (--" + name + " > 0); } }\n";
            case 6 -> "hash += ({ int " + name + " = 3; v1 = " + integer(1) + "; if (v1 & 1) goto " + name + "; " + name
                    + " + v1; });\n" + block(depth, inLoop) + name + ": ;\n";
            default -> "switch (" + integer(2) + " % 7) {\n"
                    + List.of("case 0", "case -2", "default", "case 1: case 5", "case 3", "case 6").stream()
                            .map(label -> label + ": " + statement(0, inLoop) + (random.nextBoolean() ? "break;" : ""))
                            .collect(Collectors.joining())
                    + "}\n";
        };
    }

    private String simple() {
        String target = place(1);
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> target + " = " + integer(3);
            case 3, 4 -> target + " " + pick(OPERATORS) + "= " + integer(2);
            case 5 -> target + pick(List.of(" <<= ", " >>= ")) + "(" + integer(1) + " & 31)";
            case 6 -> target + pick(List.of(" /= ", " %= ")) + divisor(1);
            case 7 -> "hash = mix(hash, "
                    + pick(List.of("(%s)++", "(%s)--", "++%s", "--%s")).formatted(target) + ")";
            case 8 -> "hash = mix(hash, " + target + " = " + integer(2) + ")";
            case 9 -> pick(List.of("x", "y", "q->real")) + pick(List.of(" = ", " += ", " *= ")) + real(2);
            case 10 -> pick(List.of("s", "*q", "shared")) + " = " + struct(2);
            case 11 -> "p = " + pick(List.of("&lent", "&cells[" + integer(1) + " & 3]", "(void *)(uintptr_t)cells"));
            case 12 -> "cursor = table + (cursor - table + (" + integer(1) + " & 7)) % 8";
            case 13 -> function == 0 || function % 4 != 0
                    ? "hash ^= digest(" + struct(2) + ")"
                    : "hash ^= f" + (function - 2) + "(" + integer(1) + ")";
            default -> "hash = mix(hash, " + integer(3) + ")";
        };
    }

    private String struct(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> "s";
            case 1 -> "(*q)";
            case 2 -> "turned(" + struct(depth - 1) + ", " + integer(1) + ")";
            case 3 -> "(" + integer(1) + " ? " + struct(depth - 1) + " : shared)";
            default -> "((S){ " + integer(0) + ", .d = " + integer(1) + ", .real = " + real(0) + ", .row[3] = 8 })";
        };
    }

    private String place(int depth) {
        String index = depth == 0 ? "seed" : integer(depth - 1);
        return switch (random.nextInt(10)) {
            case 0, 1 -> pick(List.of("s.", "q->", "shared.")) + pick(MEMBERS);
            case 2 -> pick(List.of("*p", "lent", "*cursor"));
            case 3 -> pick(List.of("cells", "q->row", "table", "s.u.bytes")) + "[" + index + " & 3]";
            default -> "v" + random.nextInt(SCALARS);
        };
    }

    private String divisor(int depth) {
        return random.nextBoolean() ? "((" + integer(depth) + " & 0xfff) + 1)" : "(-2 - (" + integer(depth) + " & 7))";
    }

    private String integer(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? pick(LITERALS) : "(" + place(0) + ")";
        }
        String a = integer(depth - 1);
        String b = integer(depth - 1);
        String text =
                switch (random.nextInt(16)) {
                    case 0, 1, 2, 3 -> a + " " + pick(OPERATORS) + " " + b;
                    case 4 -> a + " " + pick(TESTS) + " " + b;
                    case 5 -> a + pick(List.of(" / ", " % ")) + divisor(depth - 1);
                    case 6 -> a + pick(List.of(" << (", " >> (")) + b + " & 31)";
                    case 7, 8 -> "(" + pick(INTEGERS) + ")" + a;
                    case 9 -> pick(List.of("-", "~", "!", "+")) + a;
                    case 10 -> integer(depth - 1) + " ? " + a + " : " + b;
                    case 11 -> pick(List.of("whole(", "wide(", "(_Bool)(")) + real(depth - 1) + ")";
                    case 12 -> real(depth - 1) + " " + pick(TESTS) + " " + real(depth - 1);
                    case 13 -> "choices[" + integer(0) + " & 1](" + a + ", " + b + ")";
                    case 14 -> random.nextBoolean()
                            ? struct(depth - 1) + "." + pick(MEMBERS)
                            : "total(2, (short)" + a + ", x, s, 1, (double)" + b + ", *q)";
                    default -> place(depth);
                };
        return "(" + text + ")";
    }

    private String real(int depth) {
        if (depth == 0) {
            return pick(List.of("x", "y", "s.real", "0.1f", "(-2.5)", "1e10", "(float)" + integer(0)));
        }
        return switch (random.nextInt(4)) {
            case 0 -> "(" + pick(List.of("float", "double")) + ")" + integer(depth);
            case 1 -> "(-" + real(depth - 1) + " * " + integer(depth - 1) + ")";
            default -> "(" + real(depth - 1) + pick(List.of(" + ", " - ", " * ", " / ")) + real(depth - 1) + ")";
        };
    }
}
