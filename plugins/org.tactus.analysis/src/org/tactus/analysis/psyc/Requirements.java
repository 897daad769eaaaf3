package org.tactus.analysis.psyc;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Requirement;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;

/** Decides requirements. Each method throws a diagnostic when the decision takes too much work. */
final class Requirements {
    private Requirements() {}

    static Finding decide(Requirement requirement, Progress progress) {
        return requirement instanceof Requirement.Latency latency
                ? decide(latency, progress)
                : decide((Requirement.Exclusion) requirement, progress);
    }

    private static Finding decide(Requirement.Latency bound, Progress progress) {
        ChainLatency chain = new ChainLatency(bound.chain(), bound.place(), progress);
        ChainLatency.Passage worst = bound.isAge() ? chain.oldestData() : chain.slowestReaction();
        long tick = bound.chain().get(0).source().tickNanoseconds();
        String length = PhysicalTime.decimal(worst.length() * tick);
        Witness witness = chain.witnessOf(worst, length, bound.place());
        String text = String.format(
                bound.isAge()
                        ? "the data age can be %s: what %s reads at %s is behind what %s publishes at %s"
                        : "the reaction can take %s: an input just misses the read of %s at %s, and %s answers at %s",
                length,
                bound.chain().get(0).name(),
                PhysicalTime.decimal(worst.from() * tick),
                bound.chain().get(bound.chain().size() - 1).name(),
                PhysicalTime.decimal(worst.to() * tick));
        return new Finding(bound.toString(), worst.length() * tick <= bound.bound(), text, bound.place(), witness);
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
