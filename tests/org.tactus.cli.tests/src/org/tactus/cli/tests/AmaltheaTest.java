package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each part of an Amalthea model becomes. The core does 300,000 ticks in a millisecond. */
class AmaltheaTest extends AmaltheaCase {
    private static final String WORK = "<!-- work -->";
    private static final String FIRST = "am:ProcessEvent' name='first' entity='Sense?type=Task'";
    private static final String LAST = "am:ProcessEvent' name='last' entity='Control?type=Task'";

    @Test
    void theResultReadsAsAPersonWouldWriteIt() {
        assertEquals("", imported(CRUISE));
        assertHas(
                text(".psy"),
                "clock c10ms_at2ms = 10 * ms + 2;",
                "temporal uint16_t wheel with c5ms;",
                "temporal uint32_t torque with c10ms_at2ms;",
                """
                // Task 'Sense', every 5 ms.
                agent Sense (starttime 0 with ms) {
                  consult 0 $ wheel;
                  display speed : all;
                  global {
                    uint16_t raw;
                  }
                  body start {
                    uint64_t value;
                    // Runnable 'Sample'
                    value = $[0]wheel;
                    raw = value;
                    // Runnable 'Filter'
                    value = raw;
                    speed = value;
                    advance 1 with c5ms;
                  }
                }
                """);
        assertHas(
                text(".tsys"),
                "policy priority;",
                "agent Sense on Core0 { priority 2; budget 1 ms; }",
                "agent Control on Core0 { priority 1; budget 2 ms; }",
                "require max_reaction(Sense, Control) <= 30 ms;");
        assertEquals("", Tools.tactus("check", file(".tsys")).err());
    }

    @Test
    void aValueTakesOnePeriodThroughEachTask() {
        imported(CRUISE);
        Path inputs = Tools.write(folder, "in.csv", "date,signal,value\n1,wheel,77\n");
        // Sense reads at 5 and publishes at 10. Control reads at 12 and publishes at 22.
        String trace =
                Tools.agreed(file(".psy"), "--until", 30, "--inputs", inputs).out();
        assertEquals(
                "22",
                trace.lines()
                        .filter(row -> row.contains("torque") && row.contains("77"))
                        .findFirst()
                        .orElseThrow()
                        .split(",")[0]);
    }

