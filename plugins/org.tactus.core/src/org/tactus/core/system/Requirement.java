package org.tactus.core.system;

import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Chain;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.PhysicalTime;

/** A property that an application must have on every branch. Its {@code toString} is as the user would write it. */
public sealed interface Requirement {
    Place place();

    /** A bound on the reaction time of a chain, or on its data age. */
    record Latency(boolean isAge, Chain path, long bound, Place place) implements Requirement {
        /** Returns the agents through which the chain passes. */
        public List<Agent> chain() {
            return path.agents();
        }

        @Override
        public String toString() {
            return (isAge ? "max_age(" : "max_reaction(") + String.join(", ", path.names()) + ") <= "
                    + PhysicalTime.decimal(bound)
                    + (path.modes().isEmpty() ? "" : " in " + Chain.Mode.listed(path.modes()));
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
