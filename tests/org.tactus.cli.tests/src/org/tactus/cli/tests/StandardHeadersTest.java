package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in headers against those of gcc and glibc. The same probes are compiled with both. */
class StandardHeadersTest {
    private static final Path OURS = Tools.ROOT.resolve("plugins/org.tactus.psyc/src/org/tactus/psyc/host/include");
    private static final List<String> WITH_OURS =
            List.of("-nostdinc", "-Wp,-undef", "-I" + OURS, "-include", "predefined.h", "-include", "builtins.h");
    /** The macros that are no values, and those that change with the versions of gcc and glibc. */
    private static final String NO_VALUES =
            "_\\w+_H|__\\w+_TYPE__|__(BEGIN|END)_DECLS|__USER_LABEL_PREFIX__|__VERSION__"
                    + "|__GNUC(_MINOR|_PATCHLEVEL)?__|__GLIBC_MINOR__|ATOMIC_FLAG_INIT|[a-z_]+";

    private static final Pattern MACRO = Pattern.compile("(?m)^#define (\\w+)( |$)");
    private static final Pattern TYPEDEF = Pattern.compile("(?m)^typedef (?!.*\\(|struct _IO).* (\\w+)(\\[1])?;");
    private static final Pattern PROTOTYPE =
            Pattern.compile("(?m)^(?!typedef|#|/| )[\\w *(]+?[ *]([a-z_]\\w*)\\(.*\\);$");
    private static final Pattern STRUCT = Pattern.compile("(?m)^struct (\\w+) \\{([^}]*)}");
    private static final String PROBES =
            """
            int printf(const char *, ...);
            #define KIND(x) _Generic((x), _Bool: 1, char: 2, signed char: 3, unsigned char: 4, short: 5, unsigned short: 6, \\
                int: 7, unsigned: 8, long: 9, unsigned long: 10, long long: 11, unsigned long long: 12, float: 13, \\
                double: 14, long double: 15, default: 0)
            static void show(const char *name, int kind, const unsigned char *bytes, int size) {
                printf("%s %d %d ", name, kind, size);
                for (int i = 0; i < (kind == 15 ? 10 : size); i++) printf("%02x", bytes[i]);
                printf("\\n");
            }
            #define VALUE(name, x) { __typeof__(x) v = x; show(name, KIND(x), (void *)&v, sizeof v); }
            #define TYPE(name, t) { static t v; printf("%s %d %zu %zu\\n", name, KIND(v), sizeof v, __alignof__(v)); }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheMachineThatTheHeadersDescribe() {
        assumeTrue(Tools.execute(folder, "gcc", "-dumpmachine").output().matches("x86_64.*linux.*\\s*"));
    }

    @Test
    void macrosTypesAndLayoutsAreTheMachines() throws IOException {
        String text = textOf(headers()) + Files.readString(OURS.resolve("predefined.h"));
        List<String> probes = new ArrayList<>();
        for (String name : names(MACRO, text)) {
            if (name.matches("(PRI|SCN).*")) {
                probes.add("printf(\"%s %%s\\n\", %1$s);".formatted(name));
            } else if (name.matches("__\\w+_TYPE__")) {
                probes.add("TYPE(\"%s\", %1$s)".formatted(name));
            } else if (!name.matches(NO_VALUES + "|NAN")) {
                probes.add("VALUE(\"%s\", %1$s)".formatted(name));
            }
        }
        names(TYPEDEF, text).forEach(name -> probes.add("TYPE(\"%s\", %1$s)".formatted(name)));
        for (Matcher struct = STRUCT.matcher(text); struct.find(); ) {
            String type = "struct " + struct.group(1);
            probes.add("TYPE(\"%s\", %1$s)".formatted(type));
            for (String member : names(Pattern.compile("(\\w+)[,;]"), struct.group(2))) {
                probes.add("VALUE(\"%s\", offsetof(%s, %1$s) * 100 + KIND(((%2$s *)0)->%1$s))".formatted(member, type));
            }
        }
        assertTrue(probes.size() > 700, "only " + probes.size() + " probes");
        assertSameOutput(includes(headers()), String.join("\n", probes));
    }

    @Test
    void eachHeaderDeclaresOnlyWhatTheMachinesDoesAndWithTheSameTypes() throws IOException {
        List<String> files = new ArrayList<>();
        for (String header : headers()) {
            String text = Files.readString(OURS.resolve(header));
            StringBuilder probe = new StringBuilder("#include <" + header + ">\n");
            for (Matcher found = PROTOTYPE.matcher(text); found.find(); ) {
                if (!found.group(1).startsWith("__tactus")) {
                    probe.append(
                            "#undef %s\nextern __typeof__(%1$s) %1$s;\n%s\n".formatted(found.group(1), found.group()));
                }
            }
            files.add(Tools.write(folder, header.replace('/', '_') + ".c", probe.toString())
                    .toString());
        }
        List<String> check = List.of("gcc", "-std=gnu99", "-D_GNU_SOURCE", "-w", "-fsyntax-only");
        Tools.execute(folder, check, files).output();
        Tools.execute(folder, check, WITH_OURS, files).output();
    }

    @Test
    void theMacrosForBuiltinsComputeWhatGccDoes() throws IOException {
        String values = "VALUE(\"%s\", %1$s)";
        String probes = Stream.of(
                        "__atomic_fetch_add(&c, 200, 5)",
                        "__atomic_sub_fetch(&c, 7, 5)",
                        "__sync_fetch_and_or(&n, 9)",
                        "__sync_xor_and_fetch(&n, 3)",
                        "__sync_val_compare_and_swap(&n, 1, 2)",
                        "__sync_bool_compare_and_swap(&n, n, 4)",
                        "__atomic_exchange_n(&n, 6, 5)",
                        "__atomic_compare_exchange_n(&n, &m, 8, 0, 5, 5)",
                        "m",
                        "atomic_fetch_sub(&a, 2)",
                        "atomic_compare_exchange_strong(&a, &m, 1)",
                        "atomic_load(&a)",
                        "atomic_flag_test_and_set(&flag)",
                        "atomic_flag_test_and_set(&flag)",
                        "*__atomic_add_fetch(&p, 4, 5)",
                        "fpclassify(1e-40f)",
                        "fpclassify(1e-40)",
                        "isnormal(0.0)",
                        "isinf(-INFINITY)",
                        "isnan(NAN)",
                        "sqrt(2.0f)",
                        "sqrt(2)",
                        "pow(2.0f, 3)",
                        "fmax(2.0f, 3.0f)",
                        "UINT64_C(1)",
                        "INT8_C(1)",
                        "htobe16(0x1234)",
                        "__builtin_fpclassify(5, 6, 7, 8, 9, 0.0)")
                .map(values::formatted)
                .collect(Collectors.joining("\n"));
        assertSameOutput(
                includes(List.of("stdatomic.h", "tgmath.h", "stdint.h", "endian.h")),
                "unsigned char c = 100; int n = 2, m = 0, pair[] = {1, 2}, *p = pair; atomic_int a = 8;"
                        + " atomic_flag flag = ATOMIC_FLAG_INIT;\n" + probes);
    }

    private void assertSameOutput(String includes, String body) {
        Tools.write(folder, "probe.c", includes + PROBES + "int main(void) {\n" + body + "\nreturn 0;\n}\n");
        List<String> theirs = run(List.of());
        List<String> ours = run(WITH_OURS);
        assertEquals(
                theirs.stream().filter(line -> !ours.contains(line)).toList(),
                ours.stream().filter(line -> !theirs.contains(line)).toList());
        assertEquals(theirs, ours);
    }

    private List<String> run(List<String> options) {
        Tools.execute(folder, "gcc", "-std=gnu99", "-w", options, "probe.c", "-o", "probe", "-lm")
                .output();
        return Tools.execute(folder, "./probe").output().lines().toList();
    }

    private static List<String> headers() throws IOException {
        try (Stream<Path> files = Files.walk(OURS)) {
            return files.map(file -> OURS.relativize(file).toString())
                    .filter(name -> name.endsWith(".h") && !name.matches("bits/.*|predefined.h|builtins.h|tgmath.h"))
                    .sorted()
                    .toList();
        }
    }

    private static String textOf(List<String> headers) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String header : Stream.concat(headers.stream(), Stream.of("bits/size.h", "bits/intn.h", "bits/timespec.h"))
                .toList()) {
            text.append(Files.readString(OURS.resolve(header)));
        }
        return text.toString();
    }

    private static String includes(List<String> headers) {
        return headers.stream().map(name -> "#include <" + name + ">\n").collect(Collectors.joining());
    }

    private static Set<String> names(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
