package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.PsycResources.codes;
import static org.tactus.ide.tests.PsycResources.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.psyc.PsycModels;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Next;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycFactory;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.Source;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.model.WhileStatement;

/** Each test changes a loaded model through EMF, and expects a diagnostic on one object and feature. */
class PsycValidationTest {
    private static final String HUGE = "9000000000000000000";
    private static final String TEXT =
            """
            source ms tick 1 ms; source other;
            clock c = 4 * ms + 1; clock d = 2 * c;
            temporal int x with c; stream int s capacity 4;
            agent A (uses ms, starttime 1 with d) {
              display x : B; pushto { s; }
              body start { x = host(); push(s, 1); advance 2 with c; }
            }
            agent B { consult 1 $ x; popfrom { s; }
              body start { host($[1]x); while (1) advance 1 with c; } }
            agent C { body start { next start; advance 1 with other; } }
            """;

    private PsycFile file;

    @BeforeEach
    void load() throws IOException {
        file = PsycResources.parse(TEXT);
        assertEquals(List.of(), PsycResources.validate(file));
    }

    private <T extends EObject> T first(Class<T> type) {
        return nth(type, 0);
    }

    private <T extends EObject> T nth(Class<T> type, int index) {
        return PsycResources.find(file, type, index);
    }

    private static Expression minusOne() {
        PrefixExpression negative = PsycFactory.eINSTANCE.createPrefixExpression();
        negative.setOperator("-");
        negative.setOperand(number("1"));
        return negative;
    }

    /** The diagnostic must come from the whole file, from the element alone, and from Xtext's validator. */
    private void assertReported(String code, EObject element, String feature) {
        for (EObject subject : List.of(file, element)) {
            List<Diagnostic> all = PsycResources.validate(subject);
            List<Diagnostic> found = all.stream()
                    .filter(each -> code.equals(PsycResources.code(each))
                            && each.getData().get(0) == element)
                    .toList();
            assertEquals(1, found.size(), all.toString());
            assertSame(
                    feature == null ? null : element.eClass().getEStructuralFeature(feature),
                    ((FeatureBasedDiagnostic) found.get(0)).getFeature());
        }
        assertTrue(PsycResources.issues(file).stream()
                .anyMatch(issue ->
                        code.equals(issue.getCode()) && issue.getUriToProblem().equals(EcoreUtil.getURI(element))));
    }

    @Test
    void anAdvanceCountsAtLeastOneTick() {
        Advance advance = first(Advance.class);
        ((NumberLiteral) advance.getCount()).setText("0");
        assertReported("psyc.advance.count", advance, "count");
        assertEquals(List.of("psyc.advance.count"), codes(file));
        assertEquals(6, PsycResources.issues(file).get(0).getLineNumber());
        advance.setCount(number(HUGE));
        assertReported("psyc.clock.overflow", advance, "count");
        advance.setCount(number("3"));
        assertEquals(List.of(), codes(file));
    }

    @Test
    void anAdvanceHasAClockOnTheAgentsSource() {
        Advance advance = first(Advance.class);
        advance.setClock(null);
        assertReported("psyc.clock.default", advance, "clock");
        advance.setClock(nth(Source.class, 1));
        assertReported("psyc.agent.sources", advance, "clock");
    }

    @Test
    void timeHasToAdvance() {
        EcoreUtil.remove(first(Advance.class));
        assertReported("psyc.advance.missing", first(Body.class), "name");
        first(WhileStatement.class).setBody(PsycFactory.eINSTANCE.createBlock());
        assertReported("psyc.advance.missing", first(WhileStatement.class), null);
    }

    @Test
    void theStrictRulesComeFromTheSettings(@TempDir Path folder) {
        new Sandbox(folder)
                .write("tactus.settings", "strict = true\n")
                .write(
                        "a.psy",
                        "source s; agent A { body start { advance 1 with s; next b; } body b { advance 1 with s; next start; } }");
        file = PsycResources.load(PsycResources.newSet(), folder.resolve("a.psy"));
        assertEquals(List.of(), codes(file));
        EcoreUtil.remove(first(Advance.class));
        assertReported("psyc.advance.path", first(Body.class), "name");
        assertEquals(List.of(), codes(EcoreUtil.copy(file)));
    }

    @Test
    void aStartTimeHasACountAndAClock() {
        StartTime time = first(StartTime.class);
        time.setCount(minusOne());
        assertReported("psyc.starttime.count", time, "count");
        time.setCount(number(HUGE));
        assertReported("psyc.clock.overflow", time, "count");
        time.setCount(number("1"));
        time.setClock(nth(Source.class, 1));
        assertReported("psyc.agent.sources", time, "clock");
        time.setClock(null);
        assertReported("psyc.clock.default", time, "clock");
        first(Agent.class).getOptions().add(EcoreUtil.copy(time));
        assertReported("psyc.agent.option", nth(StartTime.class, 1), null);
    }