    /** An input that just misses the read at 0 is answered at 22, and one that misses that at 5 is answered at 32. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                FIRST + "|" + LAST + "|Sense, Control|27",
                FIRST + "|" + "am:ProcessEvent' name='last' entity='Sense'|Path_in, Path_out|10",
                "am:LabelEvent' name='first' entity='wheel'|am:LabelEvent' name='last' entity='speed'|wheel, speed|10",
                "am:RunnableEvent' name='first' entity='Filter'|am:RunnableEvent' name='last' entity='Law'"
                        + "|Path_in, speed, Path_out|27",
                "am:LabelEvent' name='first' entity='wheel'|am:LabelEvent' name='last' entity='speed' eventType='read'"
                        + "|wheel, speed, Path_out|27"
            })
    void aLatencyConstraintBecomesARequirement(String first, String last, String chain, int reaction) {
        imported(changed(FIRST, first, LAST, last));
        assertHas(text(".tsys"), "require max_reaction(" + chain + ") <= 30 ms;");
        assertHas(
                Tools.tactus("analyze", file(".psy"), "--chain", chain.replace(" ", ""))
                        .out(),
                "max_reaction=" + reaction + " ");
        assertEquals("", Tools.tactus("check", file(".tsys")).err());
    }

    @Test
    void aChainAgainstTheOrderOfTheRunnablesTakesAnotherPeriod() {
        imported(changed(
                "runnable='Sample?",
                "runnable='?",
                "runnable='Filter?",
                "runnable='Sample?",
                "runnable='?",
                "runnable='Filter?",
                FIRST,
                "am:RunnableEvent' name='first' entity='Sample'",
                LAST,
                "am:RunnableEvent' name='last' entity='Filter'"));
        assertHas(
                Tools.tactus("analyze", file(".psy"), "--chain", "Path_in,Path_out")
                        .out(),
                "max_reaction=15 ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueConstant' value='1'/></items>|2000004 ns",
                "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueHistogram'><entries upperBound='300000'/>"
                        + "<entries upperBound='9'/></default></items>|3 ms",
                "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueGaussDistribution' mean='240000.0'"
                        + " sd='1.0E4'/></items>|3 ms",
                "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueConstant' value='9'/>"
                        + "<extended key='Small'><value xsi:type='am:DiscreteValueConstant' value='7'/></extended>"
                        + "<extended key='Big'><value xsi:type='am:DiscreteValueBoundaries' upperBound='600000'/>"
                        + "</extended></items>|4 ms",
                "<items xsi:type='am:ExecutionNeed'><needs key='Instructions'><value xsi:type='am:DiscreteValueConstant'"
                        + " value='450000'/></needs></items>|3 ms",
                "<runnableItems xsi:type='am:ExecutionNeed'><default key='Instructions?type=HwFeatureCategory'>"
                        + "<value xsi:type='am:NeedDeviation'><deviation><upperBound xsi:type='am:LongObject'"
                        + " value='900000'/></deviation></value></default></runnableItems>|4 ms",
                "<items xsi:type='am:RunnableCall' runnable='Filter'><counter prescaler='4'/></items>|2666667 ns",
                "<items xsi:type='am:ProbabilitySwitch'><entries><items xsi:type='am:RunnableCall' runnable='Filter'/>"
                        + "</entries><entries><items xsi:type='am:RunnableCall' runnable='Sample'/></entries></items>"
                        + "|2666667 ns"
            })
    void theBudgetIsTheWorstCaseRoundedUp(String work, String budget) {
        imported(changed(WORK, work));
        assertHas(text(".tsys"), "agent Control on Core0 { priority 1; budget " + budget + "; }");
    }

    @ParameterizedTest
    @CsvSource({"3,0", "2,1"})
    void aDeadlineIsHonoured(int milliseconds, int status) {
        // Control needs 2 ms, and from 2 ms on it has the core for 3 ms. A third runnable makes it need 2.33 ms.
        imported(changed(
                WORK,
                "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueConstant' value='100000'/></items>",
                "</constraintsModel>",
                "<requirements xsi:type='am:ProcessRequirement' name='D' process='Control?type=Task'>"
                        + "<limit xsi:type='am:TimeRequirementLimit' limitType='UpperLimit' metric='ResponseTime'>"
                        + "<limitValue value='" + milliseconds
                        + "' unit='ms'/></limit></requirements></constraintsModel>"));
        assertEquals(status, Tools.tactus("check", file(".tsys")).status());
    }

    @Test
    void aModeChoosesTheBranch() {
        imported(changed(
                "</swModel>",
                "<modes xsi:type='am:EnumMode' name='M'><literals name='Off'/><literals name='On'/></modes>"
                        + "<modeLabels name='state' mode='M?type=EnumMode' initialValue='On'/></swModel>",
                "<items xsi:type='am:LabelAccess' data='torque?type=Label' access='write'/>",
                "<items xsi:type='am:ModeSwitch'><entries><items xsi:type='am:LabelAccess' data='torque' access='write'/>"
                        + "<condition><entries xsi:type='am:ModeCondition' label='state' value='On' relation='EQUAL'/>"
                        + "</condition></entries></items>"));
        assertHas(text(".psy"), "temporal int64_t state = 1 with", "if ($[0]state == 1) {\n      torque = value;");
        assertHas(
                Tools.tactus("analyze", file(".psy"), "--chain", "speed,torque").out(), "max_reaction=unbounded");
    }

    @Test
    void aChainThroughALabelWithTwoWritersIsNotPromised() {
        String warnings = imported(changed(WORK, "<items xsi:type='am:LabelAccess' data='speed' access='write'/>"));
        assertHas(warnings, "several writers", "a latency constraint is left out");
        assertHas(text(".psy"), "value = $[0]speed_Sense;\n    value += speed_Control;");
        assertFalse(text(".tsys").contains("require"));
        assertHas(text(".tsys"), "'Quick', line 74");
    }

    @Test
    void aWriteThatTheSameJobOverwritesIsDropped() {
        imported(changed(WORK, "<items xsi:type='am:LabelAccess' data='torque' access='write'/>"));
        assertEquals(
                1,
                text(".psy").lines().filter(line -> line.contains("torque =")).count());
    }

    @Test
    void labelsGetTheirTypesAndValidNames() {
        String warnings = imported(changed(
                "<labels name='wheel'><size value='16' unit='bit'/>",
                "<labels name='wheel'><size value='2' unit='GiB'/>",
                "<labels name='speed'><size value='24' unit='bit'/>",
                "<labels name='speed'><size value='1' unit='Kibit'/>",
                "<labels name='torque'/>",
                "<labels name='torque'><dataType xsi:type='am:TypeRef' typeDef='float64'/></labels><typeDefinitions"
                        + " xsi:type='am:BaseTypeDefinition' name='float64'><size value='8' unit='B'/></typeDefinitions>",
                "'speed?",
                "'gr%C3%B6%C3%9Fe+*%2F%0A%5C?",
                "name='speed'",
                "name='gr&#246;&#223;e */&#10;\\'",
                "'torque",
                "'while",
                "'raw",
                "'while_",
                "'wheel",
                "'Sense"));
        assertHas(warnings, "over 4096 bytes");
        assertHas(
                text(".psy"),
                "temporal uint64_t Sense_2 with c5ms; // Label 'Sense'",
                "temporal bytes128 grosse with c5ms; // Label 'gr\u00f6\u00dfe */ \\'",
                "temporal double while_2 with",
                "uint16_t while_;");
        Tools.agreed(file(".psy"), "--until", 30);
        assertEquals("", Tools.tactus("check", file(".tsys")).err());
    }

    @Test
    void whatTakesTimeIsNotedAndManyLabelsDoNotFlood() {
        String labels = IntStream.range(0, 10_000)
                .mapToObj(i -> "<labels name='spare" + i + "'/>\n")
                .collect(Collectors.joining());
        String warnings =
                imported(changed("</swModel>", "<isrs name='Crank'/><tasks name='Once'/>\n" + labels + "</swModel>"));
        assertEquals(
                13,
                warnings.lines().filter(line -> line.contains(": warning: ")).count());
        assertHas(warnings, "cruise.amxmi:49:3: warning: an interrupt", "'spare10' and 9989 more");
        assertHas(text(".tsys"), "may be too hopeful", "'Crank', line 49", "'Once', line 49");
    }

    @Test
    void withoutAFrequencyNoScheduleIsPromised() {
        assertHas(imported(changed("value='300.0'", "")), "no schedule is checked");
        assertFalse(text(".tsys").contains("budget"));
    }
}
