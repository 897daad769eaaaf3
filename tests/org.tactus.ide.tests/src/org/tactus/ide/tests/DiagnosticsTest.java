package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;

/** Each case in psyc.txt, argos.txt and system.txt is a wrong program and a near neighbour that is right. */
class DiagnosticsTest {
    private static final Pattern CHOICE = Pattern.compile("\\[\\[(.*?)\\|\\|\\|(.*?)]]", Pattern.DOTALL);
    private static final String PRELUDE =
            """
            source ms; clock c2 = 2 * ms;
            temporal int in with c2; temporal int out with ms; stream int s capacity 4;
            typedef struct { int x; unsigned bits : 3; } point; void host(int);
            agent A (starttime 0 with ms) {
              consult 2 $ in; display out : all; pushto { s; } popfrom { s; }
              global { int n; double d; point p; int a[3]; const int k = 2; }
              body start {
                %s
                advance 1 with ms;
              }
            }
            """;

    private static final String ARGOS_PRELUDE =
            """
            program Echo { input x; output y; automaton E { initial state S; S -> S on x / y; } }
            program P { input a, b, c, d; output o, p; exclusive c, d;
              %s
            }
            """;

    record Case(Problem problem, String says, String text) {
        String variant(int group) {
            String chosen = CHOICE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(match.group(group)));
            if (chosen.startsWith("tasks:")) {
                return "import \"copy.argos\"; system S { node n; sensor e { period 1 s; } signal x, y;"
                        + chosen.substring("tasks:".length()) + "}";
            }
            if (chosen.startsWith("members:")) {
                return "import \"app.psy\"; system S {" + chosen.substring("members:".length()) + "}";
            }
            if (chosen.startsWith("process:")) {
                return ARGOS_PRELUDE.formatted(chosen.substring("process:".length()));
            }
            return chosen.startsWith("body:") ? PRELUDE.formatted(chosen.substring("body:".length())) : chosen;
        }

        @Override
        public String toString() {
            return problem + " " + says;
        }
    }

    static List<Case> cases() throws IOException {
        return Stream.of(cases("psyc.txt"), cases("argos.txt"), cases("system.txt"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Case> cases(String resource) throws IOException {
        try (InputStream in = DiagnosticsTest.class.getResourceAsStream(resource)) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
                    .skip(1)
                    .map(block -> block.split("\n", 2))
                    .map(parts -> new Case(
                            Problem.valueOf(parts[0].split(" ")[0]), parts[0].replaceFirst("^\\S+ ?", ""), parts[1]))
                    .toList();
        }
    }

    private static List<Diagnostic> check(Case each, String marked) {
        String text = marked.replaceAll("[\u00ab\u00bb]", "");
        if (each.problem.code().startsWith("system.")) {
            return Programs.checkSystem(text).diagnostics();
        }
        boolean isPsyc = each.problem.code().startsWith("psyc.") || text.contains("source ");
        return (isPsyc ? Programs.check(each.problem == Problem.ADVANCE_PATH, text) : Programs.checkArgos(text))
                .diagnostics().stream()
                        // Many cases need a name of which Tactus knows nothing.
                        .filter(found -> found.problem() != Problem.UNDECLARED || each.problem == Problem.UNDECLARED)
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isRaisedAloneAtItsPlace(Case each) {
        String marked = each.variant(1);
        List<Diagnostic> found = check(each, marked);
        assertEquals(
                List.of(each.problem), found.stream().map(Diagnostic::problem).toList(), found.toString());
        int start = marked.indexOf('\u00ab');
        assertEquals(
                marked.substring(start + 1, marked.indexOf('\u00bb')),
                found.get(0).place().text());
        assertEquals(start, found.get(0).place().offset());
        assertTrue(found.get(0).message().contains(each.says), found.get(0).message());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isNotRaisedByItsNeighbour(Case each) {
        assertEquals(List.of(), check(each, each.variant(2)));
    }

    @Test
    void everyStaticProblemHasACase() throws IOException {
        Set<Problem> missing = EnumSet.allOf(Problem.class);
        // Those of running and of files are tested through the command line.
        missing.removeIf(problem -> !problem.code().matches("(psyc|argos|system)\\..*"));
        missing.removeAll(List.of(
                Problem.STREAM_OVERFLOW,
                Problem.EXCLUSIVE_VIOLATED,
                Problem.IMPORT_BROKEN,
                Problem.SYSTEM_IMPORT_BROKEN,
                Problem.TARGET_REFUSED,
                Problem.CALL_MISMATCH,
                Problem.CALL_MISMATCH_HARMLESS,
                Problem.CALL_UNDEFINED,
                Problem.HOST_ASSERTION,
                Problem.HOST_READINGS,
                Problem.HOST_DUPLICATE,
                Problem.HOST_MACRO_UNSEEN,
                Problem.HOST_ASSERTION_HERE,
                Problem.HOST_MACRO_JUMPS,
                Problem.INCLUDE_DIFFERS));
        cases().forEach(each -> missing.remove(each.problem));
        assertEquals(Set.of(), missing);
    }

    @Test
    void theManualListsEveryCode() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("tactus.root"), "docs", "diagnostics.md"));
        Set<String> listed = Pattern.compile("(?m)^\\| `([a-z.]+)`")
                .matcher(manual)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(
                Arrays.stream(Problem.values()).map(Problem::code).collect(Collectors.toCollection(TreeSet::new)),
                listed);
    }
}
