package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.sim.c.library.CLibrary;

/**
 * Makes the same calls in the simulator's C library and in the machine's, and compares the results, errno and memory.
 *
 * <p>A signature is the result's letter, the name, and a letter for each argument, as in {@code d ldexp di}. The letters
 * are i for int, u for unsigned, l for long, d for double, f for float, v for void, p for a pointer and c for a
 * comparison function. The variable arguments follow a dot.
 */
final class ComparedCalls {
    /** The argument for a pointer to a pointer. */
    static final Object CELL = new Object();

    private static final int ARGUMENTS = 6;
    private static final int PART = 96;
    private static final int MEMORY = ARGUMENTS * PART + Long.BYTES;
    private static final String DRIVER =
            """
            #define _GNU_SOURCE
            #include <ctype.h>
            #include <errno.h>
            #include <math.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            static struct { long which; union { long l; double d; } a[%d]; char memory[%d]; char *cell; } in;
            static struct { union { long l; double d; } r; long error; } out;
            static int compare(const void *a, const void *b) { return (*(signed char *)a >> 4) - (*(signed char *)b >> 4); }
            static long offset(const void *p) { return p ? (const char *)p - in.memory : -1; }
            int main(void) {
                FILE *calls = fopen("calls", "rb"), *results = fopen("results", "wb");
                while (fread(&in, sizeof in, 1, calls) == 1) {
                    in.cell = in.memory;
                    out.r.l = errno = 0;
                    switch (in.which) {
            %s
                    }
                    out.error = errno;
                    in.cell = (char *)offset(in.cell);
                    fwrite(&out, sizeof out, 1, results);
                    fwrite(in.memory, sizeof in.memory + sizeof in.cell, 1, results);
                }
                return fclose(results);
            }
            """;

    private final Map<String, Integer> signatures = new LinkedHashMap<>();
    private final List<Call> calls = new ArrayList<>();
    private final LibraryCaller caller = new LibraryCaller();
    private final CLibrary library = new CLibrary(caller);

    private record Call(String signature, Object[] given, long[] values, byte[] memory) {}

