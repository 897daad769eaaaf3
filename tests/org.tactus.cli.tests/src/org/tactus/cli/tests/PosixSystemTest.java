package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the POSIX port asks of the operating system. The tests cannot choose their limits, so they stand in for it. */
@Tag("slow")
class PosixSystemTest {
    private static final String KERNEL =
            """
            #define _GNU_SOURCE
            #include <errno.h>
            #include <pthread.h>
            #include <stdio.h>
            #include <sys/mman.h>
            #include <sys/resource.h>
            int __wrap_getrlimit(int resource, struct rlimit *limit) {
              limit->rlim_cur = limit->rlim_max = resource == RLIMIT_RTPRIO ? LIMIT : 0;
              return 0;
            }
            int __wrap_setrlimit(void) { return 0; }
            int __wrap_pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *wanted) {
              if (wanted->sched_priority > LIMIT) return EPERM;
              fprintf(stderr, "[priority %d]", wanted->sched_priority);
              return 0;
            }
            int __wrap_mlockall(int flags) { fprintf(stderr, "[lock %d]", flags & MCL_CURRENT); return LIMIT > 0 ? 0 : -1; }
            """;

    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private Result run(Object... variables) {
        sample.build().make("-f", "posix.mk", List.of(variables)).output();
        return sample.execute("./p_posix", "--until", 2, "--from", 9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            20 | [lock 1][priority 20][lock 1][priority 19]
            95 | [lock 1][priority 95][lock 1][priority 94]
            1  | [priority 1]notice: there are 1 real-time priorities for 2 threads
            0  | [lock 1]notice: the memory cannot be locked
            """)
    void itLocksItsMemoryAndTakesTheHighestPriorityAllowed(int limit, String expected) {
        sample.with("p.psy", Sample.publishing("", "1")).with("mock/kernel.c", KERNEL);
        Result result = run(
                "CFLAGS=-w -DLIMIT=" + limit,
                "LDFLAGS=../mock/kernel.c -Wl,--wrap=getrlimit,--wrap=setrlimit,--wrap=pthread_setschedparam,--wrap=mlockall");
        assertTrue(result.status() == 0 && result.err().contains(expected), result.err());
    }

    @Test
    void forMacOsItKeepsTimeWithoutTheCallsThatItLacks() {
        sample.with("p.psy", Sample.publishing("", "y + 1")).build();
        sample.make("-f", "posix.mk", "CPPFLAGS=-D__APPLE__ -U__linux__").output();
        String needed = sample.execute("nm", "-u", "p_posix").output();
        assertFalse(needed.matches("(?s).*(setclock|clockwait|affinity|clock_nanosleep).*"), needed);
        assertEquals(
                List.of("0=0", "1=1", "2=2"),
                sample.execute("./p_posix", "--until", 3, "--tick-ns", 400_000_000)
                        .rowsOf("y"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "volatile char line[900]; line[0] = 0; return n == 0 ? 0 : work(n - 1) + line[0];",
                "volatile char line[12 << 20]; line[0] = 0; return n + line[0];"
            })
    void aStackOverflowNamesItsAgent(String body) {
        sample.with("p.psy", Sample.publishing("int work(int n);", "work(100000000)"))
                .with("host.c", "int work(int n) { " + body + " }\n")
                .build()
                .make("-f", "posix.mk")
                .output();
        Result result = sample.execute("sh", "-c", "ulimit -s 8192; ./p_posix --until 2 --from 9");
        assertTrue(
                result.status() == 1 && result.err().matches("(?s).*p.psy:3:7: error: .* A overflows.*\\[run.stack].*"),
                result.err());
    }
}
