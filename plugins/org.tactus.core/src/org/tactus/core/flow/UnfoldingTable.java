package org.tactus.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/** An agent's unfolded automaton as a table that a person can follow. */
public final class UnfoldingTable {
    private static final String ROW = "%-6s %-8s %-11s %s";

    private UnfoldingTable() {}

    /** Returns the lines of the table, for at most {@code limit} states. */
    public static List<String> lines(Agent agent, int limit) {
        Unfolding unfolding = new Unfolding(agent);
        List<String> lines = new ArrayList<>();
        lines.add("Agent " + agent.name() + " starts at " + unfolding.startDate() + ", in ticks of "
                + agent.source().name() + ".");
        lines.add(row("action", "e.g. at", "constraint", "how it ends"));
        for (int number = 0; unfolding.state(number).isPresent(); number++) {
            if (number == limit) {
                lines.add("... The later actions follow the same advances, at other positions of the clocks.");
                break;
            }
            addState(unfolding.state(number).orElseThrow(), lines);
        }
        return lines;
    }

    private static void addState(Unfolding.State state, List<String> lines) {
        List<String> details = new ArrayList<>();
        for (Unfolding.Outcome outcome : state.outcomes()) {
            Stmt.Advance advance = outcome.advance();
            details.add("lasts " + outcome.duration() + ", to "
                    + (advance.label() == null ? "" : "@" + advance.label() + " ")
                    + "advance " + advance.deadline() + " (line "
                    + advance.place().line() + "), then #"
                    + outcome.next().number());
        }
        for (Unfolding.Release release : state.releases()) {
            details.add("released by " + release.extra() + " to " + release.constraint() + " when " + release.branch());
        }
        lines.add(row("#" + state.number(), state.date(), state.constraint(), details.get(0)));
        details.stream().skip(1).forEach(detail -> lines.add(row("", "", "", detail)));
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, ROW, cells);
    }
}
