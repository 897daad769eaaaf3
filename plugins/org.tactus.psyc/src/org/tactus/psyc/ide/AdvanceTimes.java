package org.tactus.psyc.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Unfolding;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Ticks;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.StartTime;

/** Computes the durations and the constraints of the actions that end at an advance. */
final class AdvanceTimes {
    /** The survey stops after this many outcomes, because an unfolding can be as long as a hyperperiod. */
    private static final int OUTCOMES_FOLLOWED = 4000;

    private static final int VALUES_LISTED = 4;

    private record Times(SortedSet<Long> durations, SortedSet<Long> constraints) {}

    /** The times of an agent's advances. The survey is complete if it followed every action. */
    private record Survey(org.tactus.core.psyc.Agent agent, Map<Place, Times> byAdvance, boolean complete) {}

    private final PsycView view;
    private final Map<Agent, Optional<Survey>> surveys = new HashMap<>();

    AdvanceTimes(PsycView view) {
        this.view = view;
    }

    private Optional<Survey> surveyOf(EObject inAgent) {
        return surveys.computeIfAbsent(PsycView.agentOf(inAgent), agent -> view.frontEnd
                .lowering()
                .flatMap(lowering -> lowering.loweredAgent(agent))
                .map(AdvanceTimes::survey));
    }

    private static Survey survey(org.tactus.core.psyc.Agent agent) {
        Unfolding unfolding = new Unfolding(agent);
        Map<Place, Times> byAdvance = new HashMap<>();
        int number = 0;
        for (int followed = 0;
                followed < OUTCOMES_FOLLOWED && unfolding.state(number).isPresent();
                number++) {
            Unfolding.State state = unfolding.state(number).orElseThrow();
            for (Unfolding.Outcome outcome : state.outcomes()) {
                Times times = byAdvance.computeIfAbsent(
                        outcome.advance().place(), key -> new Times(new TreeSet<>(), new TreeSet<>()));
                followed++;
                times.durations.add(outcome.duration());
                times.constraints.add(state.constraint());
            }
        }
        return new Survey(agent, byAdvance, unfolding.state(number).isEmpty());
    }

    /** Returns the hint for the end of the advance's line, or nothing while the agent has errors. */
    Optional<String> summary(Advance advance) {
        return surveyOf(advance).map(survey -> {
            Times times = survey.byAdvance.get(view.places().of(advance));
            if (!survey.complete) {
                return "lasts at most " + Ticks.brief(longest(advance, survey), survey.agent.source());
            }
            return times == null
                    ? "never reached"
                    : "lasts " + list(times.durations, survey) + ", constraint " + list(times.constraints, survey);
        });
    }

    String explain(Advance advance) {
        Survey survey = surveyOf(advance).orElse(null);
        List<String> lines = new ArrayList<>(List.of(view.textOf(advance)));
        if (survey == null) {
            lines.add("Ends the running action. Its times are shown when the program has no errors.");
            return String.join("\n", lines);
        }
        Deadline deadline = deadlineOf(advance, survey);
        lines.add("Ends the running action at "
                + (deadline.count() == 1 ? "the next tick" : "tick " + deadline.count() + ", from its start,") + " of "
                + deadline.clock().name() + ". Its outputs appear then.");
        Times times = survey.byAdvance.get(view.places().of(advance));
        if (times != null) {
            lines.add("Possible durations: " + list(times.durations, survey));
            lines.add("Constraint: " + list(times.constraints, survey)
                    + ", the time that the action is sure of when it starts");
        } else if (survey.complete) {
            lines.add("No action ever reaches it.");
        }
        if (!survey.complete) {
            lines.add("Its agent has too many actions to follow them all. None that ends here lasts longer than "
                    + Ticks.brief(longest(advance, survey), survey.agent.source()) + ".");
        } else if (times != null && !times.constraints.equals(times.durations)) {
            lines.add("It could still reach a nearer advance then. The branch that rules that out releases it.");
        }
        return String.join("\n", lines);
    }

    String explain(StartTime start) {
        return view.textOf(start) + "\n"
                + surveyOf(start).map(survey -> startOf(survey.agent)).orElse("When the first action starts.");
    }

    static String startOf(org.tactus.core.psyc.Agent agent) {
        return "The first action starts after " + Ticks.full(agent.start().durationFrom(0), agent.source()) + ".";
    }

    private Deadline deadlineOf(Advance advance, Survey survey) {
        Place place = view.places().of(advance);
        // An advance before the first case of a switch is not lowered, so the search can fail.
        return survey.agent.behaviour().advances().stream()
                .filter(each -> each.place().equals(place))
                .map(Stmt.Advance::deadline)
                .findFirst()
                .orElse(new Deadline(1, survey.agent.source().clock()));
    }

    private long longest(Advance advance, Survey survey) {
        return deadlineOf(advance, survey).durationAfter(0);
    }

    private static String list(SortedSet<Long> values, Survey survey) {
        Function<Long, String> text = ticks -> Ticks.brief(ticks, survey.agent.source());
        if (values.size() > VALUES_LISTED) {
            return text.apply(values.first()) + " to " + text.apply(values.last()) + " (" + values.size() + " values)";
        }
        return values.stream().map(text).collect(Collectors.joining(" or "));
    }
}
