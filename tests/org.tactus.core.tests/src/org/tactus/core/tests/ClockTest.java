package org.tactus.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Dates;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Source;

class ClockTest {
    private static final Source SOURCE = new Source(0, "ms", 1_000_000, null);

    @Test
    void deadlinesAgreeWithCountingTicks() {
        Random random = new Random(Long.getLong("tactus.seed", 1));
        for (int i = 0; i < 2000; i++) {
            Clock clock = new Clock("c", SOURCE, 1 + random.nextInt(12), random.nextInt(30));
            int count = 1 + random.nextInt(4);
            long start = random.nextInt(50);
            long end = start;
            for (int seen = 0; seen < count; seen += (end - clock.offset()) % clock.period() == 0 ? 1 : 0) {
                end++;
            }
            assertEquals(
                    end - start,
                    new Deadline(count, clock).durationFrom(start),
                    count + " with " + clock + " at " + start);
        }
    }

    @Test
    void starttimeZeroIsDateZeroOnAnyClock() {
        assertEquals(0, new Deadline(0, new Clock("late", SOURCE, 100, 30)).durationFrom(0));
        assertEquals(30, new Deadline(1, new Clock("late", SOURCE, 100, 30)).durationFrom(0));
    }

    @ParameterizedTest
    @CsvSource({"420,420", "2s,2000", "150ms,150", "0.5 s,500", "1500us,2", "1ns,1"})
    void aTimeRoundsUpToTicks(String text, long ticks) {
        assertEquals(ticks, Dates.parse(text, SOURCE, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "1.5", "soon", "", "1500us", "9223372036854775808"})
    void refusesWhatIsNoDate(String text) {
        assertThrows(IllegalArgumentException.class, () -> Dates.parse(text, SOURCE, false));
    }
}
