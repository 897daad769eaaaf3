package org.tactus.core.program;

import java.util.Optional;
import java.util.function.Function;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.TaskSet;

/** A checked program, in the intermediate form of its language. */
public sealed interface CheckedProgram permits Application, Reactor, SystemModel {
    /** Returns the name that the generated files start with. */
    String name();

    /** Calls the one function that fits this program's language. A further language adds a parameter here. */
    default <T> T match(
            Function<Application, ? extends T> psyc,
            Function<Reactor, ? extends T> argos,
            Function<SystemModel, ? extends T> system) {
        if (this instanceof Application application) {
            return psyc.apply(application);
        }
        return this instanceof Reactor reactor ? argos.apply(reactor) : system.apply((SystemModel) this);
    }

    /**
     * Returns the PsyC application of this program with its cores. There are no cores unless a system places agents.
     */
    default Optional<Deployment> deployed() {
        return Optional.ofNullable(match(Deployment::unplaced, reactor -> null, SystemModel::deployment));
    }

    /** Returns the actors and the controllers of a system that has any. */
    default Optional<TaskSet> actors() {
        return Optional.ofNullable(match(application -> null, reactor -> null, SystemModel::tasks));
    }

    /** Returns the PsyC application that this program is, or that it deploys. */
    default Optional<Application> psycApplication() {
        return deployed().map(Deployment::application);
    }
}
