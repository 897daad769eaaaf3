package org.tactus.analysis.flow;

import java.util.List;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * How one agent passes the stamps of one input on to one output. It is an automaton without dates, whose states are the
 * starts of actions and whose steps move stamps between numbered carriers. No carrier has a stamp at first.
 *
 * @param input null if the stamp is the start of the action that assigns the output
 * @param output null if the agent answers by using the value
 * @param shown for each part of the output, the carrier that holds it, or -1 if that part never has a stamp
 * @param states the steps that can start in each state, of which there is at least one; the agent starts in state 0
 */
public record Link(
        Agent agent,
        Agent.Input input,
        Agent.Output output,
        int carriers,
        List<Integer> shown,
        List<List<Step>> states) {
    /**
     * An action that ends at an advance.
     *
     * @param branch the way that sets this step apart from the others of its state, or null
     * @param transfers what each carrier holds at the end, in terms of the carriers and the samples at the start
     */
    public record Step(Stmt.Advance advance, int next, Cause branch, List<Transfer> transfers) {}

    /**
     * The new stamp of a carrier. In each run it is the newest stamp among the origins of some choice, and perhaps among
     * further origins. Code without branches has one choice, which holds all the origins.
     */
    public record Transfer(List<Origin> origins, List<Choice> choices) {}

    /**
     * Origins that all reach a carrier in some run. With none, the carrier may lose its stamp.
     *
     * @param origins indices into the origins of the transfer
     * @param cause why the run has no other origins, or null
     */
    public record Choice(List<Integer> origins, Cause cause) {}

    /**
     * A carrier or, if {@code carrier} is -1, a part of one of the samples from {@code $[newest]} to {@code $[oldest]}.
     * In a link without an input, the start of the action stands for the sample.
     *
     * @param way the reads and writes that lead from the origin to the carrier
     */
    public record Origin(int carrier, int part, int newest, int oldest, List<Access> way) {}

    /** Returns whether a stamp can reach the output in any run. */
    public boolean flows() {
        return shown.stream().anyMatch(carrier -> carrier >= 0);
    }

    /** Returns whether the runs of the agent can differ in what they do with the stamps. */
    public boolean branches() {
        return states.stream()
                .anyMatch(steps -> steps.size() > 1
                        || steps.get(0).transfers.stream().anyMatch(transfer -> transfer.choices.size() > 1));
    }

    /** Returns the greatest age of a sample that the link reads. */
    public int depth() {
        return states.stream()
                .flatMap(List::stream)
                .flatMap(step -> step.transfers.stream())
                .flatMap(transfer -> transfer.origins.stream())
                .mapToInt(Origin::oldest)
                .max()
                .orElse(0);
    }
}