    /** A string is given as a pointer to it, with room behind it. */
    void add(String signature, Object... arguments) {
        long[] values = new long[ARGUMENTS];
        byte[] memory = new byte[MEMORY];
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof String text) {
                values[i] = i * PART;
                Arrays.fill(memory, i * PART, (i + 1) * PART - 1, (byte) '~');
                System.arraycopy(
                        (text + '\0').getBytes(StandardCharsets.ISO_8859_1), 0, memory, i * PART, text.length() + 1);
            } else if (arguments[i] instanceof Double || arguments[i] instanceof Float) {
                values[i] = Double.doubleToRawLongBits(((Number) arguments[i]).doubleValue());
            } else {
                values[i] = arguments[i] == CELL ? ARGUMENTS * PART : ((Number) arguments[i]).longValue();
            }
        }
        signatures.putIfAbsent(signature, signatures.size());
        calls.add(new Call(signature, arguments, values, memory));
    }

    /** The library may refuse one call in twenty as unsupported, but must never give another result. */
    void compare(Path folder) throws IOException {
        ByteBuffer results = runInC(folder);
        Map<String, List<String>> wrong = new LinkedHashMap<>();
        int refused = 0;
        for (Call call : calls) {
            String expected = describe(call, results.getLong(), results.getLong(), results);
            String actual = simulate(call);
            if (actual.startsWith("unsupported")) {
                refused++;
            } else if (!actual.equals(expected)) {
                wrong.computeIfAbsent(call.signature, key -> new ArrayList<>())
                        .add(call.signature + Arrays.toString(call.given) + ": " + actual + " for " + expected + "\n");
            }
        }
        assertEquals(
                "",
                wrong.values().stream().flatMap(each -> each.stream().limit(4)).collect(Collectors.joining()));
        assertTrue(refused * 20 < calls.size(), refused + " calls were refused");
    }

    private ByteBuffer runInC(Path folder) throws IOException {
        ByteBuffer input = buffer(new byte[calls.size() * ((1 + ARGUMENTS) * Long.BYTES + MEMORY)]);
        for (Call call : calls) {
            input.putLong(signatures.get(call.signature));
            Arrays.stream(call.values).forEach(input::putLong);
            input.put(call.memory);
        }
        Files.write(folder.resolve("calls"), input.array());
        String cases = signatures.keySet().stream().map(this::caseOf).collect(Collectors.joining("\n"));
        Tools.write(folder, "driver.c", DRIVER.formatted(ARGUMENTS, ARGUMENTS * PART, cases));
        Tools.execute(folder, Tools.CC, "-std=gnu99", "-w", "-fno-builtin", "driver.c", "-o", "driver", "-lm")
                .output();
        Tools.execute(folder, "./driver").output();
        return buffer(Files.readAllBytes(folder.resolve("results")));
    }

    private String caseOf(String signature) {
        String[] parts = signature.replace(".", "").split(" ", -1);
        String arguments = IntStream.range(0, parts[2].length())
                .mapToObj(i -> switch (parts[2].charAt(i)) {
                    case 'p' -> "(void *)(in.memory + in.a[" + i + "].l)";
                    case 'd', 'f' -> "in.a[" + i + "].d";
                    case 'i' -> "(int)in.a[" + i + "].l";
                    case 'c' -> "compare";
                    default -> "in.a[" + i + "].l";
                })
                .collect(Collectors.joining(", "));
        String use =
                switch (parts[0]) {
                    case "v" -> "";
                    case "p" -> "out.r.l = offset";
                    case "d", "f" -> "out.r.d = ";
                    default -> "out.r.l = ";
                };
        return "case %d: %s(%s(%s)); break;".formatted(signatures.get(signature), use, parts[1], arguments);
    }

    private String simulate(Call call) {
        String[] parts = call.signature.split(" ", -1);
        ByteBuffer memory = buffer(call.memory.clone());
        long base = caller.object(memory.array());
        memory.putLong(ARGUMENTS * PART, base);
        String kinds = parts[2].replace(".", "");
        long[] values = IntStream.range(0, kinds.length())
                .mapToLong(i -> call.values[i] + (kinds.charAt(i) == 'p' ? base : 0))
                .toArray();
        int fixed = parts[2].indexOf('.');
        if (fixed >= 0) {
            long rest = caller.slots(Arrays.copyOfRange(values, fixed, values.length));
            values = Arrays.copyOf(values, fixed + 1);
            values[fixed] = rest;
        }
        ByteBuffer errno = buffer(caller.writable(
                library.function("__errno_location").orElseThrow().call(new long[0]), Integer.BYTES));
        errno.putInt(0, 0);
        try {
            long result = library.function(parts[1]).orElseThrow().call(values);
            long cell = memory.getLong(ARGUMENTS * PART);
            memory.putLong(ARGUMENTS * PART, cell == 0 ? -1 : cell - base);
            result = parts[0].equals("v") ? 0 : !parts[0].equals("p") ? result : result == 0 ? -1 : result - base;
            return describe(call, result, errno.getInt(0), memory);
        } catch (LibraryCaller.Stop e) {
            return e.getMessage();
        }
    }

    /** Shows the result, errno, and the parts of the memory that have changed. */
    private static String describe(Call call, long result, long errno, ByteBuffer memory) {
        boolean isReal = call.signature.startsWith("d") || call.signature.startsWith("f");
        StringBuilder text = new StringBuilder(isReal ? Long.toHexString(result) : Long.toString(result));
        // The standard does not say what sscanf leaves in errno.
        text.append(" errno ").append(call.signature.contains("sscanf") ? 0 : errno);
        for (int start = 0; start < ARGUMENTS * PART; start += PART) {
            byte[] part = new byte[PART];
            memory.get(part);
            if (!Arrays.equals(part, 0, PART, call.memory, start, start + PART)) {
                String shown = new String(part, StandardCharsets.ISO_8859_1).replaceFirst("~*\0\\z", "");
                text.append(" @" + start + " '" + shown.replace("\0", "\\0") + "'");
            }
        }
        return text + " cell " + memory.getLong();
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
