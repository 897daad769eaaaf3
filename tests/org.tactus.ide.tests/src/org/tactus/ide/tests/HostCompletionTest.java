package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.ide.SignatureHelp;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Signature;

class HostCompletionTest {
    @TempDir
    Path folder;

    private static List<ContentAssistEntry> names(Sandbox box) {
        return box.workspace().complete(box.file, box.offset).stream()
                .filter(entry -> entry.getKind().equals(ContentAssistEntry.KIND_REFERENCE))
                .toList();
    }

    private static List<String> texts(Sandbox box) {
        return names(box).stream().map(ContentAssistEntry::getProposal).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x = pid_s^^                            | pid_step
            pid_s^^                                | pid_state pid_step
            const pid_r^^                          | PID_REAL pid_ref
            x = PID_O^^                            | pid_odd PID_OFF PID_ON
            x = pid_t^^                            | pid_twice
            x = _pid^^                             | _pid_reset
            struct pi^^                            | pid
            enum pi^^                              | pid_mode
            union ^^                               | pid_word
            p.^^                                   | bytes ki kp on_fault range raw
            r->range.^^                            | hi lo
            x = s->k^^                             | ki kp
            x = (*s).range.^^ + 1;                 | hi lo
            w.inner.r^^                            | range raw
            pid_bank[1].k^^                        | ki kp
            if (pid_find(1)->k^^                   | ki kp
            x = $[0]tuned.k^^                      | ki kp
            GPIOA->^^                              | MODER ODR
            GPIO(2)->^^                            | MODER ODR
            x = PID_RANGE(&p).^^                   | hi lo
            x = ((pid_state *) 0)->k^^             | ki kp
            x = fabs(sin(pid_bank[abs(p.ra^^       | range raw
            pid_state q = { .k^^                   | ki kp
            pid_state q = { .kp = 1, .k^^ };       | ki kp
            pid_state q = { .range = { .^^         | hi lo
            pid_state q[2] = { { .range.^^ } };    | hi lo
            p = (pid_state) { .k^^                 | ki kp
            pid_state q\\nq.k^^                    | ki kp
            x = = pid_step(;\\nx = 1 +;\\nr->k^^   | ki kp
            x = offsetof(pid_state, k^^            | ki kp
            x.^^                                   | ''
            """)
    void hostNamesAreOfferedWhereTheyFit(String line, String expected) {
        assertEquals(
                expected,
                texts(HostProject.with(folder, line)).stream()
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theUsersNamesComeBeforeTheLibrarysAndInternalOnesStayOut() {
        List<String> offered = texts(HostProject.with(folder, "x = ^^"));
        assertEquals(
                List.of("x", "pid_step", "pid_twice", "acos"),
                offered.stream()
                        .filter(Set.of("acos", "pid_twice", "pid_step", "x")::contains)
                        .toList());
        assertEquals(
                List.of(),
                offered.stream()
                        .filter(name -> name.matches("(?i)_(?!_PSY__).*|tactus_.*|PID_H|shadow"))
                        .toList());
        assertTrue(texts(HostProject.with(folder, "x = __builtin_pop^^")).contains("__builtin_popcount"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x = pid_st^^   | float pid_step(pid_state *pid, float error)
            x = PID_ON^^   | PID_ON = 4
            x = PID_LI^^   | #define PID_LIMIT (4 * 100)
            p.on^^         | void (*on_fault)(int code, const char *why)
            const pid_ref^^ | typedef pid_state *pid_ref
            """)
    void theDetailIsTheDeclaration(String line, String expected) {
        assertEquals(expected, names(HostProject.with(folder, line)).get(0).getDescription());
    }

    @Test
    void aProgramWithoutIncludesSeesTheHeadersBesideItWhichMayUseItsTypes() {
        Sandbox box = new Sandbox(folder)
                .write("law.h", "pair *latest(void);\n")
                .write("a.psy", "typedef struct { int left, right; } pair;\nagent A { body start { latest()->^^ } }");
        assertEquals(List.of("left", "right"), texts(box));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            pid_step(^^                         | float pid_step(pid_state *pid, float error) | pid_state *pid
            x = pid_step(&p, ^^);               | float pid_step(pid_state *pid, float error) | float error
            x = pid_step(pid_find(1), (1 + ^^   | float pid_step(pid_state *pid, float error) | float error
            x = pid_step(pid_find(^^            | pid_ref pid_find(int id)                    | int id
            x = pid_step(&p, unknown(1, 2, ^^   | float pid_step(pid_state *pid, float error) | float error
            x = pid_step(&p, 1, ^^              | float pid_step(pid_state *pid, float error) | ''
            x = pid_run(^^                      | float pid_run(pid_state *pid, float error)  | pid_state *pid
            pid_log("a, (b", 1, 2, ^^           | int pid_log(const char *format, ...)        | ...
            x = PID_CLAMP(x, ^^                 | PID_CLAMP(x, lo, hi)                        | lo
            x = TWICE(^^                        | TWICE(value)                                | value
            r->on_fault(1, ^^                   | void on_fault(int code, const char *why)    | const char *why
            x = pid_laws[1](^^                  | float pid_laws(float error, float dt)       | float error
            pid_law f = 0; x = (*f)(1, ^^       | float f(float error, float dt)              | float dt
            w.own_hook(^^                       | int own_hook(int level)                     | int level
            helper(1,\\n^^                      | int *helper(int first, char **second)       | char **second
            x = = ;\\np.on_fault(^^             | void on_fault(int code, const char *why)    | int code
            x = pid_step(&p, 1)^^               | ''                                          | ''
            if (^^                              | ''                                          | ''
            x = (pid_law)(^^                    | ''                                          | ''
            """)
    void aCallShowsItsSignatureAndTheParameterAtTheCaret(String line, String label, String active) {
        Sandbox box = HostProject.with(folder, line);
        Optional<SignatureHelp> help = box.workspace().signature(box.file, box.offset);
        assertEquals(label, help.map(each -> each.signature().label()).orElse(""));
        help.ifPresent(each -> {
            Signature signature = each.signature();
            OptionalInt index = signature.parameterFor(each.call().argument());
            assertEquals(active, index.isEmpty() ? "" : signature.parameters().get(index.getAsInt()));
            index.ifPresent(at -> assertTrue(label.startsWith(active, signature.startOf(at))));
        });
    }

    @Test
    void everyServiceAnswersWhileALineIsTyped() {
        String line = "x = pid_step(&(pid_state){ .range = { .lo = GPIO(1)->ODR } }, PID_RANGE(r).hi);";
        int answers = 0;
        for (int end = 0; end <= line.length(); end += 2) {
            Sandbox box = HostProject.with(folder, line.substring(0, end) + Sandbox.CARET);
            Snapshot snapshot = box.check();
            snapshot.occurrences()
                    .forEach(name ->
                            assertTrue(snapshot.hover(name.place().offset()).isPresent()));
            box.workspace().complete(box.file, box.offset);
            boolean isInCall = end > line.indexOf('(') && end < line.length() - 1;
            assertEquals(
                    isInCall, box.workspace().signature(box.file, box.offset).isPresent(), line.substring(0, end));
            answers += isInCall ? 1 : 0;
        }
        assertTrue(answers > 20);
    }
}
