package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tactus.core.io.TextFiles;

/** The programs that both real-time ports are tried on. */
final class RealTime {
    /**
     * Slow cannot finish until Fast has acted twice more, which takes preemption. Its deadline is first the nearer
     * one, so that takes its release too.
     */
    static final String PREEMPTED =
            """
            source ms tick 1 ms; clock short_clock = 200 * ms; clock long_clock = 1000 * ms;
            temporal int fast with short_clock; temporal double slow with short_clock;
            void beat(void); void await_beats(int count);
            agent Fast { display fast : all; consult 0 $ slow;
              body start { beat(); fast += 1 + (int)$[0]slow; advance 1 with short_clock; } }
            agent Slow { display slow : all; consult 0 $ fast;
              body start {
                if ($[0]fast < 0) { advance 100 with ms; }
                slow = 666;
                await_beats(3);
                slow = $[0]fast + 2.5;
                @done advance 1 with long_clock;
              }
            }
            """;

    /** The second action of Slow never ends. */
    static final String OVERRUNNING = PREEMPTED.replace("await_beats(3)", "await_beats($[0]fast == 0 ? 3 : 1000)");

    static final String OVERRUN_MESSAGE =
            "p.psy:6:7: error: at date 2000, agent Slow is still in its action after @done at p.psy:12,"
                    + " which started at date 1000; nothing that it wrote is published [run.overrun]";

    static final String HOST =
            """
            static int beats;
            void beat(void) { __atomic_add_fetch(&beats, 1, __ATOMIC_RELAXED); }
            void await_beats(int count) {
              int wanted = __atomic_load_n(&beats, __ATOMIC_RELAXED) + count;
              while (__atomic_load_n(&beats, __ATOMIC_RELAXED) < wanted) {
            #ifdef __unix__
                /* Linux pauses real-time threads that fill a processor for a second. */
                static const struct timespec rest = { 0, 1000000 };
                for (volatile int i = 0; i < 100000; i++) {}
                nanosleep(&rest, NULL);
            #endif
              }
            }
            """;

    static final String HANDLER =
            """
            #include <stdio.h>
            #include "tactus_realtime.h"
            tactus_verdict tactus_on_overrun(const tactus_overrun *it) {
              fprintf(stderr, "handled %s %d %d\\n", tactus_app.agents[it->agent].name, (int)it->start, (int)it->date);
              return TACTUS_GO_ON;
            }
            """;

    /** 2^32 is 4,294,967,296. */
    static final long LATE_START = 4_294_967_000L;

    static final String LATE =
            """
            source ms tick 1 ms; clock c = 200 * ms; temporal int x with c;
            agent A (starttime 4294967000 with ms) { display x : all; body start { x++; advance 1 with c; } }
            """;

    static final String LATE_TRACE =
            """
            date,event,name,value
            0,sample,x,0
            4294967000,action,A,4294967200
            4294967200,sample,x,1
            4294967200,action,A,4294967400
            4294967400,sample,x,2
            4294967400,action,A,4294967600
            """;

    /** Greedy has the nearer deadline, and runs past its budget until Patient has had the processor. */
    static final String GREEDY =
            """
            source ms tick 1 ms;
            void beat(void);
            void spin_until_beat(void);
            agent Greedy { body start { spin_until_beat(); advance 400 with ms; advance 400 with ms; } }
            agent Patient { body start { beat(); advance 800 with ms; } }
            """;

    private RealTime() {}

    /** Builds {@link #GREEDY} on one core with a policy. Returns the folder of the generated files. */
    static Path deploy(Path folder, String policy, String target) {
        return deployAs(
                folder,
                "node cpu { policy " + policy + "; } agent Greedy, Patient on cpu { budget 20500 us; }",
                target);
    }

    /** Builds {@link #GREEDY} with fixed priorities. Greedy meets its deadline only if Patient has the higher one. */
    static Path prioritise(Path folder, int ofPatient, String target) {
        return deployAs(
                folder,
                "node cpu { policy priority; } agent Greedy on cpu { priority 5; budget 20 ms; }"
                        + " agent Patient on cpu { priority " + ofPatient + "; budget 20 ms; }",
                target);
    }

    private static Path deployAs(Path folder, String members, String target) {
        Tools.write(
                folder,
                "host.c",
                """
                static int beats;
                void beat(void) { __atomic_store_n(&beats, 1, __ATOMIC_RELAXED); }
                void spin_until_beat(void) { while (!__atomic_exchange_n(&beats, 0, __ATOMIC_RELAXED)) {} }
                """);
        Path system = Systems.write(folder, GREEDY, members);
        Tools.tactus("build", system, "--target", target).output();
        return folder.resolve("src-gen/s_system");
    }

    /** Runs a program that has the thread sanitizer, which cannot live with the address randomisation of some kernels. */
    static Result sanitized(Path program, Object... options) {
        List<String> launcher =
                Tools.execute(program.getParent(), "setarch", "-R", "true").status() == 0
                        ? List.of("setarch", "-R")
                        : List.of();
        Result result = Tools.execute(program.getParent(), launcher, program, Arrays.asList(options));
        assertFalse(result.err().contains("Sanitizer"), result.err());
        return result;
    }

    /** Returns the folder of the generated files. */
    static Path build(Path folder, String program, String target) {
        Tools.write(folder, "p.psy", program);
        Tools.write(folder, "host.c", "#include <time.h>\n" + HOST);
        Tools.tactus("build", folder, "--target", target).output();
        return folder.resolve("src-gen");
    }

    /** Simulates the program without its host C, which waits for other agents and so ends only in real time. */
    static String simulated(Path folder, long until) {
        Path alone = Tools.write(
                folder.resolve("alone"),
                "p.psy",
                TextFiles.read(folder.resolve("p.psy")).text());
        return Tools.tactus("simulate", alone, "--until", until).output();
    }

    /** After {@link #OVERRUNNING} has stopped. */
    static void assertStopsAtTheOverrun(Path folder, Result result) {
        assertTrue(result.status() != 0 && result.err().contains(OVERRUN_MESSAGE), result.toString());
        assertEquals(simulated(folder, 2000).replace("1000,action,Slow,2000", "1000,action,Slow,"), result.out());
    }

    /** After {@link #OVERRUNNING} has run until 2500 with the {@link #HANDLER}. */
    static void assertGoesOnWithoutSlow(Result result) {
        assertTrue(
                result.err().contains("handled Slow 1000 2000") && result.err().contains(OVERRUN_MESSAGE),
                result.err());
        assertEquals(
                List.of("0,sample,slow,0", "1000,sample,slow,2.5"),
                result.out().lines().filter(row -> row.contains(",slow,")).toList());
        assertTrue(
                result.out().endsWith("2400,action,Fast,2600\n")
                        && !result.out().contains("2000,action,Slow"),
                result.out());
    }
}
