package org.tactus.analysis.psyc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Agent;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.FrameTable;
import org.tactus.core.system.Overheads;

/**
 * Lays out the frames of a core, earliest deadline first. A frame serves every action that its agent may be in, so one
 * table serves all branches. If agents branch, the builder may find no table although all actions fit.
 */
final class TableBuilder {
    private final AnalysisBudget budget;
    private final Overheads overheads;
    private final List<AgentWorkload> agents;
    private final List<FrameTable.Frame> frames = new ArrayList<>();

    /** For each agent, the work that it may still owe, by deadline. */
    private final List<NavigableMap<Long, Long>> owed = new ArrayList<>();

    /** The index of the first frame that may still be lengthened, because the loop may start at this frame. */
    private int firstOpen;

    private long now;
    /** The time that the last frame still loses to context switches, before its agent gets any work done. */
    private long switching;

    /** Why there is no table, in words for the user. */
    static final class NoTable extends Exception {
        private static final long serialVersionUID = 1;

        NoTable(String why) {
            super(why);
        }
    }

    private TableBuilder(Deployment.Core core, Progress progress) {
        budget = new AnalysisBudget("its table", core.place(), progress);
        overheads = core.overheads();
        // A table pays for context switches by the frame, and not by the action.
        agents = AgentWorkload.on(core.with(Overheads.NONE), budget);
        agents.forEach(unused -> owed.add(new TreeMap<>()));
    }

    static FrameTable build(Deployment.Core core, Progress progress) throws NoTable {
        if (core.loads().stream().anyMatch(load -> load.agent().source().index() > 0)
                || core.overheads().spacings().size() > 1) {
            throw new NoTable("nobody knows beforehand when a further source ticks");
        }
        try {
            return new TableBuilder(core, progress).untilItRepeats();
        } catch (DiagnosticException e) {
            throw new NoTable(e.getMessage());
        }
    }

    private FrameTable untilItRepeats() throws NoTable {
        CycleDetector cycles = AgentWorkload.cycleDetectorOf(agents);
        Map<List<Object>, Integer> seen = new HashMap<>();
        long[] nextStarts = new long[agents.size()];
        long nextLook = cycles.lastStart();
        for (long date = 0;
                ;
                date = Math.min(nextLook, Arrays.stream(nextStarts).min().orElseThrow())) {
            serveUntil(agents.get(0).time(date));
            if (date == nextLook) {
                Integer earlier = seen.putIfAbsent(List.of(cycles.upcomingAt(date), owedFromNow()), frames.size());
                if (earlier != null) {
                    return new FrameTable(frames, earlier);
                }
                firstOpen = frames.size();
                nextLook += cycles.stride;
            }
            for (int i = 0; i < agents.size(); i++) {
                if (nextStarts[i] <= date) {
                    takeStarts(agents.get(i), date, owed.get(i));
                    nextStarts[i] = agents.get(i).actions.nextStart(date + 1);
                }
            }
        }
    }

    private void takeStarts(AgentWorkload agent, long date, Map<Long, Long> into) {
        List<Actions.Span> starting = agent.actions.starting(date, date + 1);
        if (!starting.isEmpty() && continuesFrameOf(agent.load.agent())) {
            switching = 2 * overheads.contextSwitch();
        }
        starting.stream()
                .map(Actions.Span::from)
                .distinct()
                .flatMap(position -> agent.waysFrom(position).stream())
                .flatMap(way -> way.stages().stream())
                .forEach(stage -> into.merge(now + stage.deadline(), stage.work(), Math::max));
    }

    private List<Map<Long, Long>> owedFromNow() {
        return owed.stream()
                .map(debts -> debts.entrySet().stream()
                        .collect(Collectors.toMap(debt -> debt.getKey() - now, Map.Entry::getValue)))
                .toList();
    }

    private void serveUntil(long end) throws NoTable {
        while (now < end) {
            budget.spend(agents.size());
            int urgent = -1;
            for (int i = 0; i < owed.size(); i++) {
                if (!owed.get(i).isEmpty()
                        && (urgent < 0
                                || owed.get(i).firstKey() < owed.get(urgent).firstKey())) {
                    urgent = i;
                }
            }
            if (urgent < 0) {
                append(end, null);
            } else {
                serve(agents.get(urgent).load.agent(), owed.get(urgent), end);
            }
        }
    }

    private void serve(Agent agent, NavigableMap<Long, Long> debts, long end) throws NoTable {
        if (!continuesFrameOf(agent)) {
            // A switch to another agent may have just begun, and must end before the switch to this agent.
            switching = 2 * overheads.contextSwitch();
        }
        long before = overheads.leftUntil(now);
        long done = overheads.windowFor(before + switching + debts.firstEntry().getValue());
        if (done > debts.firstKey()) {
            throw new NoTable("no table was found that keeps time for all branches"
                    + (overheads.contextSwitch() == 0 ? " at once" : " and for two context switches in each frame"));
        }
        long given = overheads.leftUntil(Math.min(done, end)) - before;
        long length = Math.max(0, given - switching);
        switching -= given - length;
        debts.replaceAll((deadline, work) -> work - length);
        debts.values().removeIf(work -> work <= 0);
        append(Math.min(done, end), agent);
    }

    private boolean continuesFrameOf(Agent agent) {
        return frames.size() > firstOpen && frames.get(frames.size() - 1).agent() == agent;
    }

    private void append(long end, Agent agent) throws NoTable {
        if (continuesFrameOf(agent)) {
            frames.remove(frames.size() - 1);
        }
        frames.add(new FrameTable.Frame(end, agent));
        now = end;
        if (frames.size() > Limits.TABLE_FRAMES) {
            throw new NoTable("its table would pass the limit of " + Limits.TABLE_FRAMES + " frames");
        }
    }
}
