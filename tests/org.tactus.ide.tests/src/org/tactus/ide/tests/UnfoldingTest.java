package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tactus.core.flow.Unfolding;

/** The figures of RR-9506, sections 8 and 9. */
class UnfoldingTest {
    private static Unfolding unfold(String clocks, String start, String members) {
        return new Unfolding(
                Programs.valid("source ms;" + clocks + "agent A (starttime " + start + ") {" + members + "}")
                        .agents()
                        .get(0));
    }

    private static List<Long> durationsOfFirstWays(Unfolding unfolding, int count) {
        List<Long> durations = new ArrayList<>();
        Unfolding.State state = unfolding.state(0).orElseThrow();
        while (durations.size() < count) {
            durations.add(state.outcomes().get(0).duration());
            state = state.outcomes().get(0).next();
        }
        return durations;
    }

    @Test
    void gncTakes100Then30And70And30() {
        Unfolding gnc = unfold(
                "clock c10ms = 10 * ms; clock c100ms = 10 * c10ms;",
                "1 with c100ms",
                "body start { if (mode() == NOMINAL) { GNC(); advance 3 with c10ms; } advance 1 with c100ms; }");
        assertEquals(100, gnc.startDate());
        assertEquals(List.of(30L, 70L, 30L), durationsOfFirstWays(gnc, 3));
        assertTrue(gnc.state(2).isEmpty());
    }

    @Test
    void figure9Takes2And1And1And2() {
        Unfolding figure = unfold(
                "clock c2 = 2 * ms; clock c3 = 3 * ms;",
                "0 with ms",
                "body start { advance 1 with c2; f(); advance 1 with c3; }");
        assertEquals(List.of(2L, 1L, 1L, 2L, 2L, 1L), durationsOfFirstWays(figure, 6));
        assertEquals(
                List.of(2L, 1L, 1L, 2L),
                IntStream.range(0, 4)
                        .mapToObj(i -> figure.state(i).orElseThrow().constraint())
                        .toList());
        assertTrue(figure.state(4).isEmpty());
    }

    @Test
    void figure10HasConstraint2ReleasedBy1() {
        Unfolding.State action = unfold(
                        "",
                        "0 with ms",
                        "body start { advance 1 with ms; h(); if (c()) { f(); advance 2 with ms; } else { g(); advance 3 with ms; } }")
                .state(1)
                .orElseThrow();
        assertEquals(2, action.constraint());
        assertEquals(
                List.of(2L, 3L),
                action.outcomes().stream().map(Unfolding.Outcome::duration).toList());
        assertEquals(1, action.releases().size());
        Unfolding.Release release = action.releases().get(0);
        assertEquals(
                List.of(1L, 3L, "'c()' is false (line 1)"),
                List.of(release.extra(), release.constraint(), release.branch()));
    }

    @Test
    void aConstraintDependsOnTheBodyThatFollows() {
        Unfolding.State first = unfold(
                        "",
                        "0 with ms",
                        """
                body start { if (c()) next quick; else next slow; advance 1 with ms; }
                body quick { advance 2 with ms; }
                body slow { advance 7 with ms; }""")
                .state(0)
                .orElseThrow();
        assertEquals(
                List.of(2L, 7L),
                first.outcomes().stream()
                        .map(end -> end.next().constraint())
                        .sorted()
                        .toList());
    }

    @Test
    void anAdvanceThatConstantsRuleOutDoesNotConstrain() {
        Unfolding unfolding = unfold(
                "", "0 with ms", "body start { for (int i = 0; i < 3; i++) advance 5 with ms; advance 1 with ms; }");
        assertEquals(5, unfolding.state(0).orElseThrow().constraint());
        assertEquals(1, unfolding.state(1).orElseThrow().constraint());
    }

    @Test
    void aHugeHyperperiodIsUnfoldedOnlyAsFarAsAsked() {
        Unfolding unfolding = unfold(
                "clock a = 999983 * ms; clock b = 999979 * ms; clock c = 999961 * ms; clock d = 999959 * ms;",
                "0 with ms",
                "body start { advance 1 with a; advance 1 with b; advance 1 with c; advance 1 with d; }");
        assertEquals(List.of(999_983L, 2 * 999_979L - 999_983), durationsOfFirstWays(unfolding, 2));
        assertTrue(unfolding.state(1000).isPresent());
    }
}
