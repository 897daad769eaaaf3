package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** The source of the application, and its clocks. The tick is the longest power of ten up to 1 ms that fits all times. */
final class Clocks {
    private record Rhythm(long period, long phase) {}

    final String source;
    private final long tick;
    private final Names names;
    private final Map<Rhythm, String> clocks =
            new TreeMap<>(Comparator.comparingLong(Rhythm::period).thenComparingLong(Rhythm::phase));

    Clocks(Collection<Task> tasks, Names names) {
        this.names = names;
        tick = LongStream.iterate(1_000_000, length -> length / 10)
                .filter(length -> tasks.stream()
                        .allMatch(task ->
                                task.period % length == 0 && task.offset % length == 0 && task.deadline % length == 0))
                .findFirst()
                .orElseThrow();
        String length = Quantities.spell(tick);
        source = names.fresh(length.startsWith("1 ") ? length.substring(2) : "t" + length.replace(" ", ""));
    }

    long ticks(long nanoseconds) {
        return nanoseconds / tick;
    }

    String starts(Task task) {
        return clock(task.period, task.offset);
    }

    String publishes(Task task) {
        return clock(task.period, task.offset + task.deadline);
    }

    private String clock(long period, long offset) {
        if (period == tick) {
            return source;
        }
        return clocks.computeIfAbsent(new Rhythm(period, offset % period), rhythm -> {
            String phase = rhythm.phase == 0 ? "" : "_at" + Quantities.spell(rhythm.phase);
            return names.fresh(("c" + Quantities.spell(period) + phase).replace(" ", ""));
        });
    }

    /** Returns the declarations of the source, and of the clocks that have been asked for. */
    List<String> declarations() {
        List<String> lines = new ArrayList<>(List.of("source " + source + " tick " + Quantities.spell(tick) + ";"));
        clocks.forEach((rhythm, name) -> lines.add("clock " + name + " = " + ticks(rhythm.period) + " * " + source
                + (rhythm.phase == 0 ? "" : " + " + ticks(rhythm.phase)) + ";"));
        return lines;
    }
}
