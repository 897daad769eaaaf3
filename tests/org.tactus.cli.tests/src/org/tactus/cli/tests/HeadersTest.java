package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.compiler.Units;

/** The generated headers work from C++, and beside each other. */
class HeadersTest {
    private static final List<String> CPP = List.of("c++", "-std=c++11", "-Wall", "-Wextra", "-pedantic", "-Werror");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gnc, 'posix,cortex-m'", "rosace/rosace.tsys, posix", "machines/ring.tsys, posix", "abro, c"})
    void eachHeaderCompilesAloneAsCpp(String example, String targets) {
        Path program = Tools.ROOT.resolve("examples").resolve(example);
        Tools.tactus("build", program, "--target", targets, "-o", folder).output();
        List<Path> users = Units.filesIn(folder, name -> name.endsWith(".h")).stream()
                .map(Path::getFileName)
                .map(header -> Tools.write(folder, header + ".cpp", "#include \"" + header + "\"\n"))
                .toList();
        Tools.execute(folder, CPP, "-fsyntax-only", users).output();
    }

    @Test
    void cppUsesTheTypesAndConstantsOfAProgram() {
        new Sample(folder)
                .with(
                        "p.psy",
                        Sample.publishing(
                                """
                                typedef struct { int class, new, class_; _Bool this; char tag[2]; } pose;
                                enum mode { private, public };
                                const pose HOME = { .new = 2, .class = 1.5, .tag = "ab" };
                                const int TABLE[] = { [2] = 30 }; const enum mode FIRST = 1; const int N = 2 + 1;
                                int law(pose p);""",
                                "law(HOME)"))
                .with(
                        "lib/law.cpp",
                        """
                        #include "p_psy.h"
                        static_assert(N == 3 && FIRST == public_ && sizeof TABLE == 3 * sizeof(int), "constants");
                        int law(pose p) { return 100 * p.class__ + TABLE[2] + HOME.new_ + (int)tactus_app.agent_count; }
                        """)
                .build()
                .execute(CPP, "-I.", "-c", "../lib/law.cpp")
                .output();
        assertEquals(List.of("0=0", "1=133"), new Sample(folder).madeRows("LDLIBS=law.o"));
    }

    private void argos(String program, String input) {
        Path file = Tools.write(
                folder,
                program + ".argos",
                "program %s { input first, %s; output o; automaton A { initial state S; S -> S on %2$s / o; } }"
                        .formatted(program, input));
        Tools.tactus("build", file, "--target", "c", "-o", folder.resolve(program))
                .output();
    }

    @ParameterizedTest
    @CsvSource({"main.c, cc", "main.cpp, c++"})
    void aReactionLinksAlone(String name, String compiler) {
        argos("P", "a");
        Tools.write(
                folder,
                name,
                """
                #include "P/P_argos.h"
                int main(void) {
                  argos_P_state state; bool in[2] = { false, true }, out[1];
                  argos_P_reset(&state); argos_P_react(&state, in, out);
                  return out[argos_P_out_o] ? 7 : 0;
                }
                """);
        Tools.execute(folder, Tools.CC, "-c", "P/P_argos.c").output();
        Tools.execute(folder, compiler, name, "P_argos.o").output();
        assertEquals(7, Tools.execute(folder, "./a.out").status());
    }

    @ParameterizedTest
    @CsvSource({"state, Door_in, x", "reset, Door_in, x", "H, Door_in, x", "in_x, Door_in, x", "a_react, Door_in_a, x"})
    void joinedNamesDoNotCollide(String input, String other, String otherInput) {
        argos("Door", input);
        argos(other, otherInput);
        String includes = "#include \"Door/Door_argos.h\"\n#include \"%s/%1$s_argos.h\"\n".formatted(other);
        String otherPrefix = "argos" + other.length() + "_" + other + "_";
        Tools.write(
                folder,
                "main.c",
                includes
                        + "int main(void) { %sstate s; %1$sreset(&s); return argos4_Door_in_%s + %1$sin_%s; }\n"
                                .formatted(otherPrefix, input, otherInput));
        Tools.compile(folder, "main.c", "Door/Door_argos.c", other + "/" + other + "_argos.c");
        assertEquals(2, Tools.execute(folder, "./a.out").status());
    }

    @Test
    void aShortNameWorksUnlessItHasTwoReadings() {
        argos("Door", "in_x");
        argos("Door_in", "x");
        String use = "int main(void) { argos_Door_in_state s; argos_Door_in_reset(&s); return argos_Door_in_in_x; }\n";
        Tools.write(folder, "one.c", "#include \"Door_in/Door_in_argos.h\"\n" + use);
        Tools.compile(folder, "one.c", "Door_in/Door_in_argos.c");
        assertEquals(1, Tools.execute(folder, "./a.out").status());
        assertTrue(Tools.execute(folder, "nm", "a.out").output().contains(" T argos_Door_in_react"));
        assertTrue(Tools.execute(folder, Tools.CC, "-include", "Door/Door_argos.h", "-c", "one.c")
                .err()
                .contains("argos_Door_in_in_x_is_ambiguous"));
    }
}
