package org.tactus.core.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * A PsyC application on its cores, and what is required of it.
 *
 * @param files those of the application
 * @param cores in the order of their node; none when the system only has requirements
 */
public record Deployment(Application application, List<Path> files, List<Core> cores, List<Requirement> requirements) {
    /**
     * A processor with its agents.
     *
     * @param wantsTable whether it should run from a table, and not by earliest deadline
     * @param table null until a verified one is known
     */
    public record Core(String name, String node, List<Load> loads, boolean wantsTable, FrameTable table, Place place) {
        public Core with(FrameTable verified) {
            return new Core(name, node, loads, wantsTable, verified, place);
        }
    }

    /** An agent with the budget of each action, by the number of the advance that ends it. */
    public record Load(Agent agent, Map<Integer, Long> budgets, Place place) {
        /** An advance that is never reached needs none. */
        public long budgetOf(Stmt.Advance advance) {
            return budgets.getOrDefault(advance.number(), Long.MAX_VALUE);
        }
    }

    /** An application that no system says anything about. */
    public static Deployment unplaced(Application application) {
        return new Deployment(application, List.of(), List.of(), List.of());
    }

    public Deployment with(List<Core> scheduled) {
        return new Deployment(application, files, scheduled, requirements);
    }
}
