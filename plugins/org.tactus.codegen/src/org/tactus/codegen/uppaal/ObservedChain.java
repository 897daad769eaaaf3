package org.tactus.codegen.uppaal;

import java.util.List;
import java.util.stream.Stream;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.analysis.flow.Link;
import org.tactus.analysis.psyc.ChainLatency;
import org.tactus.analysis.psyc.Latency;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.Requirement;

/**
 * What an observer needs to know of the chain of a latency requirement.
 *
 * @param stages the links of each agent
 * @param watchesAge whether the observer looks for an old stamp, and not for a missing answer
 * @param obstacle why there can be no observer, or null
 */
record ObservedChain(Requirement.Latency bound, List<List<Link>> stages, boolean watchesAge, String obstacle) {
    static ObservedChain of(Requirement.Latency bound, DataFlows flows) {
        List<List<Link>> stages;
        try {
            stages = flows.linksOf(bound.path());
        } catch (DiagnosticException | IllegalArgumentException e) {
            return new ObservedChain(bound, List.of(), false, e.getMessage());
        }
        try {
            ChainLatency chain = new ChainLatency(bound.path(), flows, bound.place(), Progress.UNHEARD);
            Latency worst = bound.isAge() ? chain.maxAge() : chain.maxReaction();
            // Where no stamp ever arrives there is no age to see, and the requirement fails for want of an answer.
            return new ObservedChain(
                    bound,
                    bound.isAge() ? stages : chain.reactionLinks(),
                    bound.isAge() && !worst.isSilent(),
                    worst.isUnknown() ? worst.why() : worst.proviso());
        } catch (DiagnosticException e) {
            // The size of an observer does not depend on the hyperperiod, so it can still decide what the code shows.
            boolean isHidden = stages.stream()
                    .flatMap(ObservedChain::transfersOf)
                    .flatMap(transfer -> transfer.choices().stream())
                    .anyMatch(choice -> choice.cause() != null && choice.cause().isHidden());
            return new ObservedChain(bound, stages, bound.isAge(), isHidden ? e.getMessage() : null);
        }
    }

    static Stream<Link.Transfer> transfersOf(List<Link> links) {
        return links.stream()
                .flatMap(link -> link.states().stream())
                .flatMap(List::stream)
                .flatMap(step -> step.transfers().stream());
    }

    /** Returns the reads of samples that some links make. */
    static Stream<Link.Origin> readsOf(List<Link> links) {
        return transfersOf(links)
                .flatMap(transfer -> transfer.origins().stream())
                .filter(origin -> origin.carrier() < 0);
    }
}
