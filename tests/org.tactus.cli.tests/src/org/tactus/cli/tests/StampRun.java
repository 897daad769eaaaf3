package org.tactus.cli.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.tactus.cli.tests.StampProgram.Form;

/**
 * The latencies that one simulation of a {@link StampProgram} shows, read from its trace by their definitions.
 *
 * @param reaction the longest reaction time, in which a date that still waits at the end counts with its wait so far
 * @param age the largest data age, or -1 if no stamp has arrived
 */
record StampRun(Longest reaction, Longest age) {
    /** A time, and the date from which it runs. */
    record Longest(int time, int from) {
        Longest or(Longest other) {
            return other.time > time ? other : this;
        }
    }

    /** Simulates the dates before an end, with a value of the coin for each date. */
    static StampRun of(StampProgram program, boolean ofAgents, Path folder, int end, IntUnaryOperator coin) {
        // The value 0 has no stamp, so the value at a date is that date plus 1.
        StringBuilder inputs = new StringBuilder("date,signal,value\n");
        for (int date = 0; date < end; date++) {
            inputs.append(date).append(",v0,").append(date + 1).append('\n');
            if (date == 0 || coin.applyAsInt(date) != coin.applyAsInt(date - 1)) {
                inputs.append(date)
                        .append(",coin,")
                        .append(coin.applyAsInt(date))
                        .append('\n');
            }
        }
        Path file = Tools.write(folder, "inputs.csv", inputs.toString());
        StampRun run = simulate(program, ofAgents ? Form.AGENTS : Form.VARIABLES, file, end);
        if (ofAgents && program.hasSide()) {
            StampRun other = simulate(program, Form.AGENTS_BY_SIDE, file, end);
            return new StampRun(run.reaction.or(other.reaction), run.age.or(other.age));
        }
        return run;
    }

    private static StampRun simulate(StampProgram program, Form form, Path inputs, int end) {
        Path file = program.write(inputs.resolveSibling(form.name()), form);
        Result trace = Tools.tactus("simulate", file, "--until", end, "--inputs", inputs);
        int[] stamps = new int[end];
        int known = 0;
        int stamp = -1;
        for (String row : trace.rowsOf("v" + program.length())) {
            String[] cells = row.split("=");
            Arrays.fill(stamps, known, Integer.parseInt(cells[0]), stamp);
            known = Integer.parseInt(cells[0]);
            stamp = Integer.parseInt(cells[1]) - 1;
        }
        Arrays.fill(stamps, known, end, stamp);
        if (form == Form.VARIABLES) {
            return measure(stamps, program.lastClock()::ticksAt);
        }
        boolean[] publishes = new boolean[end + 1];
        trace.rowsOf("A" + (program.length() - 1))
                .forEach(row -> publishes[Math.min(end, Integer.parseInt(row.split("=")[1]))] = true);
        return measure(stamps, date -> publishes[date]);
    }

    private static StampRun measure(int[] stamps, IntPredicate isShown) {
        Longest reaction = new Longest(0, 0);
        Longest age = new Longest(-1, 0);
        // This is the earliest date for which no later stamp has been shown.
        int waiting = 0;
        for (int date = 0; date < stamps.length; date++) {
            if (isShown.test(date) && stamps[date] >= 0) {
                age = age.or(new Longest(date - stamps[date], stamps[date]));
                if (stamps[date] > waiting) {
                    reaction = reaction.or(new Longest(date - waiting, waiting));
                    waiting = stamps[date];
                }
            }
        }
        return new StampRun(reaction.or(new Longest(stamps.length - waiting, waiting)), age);
    }

    Longest figure(boolean isAge) {
        return isAge ? age : reaction;
    }
}
