package org.tactus.analysis.psyc;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.psyc.Chain;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Requirement;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;

/** Decides requirements. Each method throws a diagnostic when the decision takes too much work. */
final class Requirements {
    private Requirements() {}

    /** A finding, with the problem to report if it fails. */
    record Verdict(Finding finding, Problem problem) {}

    static Verdict decide(Requirement requirement, DataFlows flows, Progress progress) {
        return requirement instanceof Requirement.Latency latency
                ? decide(latency, flows, progress)
                : new Verdict(decide((Requirement.Exclusion) requirement, progress), Problem.ACTIONS_OVERLAP);
    }

    private static Verdict decide(Requirement.Latency bound, DataFlows flows, Progress progress) {
        ChainLatency chain;
        try {
            chain = new ChainLatency(bound.path(), flows, bound.place(), progress);
        } catch (IllegalArgumentException e) {
            return new Verdict(
                    new Finding(bound.toString(), false, e.getMessage(), bound.place(), null),
                    Problem.REQUIREMENT_INVALID);
        }
        Latency worst = bound.isAge() ? chain.maxAge() : chain.maxReaction();
        Source source = bound.path().source();
        LongFunction<String> time = ticks -> PhysicalTime.decimal(chain.budget.nanoseconds(ticks, source));
        String figure = bound.isAge() ? "the data age" : "the reaction";
        String runs = bound.path().modes().isEmpty()
                ? ""
                : " in the runs that stay in " + Chain.Mode.listed(bound.path().modes());
        String length = worst.isBounded() ? time.apply(worst.ticks()) : worst.toString();
        String text = worst.isBounded()
                ? figure + (bound.isAge() ? " can be " : " can take ") + length + runs + ": "
                        + passage(bound, worst, time) + (worst.proviso() == null ? "" : "; " + worst.proviso())
                : figure + " is " + length + runs + ": " + worst.why();
        boolean holds = worst.isBounded() && chain.budget.nanoseconds(worst.ticks(), source) <= bound.bound();
        Witness witness = ChainWitness.of(worst, source, length, bound.place(), chain.budget);
        return new Verdict(
                new Finding(bound.toString(), holds, text, bound.place(), witness),
                worst.isBounded()
                        ? Problem.LATENCY_EXCEEDED
                        : worst.isUnknown() ? Problem.LATENCY_UNKNOWN : Problem.LATENCY_UNBOUNDED);
    }

    private static String passage(Requirement.Latency bound, Latency worst, LongFunction<String> time) {
        String form;
        if (bound.path().isOfVariables()) {
            form = bound.isAge()
                    ? "the sample of %s at %s is behind the sample of %s at %s"
                    : "%s changes just after %s, and the sample of %s at %s is the first to answer";
        } else if (bound.isAge()) {
            form = "what %s reads at %s is behind what %s publishes at %s";
        } else {
            form = worst.from == 0
                    ? "an input of %s changes just after %s, and %s answers at %s"
                    : "an input just misses the read of %s at %s, and %s answers at %s";
        }
        List<String> names = bound.path().names();
        return String.format(
                form, names.get(0), time.apply(worst.from), names.get(names.size() - 1), time.apply(worst.to));
    }

    /**
     * Decides an exclusion. Agents choose their branches independently, so any possible action of one agent can meet
     * any possible action of the other agent.
     */
    private static Finding decide(Requirement.Exclusion exclusion, Progress progress) {
        AnalysisBudget budget =
                new AnalysisBudget("following these actions until their timing repeats", exclusion.place(), progress);
        List<Requirement.Action> named = List.of(exclusion.first(), exclusion.second());
        List<Actions> agents = named.stream()
                .map(action -> new Actions(action.agent(), budget))
                .toList();
        CycleDetector cycles = new CycleDetector(agents, Stream.empty());
        Actions.Span[] lasting = new Actions.Span[2];
        // An action that starts before the timing repeats may overlap an action that starts afterwards.
        long longest = Math.max(agents.get(0).longest, agents.get(1).longest);
        for (long date = cycles.nextStart(0);
                !cycles.haveRepeatedBy(date - longest);
                date = cycles.nextStart(date + 1)) {
            for (int i = 0; i < lasting.length; i++) {
                for (Actions.Span span : agents.get(i).starting(date, date + 1)) {
                    if (span.move().advance() == named.get(i).advance()
                            && (lasting[i] == null || lasting[i].end() < span.end())) {
                        lasting[i] = span;
                    }
                }
            }
            if (lasting[0] != null && lasting[1] != null && Math.min(lasting[0].end(), lasting[1].end()) > date) {
                return overlap(exclusion, agents, lasting[0], lasting[1], budget);
            }
        }
        return new Finding(exclusion.toString(), true, "they never overlap", exclusion.place(), null);
    }

    private static Finding overlap(
            Requirement.Exclusion exclusion,
            List<Actions> agents,
            Actions.Span one,
            Actions.Span other,
            AnalysisBudget budget) {
        Source source = agents.get(0).agent.source();
        WitnessBuilder builder = new WitnessBuilder(
                source, Math.min(one.start(), other.start()), Math.max(one.end(), other.end()), budget);
        builder.add(agents.get(0), List.of(one), one);
        builder.add(agents.get(1), List.of(other), other);
        long first = Math.max(one.start(), other.start());
        LongFunction<String> time = date -> PhysicalTime.decimal(budget.nanoseconds(date, source));
        String text = String.format(
                "they can first overlap at %s: %s lasts from %s to %s, and %s from %s to %s",
                time.apply(first),
                exclusion.first(),
                time.apply(one.start()),
                time.apply(one.end()),
                exclusion.second(),
                time.apply(other.start()),
                time.apply(other.end()));
        Witness witness =
                builder.withInterval("overlap", first, Math.min(one.end(), other.end()), "both", exclusion.place());
        return new Finding(exclusion.toString(), false, text, exclusion.place(), witness);
    }
}