    @Test
    void aClockHasAFactorAndAnOffset() {
        Clock clock = first(Clock.class);
        BinaryExpression sum = (BinaryExpression) clock.getDefinition();
        sum.setRight(number("4"));
        assertReported("psyc.clock.offset", clock, "definition");
        sum.setRight(minusOne());
        assertReported("psyc.clock.period", clock, "definition");
        sum.setRight(number("0"));
        ((BinaryExpression) sum.getLeft()).setLeft(number("0"));
        assertReported("psyc.clock.period", clock, "definition");
        ((BinaryExpression) sum.getLeft()).setLeft(number(HUGE));
        assertReported("psyc.clock.overflow", nth(Clock.class, 1), "name");
        sum.setOperator("/");
        assertReported("psyc.clock.form", clock, "definition");
    }

    @Test
    void theClocksFormATree() {
        first(StartTime.class).setClock(first(Clock.class));
        assertReported("psyc.clock.unused", nth(Clock.class, 1), "name");
        first(NameReference.class).setTarget(nth(Clock.class, 1));
        assertReported("psyc.clock.cycle", first(Clock.class), "name");
        first(Source.class).setTickUnit("days");
        assertReported("psyc.source.tick", first(Source.class), "tickLength");
    }

    @Test
    void aTemporalVariableHasOneDisplayerAndListedReaders() {
        first(DisplayEntry.class).getReaders().set(0, nth(Agent.class, 2));
        assertReported("psyc.temporal.access", first(ConsultEntry.class), "variable");
        nth(Agent.class, 2).getMembers().add(EcoreUtil.copy(first(Display.class)));
        assertReported("psyc.temporal.displayers", nth(DisplayEntry.class, 1), "variable");
        assertReported("psyc.channel.sources", nth(DisplayEntry.class, 1), "variable");
        first(Temporal.class).getPointers().add(PsycFactory.eINSTANCE.createPointer());
        assertReported("psyc.channel.pointer", first(Temporal.class), "name");
    }

    @Test
    void anAgentReadsOnlyWhatItConsults() {
        first(ConsultEntry.class).setDepth(minusOne());
        assertReported("psyc.temporal.depth", first(ConsultEntry.class), "depth");
        first(ConsultEntry.class).setDepth(number("0"));
        assertReported("psyc.temporal.depth", first(HistoryAccess.class), null);
        EcoreUtil.remove(first(ConsultEntry.class));
        assertReported("psyc.temporal.access", first(HistoryAccess.class), null);
    }

    @Test
    void aStreamHasACapacityAndOneConsumer() {
        nth(StreamEnds.class, 1).setProducer(true);
        assertReported("psyc.stream.unread", first(Stream.class), "name");
        nth(StreamEnds.class, 1).setProducer(false);
        first(StreamEnds.class).setProducer(false);
        assertReported("psyc.stream.consumers", nth(StreamEnds.class, 1), "streams");
        assertReported("psyc.stream.access", nth(Call.class, 1), null);
        first(Stream.class).setCapacity(number("0"));
        assertReported("psyc.stream.capacity", first(Stream.class), "capacity");
    }

    @Test
    void anIncompleteModelIsReported() {
        first(BinaryExpression.class).setOperator("nonsense");
        assertReported("model.invalid", first(BinaryExpression.class), "operator");
        assertEquals(List.of("input.elsewhere"), codes(first(Advance.class)));
        first(Advance.class).setCount(null);
        assertReported("model.invalid", first(Advance.class), "count");
        first(Temporal.class).setClock(null);
        assertReported("model.invalid", first(Temporal.class), "clock");
        first(Agent.class).setName("two words");
        assertReported("model.invalid", first(Agent.class), "name");
        assertEquals(List.of("model.invalid"), codes(PsycFactory.eINSTANCE.createAdvance()));
    }

    @Test
    void aReferenceLeadsWhereItsNameLeads() {
        first(Next.class).setTarget(first(Body.class));
        assertReported("model.reference", first(Next.class), "target");
        EcoreUtil.remove(nth(Clock.class, 1));
        assertReported("model.reference", first(StartTime.class), "clock");
        NameReference callee = (NameReference) first(Call.class).getCallee();
        callee.setTarget(PsycModels.hostName("no name"));
        assertReported("model.invalid", callee, "target");
    }

    @Test
    void aContextThatIsUsedAgainSeesAChange() {
        Map<Object, Object> context = new HashMap<>();
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(file, context).getChildren());
        first(Advance.class).setCount(number("0"));
        assertEquals(
                1, Diagnostician.INSTANCE.validate(file, context).getChildren().size());
    }

    @Test
    void noUnsetFeatureMakesTheRulesFail() throws IOException {
        file = PsycResources.parse(PsycSavingTest.EVERY_CONSTRUCT);
        assertEquals(List.of(), PsycResources.validate(file));
        int size = EcoreUtil2.eAllContentsAsList(file).size();
        for (int index = 0; index < size; index++) {
            EObject original = EcoreUtil2.eAllContentsAsList(file).get(index);
            for (EStructuralFeature feature : original.eClass().getEAllStructuralFeatures()) {
                if (original.eIsSet(feature)) {
                    PsycFile copy = EcoreUtil.copy(file);
                    EcoreUtil2.eAllContentsAsList(copy).get(index).eUnset(feature);
                    String messages = PsycResources.validate(copy).stream()
                            .map(Diagnostic::getMessage)
                            .toList()
                            .toString();
                    assertFalse(messages.contains("Exception"), feature + ": " + messages);
                }
            }
        }
    }
}
