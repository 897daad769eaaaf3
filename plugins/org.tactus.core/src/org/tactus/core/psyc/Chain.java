package org.tactus.core.psyc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.program.Application;
import org.tactus.core.time.Source;

/**
 * A way of data through an application, named by its temporal variables or by its agents.
 *
 * @param agents in a chain of variables, the agent that displays each variable after the first
 * @param variables empty in a chain of agents
 * @param modes the modes in which the runs stay, or none if all runs count
 */
public record Chain(List<Agent> agents, List<TemporalVariable> variables, List<Mode> modes) {
    /** A body with its advances, or one labelled advance. */
    public record Mode(Agent agent, String name, boolean isBody, List<Stmt.Advance> advances) {
        /** Finds a mode by its name. A label hides a body of the same name. */
        public static Optional<Mode> of(Agent agent, String name) {
            List<Stmt.Advance> labelled = agent.behaviour().advances().stream()
                    .filter(advance -> name.equals(advance.label()))
                    .toList();
            if (!labelled.isEmpty()) {
                return Optional.of(new Mode(agent, name, false, labelled));
            }
            return agent.behaviour().bodies().stream()
                    .filter(body -> body.name().equals(name))
                    .map(body -> new Mode(agent, name, true, new Behaviour(List.of(body), 0).advances()))
                    .findFirst();
        }

        public static List<String> namesIn(Agent agent) {
            return Stream.concat(
                            agent.behaviour().bodies().stream().map(Behaviour.Mode::name),
                            agent.behaviour().advances().stream()
                                    .map(Stmt.Advance::label)
                                    .filter(Objects::nonNull))
                    .toList();
        }

        public static String listed(List<Mode> modes) {
            return modes.stream()
                    .map(mode -> mode.agent.name() + "." + mode.name)
                    .collect(Collectors.joining(", "));
        }
    }

    /**
     * Returns a chain of agents.
     *
     * @throws IllegalArgumentException with a message for the user, when the agents do not form a chain
     */
    public static Chain ofAgents(List<Agent> agents, List<Mode> modes) {
        if (agents.stream().map(Agent::name).distinct().count() < agents.size()) {
            throw new IllegalArgumentException(
                    "a chain of agents passes through each agent once; name its variables instead");
        }
        for (int i = 1; i < agents.size(); i++) {
            if (!joins(agents.get(i - 1), agents.get(i))) {
                throw new IllegalArgumentException(agents.get(i).name() + " consults no temporal variable that "
                        + agents.get(i - 1).name() + " displays");
            }
        }
        return new Chain(agents, List.of(), modes).checked();
    }

    /**
     * Returns a chain of variables.
     *
     * @throws IllegalArgumentException with a message for the user, when the variables do not form a chain
     */
    public static Chain ofVariables(Application application, List<TemporalVariable> variables, List<Mode> modes) {
        if (variables.size() < 2) {
            throw new IllegalArgumentException("a chain of variables needs at least two");
        }
        if (variables.stream().map(TemporalVariable::index).distinct().count() < variables.size()) {
            throw new IllegalArgumentException("a chain passes through each variable once");
        }
        List<Agent> agents = new ArrayList<>();
        for (int i = 1; i < variables.size(); i++) {
            TemporalVariable shown = variables.get(i);
            Agent writer = application.agents().stream()
                    .filter(agent -> outputOf(agent, shown).isPresent())
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no agent displays " + shown.name()));
            if (inputOf(writer, variables.get(i - 1)).isEmpty()) {
                throw new IllegalArgumentException(writer.name() + ", which displays " + shown.name()
                        + ", does not consult " + variables.get(i - 1).name());
            }
            agents.add(writer);
        }
        return new Chain(agents, variables, modes).checked();
    }

    /** Returns whether some names stand for variables. A name that is both an agent's and a variable's decides nothing. */
    public static boolean namesVariables(List<String> names, Predicate<String> isAgent, Predicate<String> isVariable) {
        return names.stream().anyMatch(isVariable.and(isAgent.negate()));
    }

    /** Returns the message about an agent among variables. */
    public static String mixedIn(String agent) {
        return agent + " is an agent, and a chain names either agents or temporal variables";
    }

    private Chain checked() {
        if (Stream.concat(agents.stream().map(Agent::source), variables.stream().map(each -> each.clock()
                        .source()))
                .anyMatch(other -> !other.equals(source()))) {
            throw new IllegalArgumentException("it passes from one source to another, and sources tick independently");
        }
        for (Mode mode : modes) {
            if (agents.stream().noneMatch(agent -> agent == mode.agent)) {
                throw new IllegalArgumentException("it does not pass through " + mode.agent.name()
                        + ", so the modes of that agent do not limit it");
            }
        }
        return this;
    }

    /** Returns whether one agent consults a variable that another displays. */
    public static boolean joins(Agent writer, Agent reader) {
        return writer.outputs().stream()
                .anyMatch(output -> inputOf(reader, output.variable()).isPresent());
    }

    public static Optional<Agent.Input> inputOf(Agent agent, TemporalVariable variable) {
        return agent.inputs().stream()
                .filter(input -> input.variable().index() == variable.index())
                .findFirst();
    }

    public static Optional<Agent.Output> outputOf(Agent agent, TemporalVariable variable) {
        return agent.outputs().stream()
                .filter(output -> output.variable().index() == variable.index())
                .findFirst();
    }

    public boolean isOfVariables() {
        return !variables.isEmpty();
    }

    public Source source() {
        return agents.get(0).source();
    }

    /** Returns the names of the variables or of the agents. */
    public List<String> names() {
        return isOfVariables()
                ? variables.stream().map(TemporalVariable::name).toList()
                : agents.stream().map(Agent::name).toList();
    }
}
