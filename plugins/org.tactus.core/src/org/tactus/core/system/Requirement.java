package org.tactus.core.system;

import java.util.List;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.PhysicalTime;

/** A property that an application must have on every branch. Its {@code toString} is as the user would write it. */
public sealed interface Requirement {
    Place place();

    /** A bound on the reaction time of a chain, or on its data age. */
    record Latency(boolean isAge, List<Agent> chain, long bound, Place place) implements Requirement {
        @Override
        public String toString() {
            return (isAge ? "max_age" : "max_reaction")
                    + chain.stream().map(Agent::name).collect(Collectors.joining(", ", "(", ") <= "))
                    + PhysicalTime.decimal(bound);
        }
    }

    /** A requirement that two actions never overlap. */
    record Exclusion(Action first, Action second, Place place) implements Requirement {
        @Override
        public String toString() {
            return "exclusive(" + first + ", " + second + ")";
        }
    }

    /** The actions of an agent that end at an advance. */
    record Action(Agent agent, Stmt.Advance advance) {
        @Override
        public String toString() {
            return agent.name() + (advance.label() == null ? "" : "." + advance.label());
        }
    }
}
