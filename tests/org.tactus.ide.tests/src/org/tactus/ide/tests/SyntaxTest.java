package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.argos.ArgosStandaloneSetup;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.program.Application;
import org.tactus.core.time.Clock;
import org.tactus.ide.Highlighting;
import org.tactus.ide.Language;
import org.tactus.psyc.PsycStandaloneSetup;

class SyntaxTest {
    private static final String HOST_TYPES =
            """
            source ms;
            temporal t_mode mode = SLOW with ms;
            temporal const struct host_pose pose with ms;
            t_out filter(t_in, const t_in *history, void (*done)(int), ...);
            agent A (starttime 0 with ms) {
              consult 1 $ mode; consult (1)$pose;
              global { t_state state = { .x = 1, [2].y = { 3 } }; t_state *last; t_in buffer[SIZE * 2]; }
              body start {
                t_in *p = (t_in *)address(), q[2];
                t_out (*callback)(t_in) = pick();
                int n = (t_in)$[0]mode + (t_in) -1 + (LIMIT) - 1 + sizeof(t_in) + sizeof $[1]pose.x;
                last = &(t_state){ 0 };
                switch ($[0]mode) { case SLOW: t_in x; break; case FAST ? 1 : 2: default: ; }
                for (t_in i = 0; i < n; i++) n--;
                advance 1 with ms;
              }
            }""";

    @Test
    void hostTypesNeedNoDeclaration() {
        Application application = Programs.valid(HOST_TYPES);
        assertTrue(application
                .host()
                .names()
                .containsAll(List.of("t_mode", "t_in", "t_state", "SLOW", "LIMIT", "filter")));
    }

    @Test
    void psycsWordsAreNamesWhereNoKeywordCanStand() {
        Application application = Programs.valid(
                """
                source tick tick 1 ms;
                clock clock = 2 * tick;
                struct node { struct node *next; int source, body; };
                temporal int temporal with clock;
                stream int capacity capacity 2;
                agent agent (starttime 0 with clock) {
                  display temporal : all;
                  global { int advance, next, jump, all, global; struct node stream; }
                  body body { next start; advance 1 with tick; }
                  body start {
                    advance = next + stream.next->source;
                    advance++;
                    next = jump * all;
                    display(global);
                    temporal = advance;
                    @next advance 1 with clock;
                    jump body;
                  }
                }""");
        assertEquals(2, application.agents().get(0).behaviour().advances().size());
    }

    @Test
    void filesOfOneApplicationSeeEachOtherInAnyOrder() {
        Application application = Programs.valid(
                "agent A (starttime N with slow) { display x : all; body start { x = (small) -1; advance 1 with slow; } }",
                "temporal small x with slow; clock slow = N * ms + 1; source ms; typedef uint8_t small; enum { N = 3 };");
        assertEquals(7, application.agents().get(0).start().durationFrom(0));
    }

    @Test
    void clocksReduceToTheirSource() {
        List<Clock> clocks = Programs.valid("source ms; clock c2 = 2 * ms; clock a = 2 * c2 + 1; clock b = 3 * a + 2;"
                        + "clock wraps = 2 * ms + 5; clock child = 2 * wraps + 1; clock same = ms;")
                .clocks();
        assertEquals(
                List.of("2+0", "4+2", "12+10", "2+1", "4+3", "1+0"),
                clocks.stream()
                        .map(clock -> clock.period() + "+" + clock.phase())
                        .toList());
    }

    @Test
    void everyPrefixGetsDiagnosticsAndNoException() {
        int withErrors = 0;
        for (int end = 0; end < HOST_TYPES.length(); end++) {
            CheckResult checked = Programs.check(false, HOST_TYPES.substring(0, end));
            assertEquals(
                    checked.program().isEmpty(), checked.diagnostics().stream().anyMatch(Diagnostic::isError));
            withErrors += checked.program().isEmpty() ? 1 : 0;
        }
        assertTrue(withErrors > HOST_TYPES.length() / 2);
    }

    static Stream<String> deeplyNested() {
        return Stream.of(
                "(".repeat(50_000) + "1" + ")".repeat(50_000), "1" + "+1".repeat(20_000), "!".repeat(20_000) + "1");
    }

    @ParameterizedTest
    @MethodSource("deeplyNested")
    void nestingPastTheLimitIsRefused(String expression) {
        assertEquals(
                List.of("input.limit"),
                Programs.check(false, "const int x = " + expression + ";").diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }

    @Test
    void xtextClientsGetTheSameDiagnostics() throws IOException {
        assertEquals(
                List.of("psyc.advance.count@2"),
                issues(
                        PsycStandaloneSetup.injector().getInstance(XtextResourceSet.class),
                        "a.psy",
                        "source ms; void host(void);\nagent A { body start { host(); advance 0 with ms; } }"));
        assertEquals(
                List.of("argos.nondeterministic@2"),
                issues(
                        ArgosStandaloneSetup.injector().getInstance(XtextResourceSet.class),
                        "a.argos",
                        "program P { input a; output o; automaton A { initial state S; S -> S on a / o;\nS -> S; } }"));
    }

    private static List<String> issues(XtextResourceSet resources, String name, String text) throws IOException {
        XtextResource resource = (XtextResource) resources.createResource(URI.createURI(name));
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        List<Issue> issues = resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        return issues.stream()
                .map(issue -> issue.getCode() + "@" + issue.getLineNumber())
                .toList();
    }

    @Test
    void highlightingFollowsTheRoleOfAWord() {
        String text = "agent A { body start { t_in x = p->next; next b; /* c */ \"s\"; 1; if";
        assertEquals(
                List.of(
                        "agent:TEMPORAL",
                        "body:TEMPORAL",
                        "t_in:TYPE",
                        "next:TEMPORAL",
                        "/* c */:COMMENT",
                        "\"s\":STRING",
                        "1:NUMBER",
                        "if:KEYWORD"),
                Highlighting.of(Language.PSYC, text).stream()
                        .map(span -> text.substring(span.offset(), span.offset() + span.length()) + ":" + span.style())
                        .toList());
    }

    @Test
    void warningsPastTheLimitAreLeftOutAndSaidToBe() {
        String unused =
                IntStream.range(0, 1500).mapToObj(i -> "source s" + i + ";").collect(Collectors.joining());
        assertEquals(
                Map.of("psyc.clock.unused", 1000L, "input.limit", 1L),
                Programs.check(false, unused + "agent A { body start { advance 1 with s0; } }").diagnostics().stream()
                        .filter(each -> !each.isError())
                        .collect(Collectors.groupingBy(Diagnostic::code, Collectors.counting())));
    }
}
