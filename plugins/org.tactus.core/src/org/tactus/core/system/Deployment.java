package org.tactus.core.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * A PsyC application on its cores, with the requirements that the application must meet.
 *
 * @param files the source files of the application
 * @param cores the cores in the order in which their node declares them; empty when the system only has requirements
 */
public record Deployment(Application application, List<Path> files, List<Core> cores, List<Requirement> requirements) {
    /** How the agents of a core share it. */
    public enum Policy {
        TABLE,
        EDF,
        PRIORITY
    }

    /**
     * A processor with its agents.
     *
     * @param loads under fixed priorities, the analysis puts them in order, with the most urgent first
     * @param table the static table, or null until a verified table is known
     */
    public record Core(
            String name,
            String node,
            List<Load> loads,
            Policy policy,
            Overheads overheads,
            FrameTable table,
            Place place) {
        public Core with(FrameTable verified) {
            return new Core(name, node, loads, policy, overheads, verified, place);
        }

        public Core with(Overheads other) {
            return new Core(name, node, loads, policy, other, table, place);
        }

        /** Returns whether all agents share a source. Sources tick independently, and so have no dates in common. */
        public boolean hasOneSource() {
            return loads.stream()
                            .map(load -> load.agent().source().index())
                            .distinct()
                            .count()
                    == 1;
        }

        public Core withLoads(List<Load> ordered) {
            return new Core(name, node, ordered, policy, overheads, table, place);
        }
    }

    /**
     * An agent with the budget of each action. A budget's key is the number of the advance that ends the action.
     *
     * @param priority the priority that the system states; a larger number is more urgent
     * @param measurements where measured budgets come from, such as "times.csv plus 20%"; empty if none is measured
     */
    public record Load(
            Agent agent, Map<Integer, Long> budgets, OptionalInt priority, List<String> measurements, Place place) {
        /**
         * Returns the budget of the actions that end at an advance. An advance that is never reached needs no budget,
         * and then gets the largest long.
         */
        public long budgetOf(Stmt.Advance advance) {
            return budgets.getOrDefault(advance.number(), Long.MAX_VALUE);
        }
    }

    /** Returns the deployment of an application that no system places: it has no cores and no requirements. */
    public static Deployment unplaced(Application application) {
        return new Deployment(application, List.of(), List.of(), List.of());
    }

    public Deployment with(List<Core> scheduled) {
        return new Deployment(application, files, scheduled, requirements);
    }
}
